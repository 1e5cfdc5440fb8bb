format: 1
name: en-multi
description: An add-on for the English packs that merges dates, numbers, names and phrases, and types words
extends: [en]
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
