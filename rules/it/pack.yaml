format: 1
name: it
description: Italian, as Universal Dependencies splits it
extends: [base]
include:
  - abbreviations.yaml
  - words.yaml
  - clitics.yaml
  - numbers.yaml
  - sentences.yaml
  - tags.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model

repositories:
  top-level-domains:
    entries: [it, sm]
    examples:
      - su esempio.it => su | esempio.it/Url
