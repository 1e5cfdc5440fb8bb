format: 1
name: en-clinical
description: Terminologies, in which "/", "+" and "-" are read as "and", "per" and "to". For notes, use en-notes
extends: [en-notes]
# Their examples leave a sign as it is.
overrides: [
  level-range, number-range, ordinal-range, roman-range, split-slash, shortened-pair,
  'Statins help.[3,4] So does sport.12–14 It cuts deaths by 9%.(5) Few try it.',
]
include:
  - signs.yaml
  - slashes.yaml
  - lists.yaml
