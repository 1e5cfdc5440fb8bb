# The hyphen of a range is a token.
types:
  RangeDash: {parent: Dash}

patterns:
  # A vertebra, a nerve root or a chest lead.
  level: '[CTLSV] {digit}{1,2}'
  roman-grade: '(I{1,3} | IV | VI{0,3} | IX | XI{0,2})'

transducers:
  - id: level-range
    tokens: ['{level}', {match: '{minus}', type: RangeDash}, '{level} | {digit}{1,2}']
    not-followed-by: '{hyphen}? {alnum} | \. {digit}'
    examples:
      - C1-4 and L5-S1 => C1 | -/RangeDash | 4 | and | L5 | -/RangeDash | S1
    counterexamples:
      - C17-methyltransferase

  - id: roman-range
    tokens: ['{roman-grade}', {match: '{minus}', type: RangeDash}, '{roman-grade}']
    not-preceded-by: '{alnum} {hyphen}'
    not-followed-by: '{hyphen}? {alnum}'
    examples:
      - class III-IV => class | III | -/RangeDash | IV
