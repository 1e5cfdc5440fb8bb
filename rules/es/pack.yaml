format: 1
name: es
description: Spanish, as Universal Dependencies splits it
extends: [base]
include:
  - abbreviations.yaml
  - contractions.yaml
  - clitics.yaml
  - numbers.yaml
  - words.yaml
  - sentences.yaml
  - tags.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model
  sentence-threshold: 0.3  # the model saw little text, so it must be sure to overrule a sentence end
former-ids:
  starter-after-semicolon: []  # it is in es-gsd

repositories:
  top-level-domains:
    entries: [ar, bo, cl, ec, es, mx, pe, py, uy]
    examples:
      - en ejemplo.cl => en | ejemplo.cl/Url
