format: 1
name: de-notes
description: Clinical notes and letters in German
extends: [de, science, notes]
disable: [
  # Habits of journals, which would misread "+/-" or a height.
  gene-with-allele, genotype, strand-end, short-measure,
  # It would take any compound of two capitalized words for a name.
  eponym,
  # The rule "cut-word" does its work.
  unlisted-abbreviation,
  # A Roman numeral after a noun is a grade.
  regnal-number,
]
overrides: [items-on-one-line, number-opens-item]  # "b." is short for "bei", and "li. 2. Rippe" goes on
include:
  - abbreviations.yaml
  - short-forms.yaml
  - doses.yaml
  - numbers.yaml
  - headings.yaml
models:
  boundaries: boundaries.model
