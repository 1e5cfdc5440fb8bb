# The hyphen of a range stays a token, where any other would join its neighbours.
spellings:
  ordinal: 1 to 2 digits, [st, nd, rd, th]

transducers:
  - id: ordinal-range
    description: A range of ordinals is cut at its dash.
    tokens:
      - spelled: ordinal
      - {spelled: minus, type: RangeDash}
      - spelled: ordinal
    not-before: letter or digit
    examples:
      - 1st-3rd toes => 1st | -/RangeDash | 3rd | toes

conditions:
  range-dash: token spelled (hyphen or "–")

rules:
  - id: number-range
    description: A dash between two numbers that rise marks a range. With spaces around it, a unit must follow.
    rule: >
      if Number (Unit or "%")? <range-dash> Number (Unit or "%")? not followed by glued token spelled hyphen
      where (glued($3, $4) and not spaced($1, $3) or count($5) = 1 and inline($1, $4))
      and not number($1) >= number($4) then type $3 as RangeDash
    examples:
      - 200-800 mg, 5mg - 10mg => 200 | -/RangeDash | 800 | mg | , | 5 | mg | -/RangeDash | 10 | mg
    counterexamples:
      - dose 2 - 1 tablet
