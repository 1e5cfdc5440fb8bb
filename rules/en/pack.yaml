format: 1
name: en
description: English, as Universal Dependencies splits it
extends: [base]
include:
  - abbreviations.yaml
  - initials.yaml
  - contractions.yaml
  - hyphens.yaml
  - numbers.yaml
  - web.yaml
  - sentences.yaml
  - unmarked.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model
# These are in en-ewt.
former-ids:
  missing-apostrophe: []
  unmarked-after-colon: []
  unmarked-before-starter: []
