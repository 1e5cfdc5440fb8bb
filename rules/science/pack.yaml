format: 1
name: science
description: A layer to put after any language, for units, formulas, genes, species and citations
extends: [base]
overrides: [number-suffixes]  # "5g" may be a figure's panel
include:
  - words.yaml
  - names.yaml
  - chemicals.yaml
  - formulas.yaml
  - genetics.yaml
  - identifiers.yaml
  - numbers.yaml
  - units.yaml
  - species.yaml
  - journals.yaml
  - citations.yaml
