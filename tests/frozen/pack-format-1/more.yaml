transducers:
  - id: speed
    tokens: ['{digit}+', {match: '_?', drop: yes}, {match: '{@units}', type: Unit, form: unit}]
    not-preceded-by: '\#'
    not-followed-by: '{alnum}'
    examples: [5_m/s/h => 5 | m/s -> unit/Unit | / | h]
  - id: prime
    match: x{prime}
    ignore-case: true
    preceded-by: '\('
    followed-by: '\)'
    priority: 1
    type: Word
    examples: [(X′) => ( | X′/Ta | )]
    counterexamples: [X′]
  - {id: open, match: 'q-q', maybe: yes}
