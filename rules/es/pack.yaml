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
models:
  tagger: tagger.model
  boundaries: boundaries.model
  sentence-threshold: 0.3  # the model saw little text, so it must be sure to overrule a sentence end

# The Spanish treebanks make an exponent a token of its own.
disable: [square-metres]
examples:
  - 40 km² => 40 | km | ²

repositories:
  top-level-domains:
    entries: [ar, bo, cl, ec, es, mx, pe, py, uy]
    examples:
      - en ejemplo.cl => en | ejemplo.cl/Url
