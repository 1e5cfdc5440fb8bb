format: 1
examples:
  - day ward => day ward/Pair
  - {text: pt, expansions: {pt: the patient}, tags: {pt: NN}}
