format: 1
name: en-multi
description: An add-on for the English packs that merges dates, numbers, names and phrases, and types words
extends: [en]
# Their examples hold dates, times and names, which this pack merges.
overrides: [
  abbreviations, bare-decimal, book-before-verse, dotted-letters, final-abbreviations, hyphenated-date, initial,
  initial-i, initials-before-name, number, number-suffixes, operator, slashed-date, weekday-before-date,
  unmarked-after-address, unmarked-after-sign-off, unmarked-before-address, unmarked-before-starter,
  sentence-end, emoticon-before-capital, unmarked-after-bracket, unmarked-after-colon,
]
include:
  - line-ends.yaml
  - contractions.yaml
  - formulas.yaml
  - citations.yaml
  - identifiers.yaml
  - dates.yaml
  - phrases.yaml
  - word-types.yaml
  - names.yaml
  - sentences.yaml
