format: 1
name: es-notes
description: Clinical notes and letters in Spanish
extends: [es, science, notes]
disable: [
  # Habits of journals, which would misread "+/-" or a height.
  gene-with-allele, genotype, strand-end, short-measure,
  # The rule "cut-word" does its work.
  unlisted-abbreviation,
]
include:
  - abbreviations.yaml
  - short-forms.yaml
  - doses.yaml
  - numbers.yaml
  - headings.yaml
models:
  boundaries: boundaries.model
