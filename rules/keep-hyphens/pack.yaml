format: 1
name: keep-hyphens
description: A switch to put after any pack, so that a hyphenated word is one token
extends: [base]

conditions:
  # A number brings its unit along, as in "5mg-dose".
  hyphen-part: (Number glued Unit) or (token containing letter or digit except Address)
  # Some packs leave the hyphen on one side, as French does in "dit-il".
  next-hyphen-part: (glued token spelled hyphen glued <hyphen-part>) or (glued token starting with (hyphen, letter))

rules:
  - id: keep-hyphens
    description: Parts with hyphens between them are one word. Numbers alone are a range or a score, and stay apart.
    rule: if <hyphen-part> <next-hyphen-part>+ where $1..$2 contains letter then join
    examples:
      - a well-known mother-in-law => a | well-known/Hyphenated | mother-in-law
      - U.S.-based, 1.5-fold => U.S.-based | , | 1.5-fold
    counterexamples:
      - pages 10-20
      - late--again - or not
