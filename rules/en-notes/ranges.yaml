# The hyphen of a range stays a token, where any other would join its neighbours.
types:
  RangeDash: {parent: Dash}

patterns:
  # A vertebra, a nerve root or a chest lead.
  level: '[CTLSV] {digit}{1,2}'
  roman-grade: '(I{1,3} | IV | VI{0,3} | IX | XI{0,2})'
  ordinal: '{digit}{1,2} (st | nd | rd | th)'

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

  - id: ordinal-range
    tokens: ['{ordinal}', {match: '{minus}', type: RangeDash}, '{ordinal}']
    not-followed-by: '{alnum}'
    examples:
      - 1st-3rd toes => 1st | -/RangeDash | 3rd | toes

conditions:
  range-dash: '/[{hyphen}–]/'

rules:
  - id: number-range
    description: A range rises. With spaces it needs a unit.
    rule: >
      if Number (Unit or "%")? <range-dash> Number (Unit or "%")? not followed by glued /{hyphen}/
      where (glued($3, $4) and not spaced($1, $3) or count($5) = 1 and inline($1, $4))
      and not number($1) >= number($4) then type $3 as RangeDash
    examples:
      - 200-800 mg, 5mg - 10mg => 200 | -/RangeDash | 800 | mg | , | 5 | mg | -/RangeDash | 10 | mg
    counterexamples:
      - dose 2 - 1 tablet
