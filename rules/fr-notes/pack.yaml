format: 1
name: fr-notes
description: Clinical notes and letters in French
extends: [fr, science, notes]
disable: [
  # Habits of journals, which would misread "+/-" or a height.
  gene-with-allele, genotype, strand-end, short-measure,
  # It would take any compound of two capitalized words for a name.
  eponym,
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
