format: 1
extends: [parent.yaml]
overrides: [word]
tests: [note.txt]
repositories:
  terms:
    entries:
      RA: {expansion: room air, tag: NN, attributes: {Code: '007'}}
      day ward: {attributes: {Ward type: open}}
      day: {tag: NN}
rules:
  - {id: with, rule: if "w" then replace with "with"}
