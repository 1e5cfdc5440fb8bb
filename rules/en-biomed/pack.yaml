format: 1
name: en-biomed
description: Biomedical English, in which names stay whole and what is attached to them is split off
extends: [en]
# Habits of chat and mail, which would misread "Im", "its" (a spacer in ribosomal DNA) or "n=8;P<0.05".
disable: [missing-apostrophe, negation-without-apostrophe, run-together, emoticon, phone-number]
include:
  - words.yaml
  - names.yaml
  - chemicals.yaml
  - genetics.yaml
  - identifiers.yaml
  - numbers.yaml
  - units.yaml
  - abbreviations.yaml
  - species.yaml
  - people.yaml
  - journals.yaml
  - sentences.yaml
  - citations.yaml
  - lists.yaml
models:
  tagger: tagger.model
