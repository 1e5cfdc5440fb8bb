# The hyphen of a range stays a token, where any other would join its neighbours.
patterns:
  ordinal: '{digit}{1,2} (st | nd | rd | th)'

transducers:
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
