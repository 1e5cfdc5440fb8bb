format: 1
name: fr-notes
description: Clinical notes and letters in French
extends: [fr, science, notes]
# Habits of journals, which would misread "+/-" or a height.
disable: [gene-with-allele, genotype, strand-end, short-measure]
include:
  - headings.yaml
