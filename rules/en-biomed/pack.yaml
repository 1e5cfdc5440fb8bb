format: 1
name: en-biomed
description: Biomedical English, in which names stay whole and what is attached to them is split off
extends: [en]
disable: [missing-apostrophe, negation-without-apostrophe, run-together]
include:
  - abbreviations.yaml
  - names.yaml
  - units.yaml
models:
  tagger: tagger.model
