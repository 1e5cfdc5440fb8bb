format: 1
name: nl
description: Dutch, as Universal Dependencies splits it
extends: [base]
include:
  - abbreviations.yaml
  - words.yaml
  - numbers.yaml
  - sentences.yaml
  - tags.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model

repositories:
  top-level-domains:
    entries: [be, nl]
    examples:
      - op voorbeeld.nl => op | voorbeeld.nl/Url
