format: 1
name: en-clinical
description: Clinical notes and terminology, in which "/", "+" and "-" are read as "and", "per" and "to"
extends: [en-biomed]
disable: [
  # Habits of journals, which would misread "was 5.9 The", "+/-", "HR 86 (80)" or a height.
  citation-after-number, gene-with-allele, genotype, strand-end, short-measure, list-label, half-bracketed-label,
  # In a note, one dashed line is a list.
  wrapped-dash,
]
# Their examples split a hyphenated word or a ratio, leave a slash as it is, or wrap a short line.
overrides: [
  chemical-name, clock-time, dotted-symbol, ion, number, numbered-name, prefixed-word, split-slash, subscripted-name,
  time-words, wrapped-bracket, wrapped-number,
  'Statins help.[3,4] So does sport.12–14 It cuts deaths by 9%.(5) p53 plays no part.',
]
include:
  - abbreviations.yaml
  - shorthand.yaml
  - doses.yaml
  - numbers.yaml
  - vital-signs.yaml
  - ranges.yaml
  - names.yaml
  - slashes.yaml
  - lists.yaml
  - layout.yaml
models:
  # en-biomed's sentence model learnt from articles. In notes, the rules decide.
  boundaries: none
