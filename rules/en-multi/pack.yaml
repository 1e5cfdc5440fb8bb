format: 1
name: en-multi
description: An add-on for the English packs that merges dates, numbers, names and phrases, and types words
extends: [en]
# Their examples expect a date or a time to be a Number.
overrides: [hyphenated-date, number, slashed-date]
include:
  - contractions.yaml
  - formulas.yaml
  - citations.yaml
  - identifiers.yaml
  - dates.yaml
  - phrases.yaml
  - word-types.yaml
  - names.yaml
  - sentences.yaml
former-ids:
  compound-at-line-end: [name-at-line-end, listed-word-at-line-end]
  soft-hyphen-at-end: []
