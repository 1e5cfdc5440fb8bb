format: 1
name: en-notes
description: Clinical notes and letters in English, with their shorthand, doses and lines
extends: [en-biomed, notes]
disable: [
  # Habits of journals, which would misread "was 5.9 The", "+/-", "HR 86 (80)" or a height.
  citation-after-number, gene-with-allele, genotype, strand-end, short-measure, list-label, half-bracketed-label,
]
# Their examples split a hyphenated word or a ratio, or wrap a short line.
overrides: [
  chemical-name, clock-time, dotted-symbol, ion, number, numbered-name, prefixed-word, subscripted-name,
  time-words, count-words, counted-nouns, not-names, genus, prefixed-genus, wrapped-number,
  an X-linked trait, Insulin-Dependent Diabetes,
]
include:
  - abbreviations.yaml
  - shorthand.yaml
  - doses.yaml
  - numbers.yaml
  - ranges.yaml
  - names.yaml
  - lines.yaml
  - headings.yaml
  - subheadings.yaml
models:
  boundaries: boundaries.model
