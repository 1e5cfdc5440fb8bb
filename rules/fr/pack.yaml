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

repositories:
  top-level-domains:
    entries: [be, ch, lu, qc.ca]
    examples:
      - sur exemple.be => sur | exemple.be/Url
