format: 1
name: de-notes
description: Clinical notes and letters in German
extends: [de, science, notes]
# Habits of journals, which would misread "+/-" or a height.
disable: [gene-with-allele, genotype, strand-end, short-measure]
include:
  - headings.yaml
