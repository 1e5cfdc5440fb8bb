format: 1
name: keep-hyphens
description: A switch to put after any pack, so that a hyphenated word is one token
extends: [base]

conditions:
  # A number brings its unit along, as in "5mg-dose".
  hyphen-part: '(Number glued Unit) or (/.*{alnum}.*/ and not Address)'
  # Some packs leave the hyphen on one side, as French does in "dit-il".
  next-hyphen-part: '(glued /{hyphen}/ glued <hyphen-part>) or (glued /{hyphen}{letter}.*/)'

rules:
  - id: keep-hyphens
    description: Numbers alone are a range or a score, and stay as they are.
    rule: >
      if <hyphen-part> <next-hyphen-part>+ where $1..$2 matches /.*{letter}.*/ then join
    examples:
      - a well-known mother-in-law => a | well-known/Hyphenated | mother-in-law
      - U.S.-based, 1.5-fold => U.S.-based | , | 1.5-fold
    counterexamples:
      - pages 10-20
      - late--again - or not
