format: 1
name: en
description: English, as Universal Dependencies splits it
extends: [base]
overrides: [number-opens-item]  # the model also breaks after the colon
include:
  - abbreviations.yaml
  - initials.yaml
  - contractions.yaml
  - hyphens.yaml
  - numbers.yaml
  - web.yaml
  - sentences.yaml
  - unmarked.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model
