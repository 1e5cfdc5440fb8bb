format: 1
name: de
description: German, as Universal Dependencies splits it, but with hyphenated compounds whole
extends: [base]
include:
  - abbreviations.yaml
  - compounds.yaml
  - contractions.yaml
  - numbers.yaml
  - ordinals.yaml
  - sentences.yaml
  - tags.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model

repositories:
  top-level-domains:
    entries: [at, ch, de, li]
    examples:
      - auf beispiel.de => auf | beispiel.de/Url
