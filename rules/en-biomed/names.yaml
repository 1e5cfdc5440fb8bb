transducers:
  - id: numbered-name
    match: '{letter} {alnum}*+ {hyphen} {digit} {alnum}*+'
    examples:
      - IL-2-activated cells => IL-2 | - | activated | cells

  - id: split-slash
    match: '/'
    type: Symbol

examples:
  - IL-2/CD34 => IL-2 | / | CD34
