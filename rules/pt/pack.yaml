format: 1
name: pt
description: Portuguese, as Universal Dependencies splits it
extends: [base]
include:
  - abbreviations.yaml
  - words.yaml
  - clitics.yaml
  - line-ends.yaml
  - numbers.yaml
  - sentences.yaml
  - tags.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model

repositories:
  top-level-domains:
    entries: [br, mz, pt]
    examples:
      - em exemplo.pt => em | exemplo.pt/Url
