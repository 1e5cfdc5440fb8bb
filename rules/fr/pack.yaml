format: 1
name: fr
description: French, as Universal Dependencies splits it
extends: [base]
include:
  - elision.yaml
  - hyphens.yaml
  - contractions.yaml
  - numbers.yaml
  - abbreviations.yaml
  - sentences.yaml
  - tags.yaml
  - headings.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model
  sentence-threshold: 0.3  # the model saw little text, so it must be sure to overrule a sentence end
former-ids:
  starter-after-semicolon: []  # it is in fr-gsd

repositories:
  top-level-domains:
    entries: [be, ch, lu, qc.ca]
    examples:
      - sur exemple.be => sur | exemple.be/Url
