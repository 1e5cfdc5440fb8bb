format: 1
name: split-hyphens
description: A switch to put after any pack, so that each hyphen in a word is a token
extends: [base]
# It cuts at a hyphen that ends a line too.
overrides: [name-at-line-end, word-at-line-end, capitals-at-line-end]

spellings:
  # The sign of "Cl(-)" touches no letter or digit, so it is no hyphen.
  word-hyphen:
    - hyphen preceded by letter or digit
    - hyphen followed by letter or digit

rules:
  - id: split-hyphens
    description: A word is cut at each hyphen that touches a letter or a digit.
    rule: >
      if token containing word-hyphen except Address or Number or Abbreviation or Emoji or MultiToken
      then split at word-hyphen
    examples:
      - open my-notes.txt => open | my | - | notes.txt
    counterexamples:
      - mail jo-ann@example.org on 2021-03-09 :-D
