format: 1
name: notes
description: A layer to put after any language, for the lines, doses and vital signs of clinical notes
extends: [base]
disable: [wrapped-dash]  # in a note, one dashed line is a list
overrides: [wrapped-bracket]  # its example wraps a short line
include:
  - doses.yaml
  - schemes.yaml
  - numbers.yaml
  - vital-signs.yaml
  - ranges.yaml
  - names.yaml
  - short-forms.yaml
  - placeholders.yaml
  - lines.yaml
  - headings.yaml
