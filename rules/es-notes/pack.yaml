format: 1
name: es-notes
description: Clinical notes and letters in Spanish
extends: [es, science, notes]
# Habits of journals, which would misread "+/-" or a height.
disable: [gene-with-allele, genotype, strand-end, short-measure]
include:
  - headings.yaml
