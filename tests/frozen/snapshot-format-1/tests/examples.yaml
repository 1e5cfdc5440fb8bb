format: 1
examples:
  - day ward => day ward/Pair
