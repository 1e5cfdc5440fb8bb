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

# The Spanish treebanks make an exponent a token of its own.
disable: [square-metres]
examples:
  - 40 km² => 40 | km | ²

repositories:
  top-level-domains:
    entries: [ar, bo, cl, ec, es, mx, pe, py, uy]
    examples:
      - en ejemplo.cl => en | ejemplo.cl/Url
