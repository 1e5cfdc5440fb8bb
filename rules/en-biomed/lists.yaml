types:
  ListLabel: {parent: Mixture, tag: LS}

transducers:
  - id: list-label
    match: '\( ({digit}{1,2} | [a-h] | [ivx]{1,4}) \)'
    preceded-by: '^'
    not-followed-by: '[{alnum}{hyphen}]'
    type: ListLabel
    examples:
      - (1) cells and (ii) sera => (1)/ListLabel | cells | and | (ii) | sera
    counterexamples:
      - progesterone (P)
