format: 1
name: dtagger
description: Biomedical English for tagging, in which shapes such as "P < .005" and phrases such as "in vitro" are one token
extends: [en-biomed]
# It merges what these packs' examples show apart.
overrides: [base, en, en-biomed]
include:
  - shapes.yaml
  - phrases.yaml
