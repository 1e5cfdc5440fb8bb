format: 1
name: split-hyphens
description: A switch to put after any pack, so that each hyphen in a word is a token
extends: [base]

patterns:
  # The sign of "Cl(-)" touches no letter or digit, so it is no hyphen.
  word-hyphen: '(?<= {alnum}) {hyphen} | {hyphen} (?= {alnum})'

rules:
  - id: split-hyphens
    rule: >
      if /.*({word-hyphen}).*/ and not (Address or Number or Abbreviation or Emoji or MultiToken)
      then split at /{word-hyphen}/
    examples:
      - open my-notes.txt => open | my | - | notes.txt
    counterexamples:
      - mail jo-ann@example.org on 2021-03-09 :-D
