format: 1
extends: [parent.yaml]
overrides: [word]
tests: [tests]
types: {Pair: {}, Spare: {}}  # allow: unused
rules:
  - {id: with, rule: if "w" then replace with "with"}
  - {id: pair, rule: if "day" "ward" then merge as Pair}
  - {id: stop, rule: if "." then break after}
  - {id: patient, rule: 'if "pt" then expand into "the patient", tag as "NN"'}
