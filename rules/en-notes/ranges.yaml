# A hyphen between the two ends of a range gets the form "to".
patterns:
  # A vertebra, a nerve root or a chest lead.
  level: '[CTLSV] {digit}{1,2}'
  roman-grade: '(I{1,3} | IV | VI{0,3} | IX | XI{0,2})'
  ordinal: '{digit}{1,2} (st | nd | rd | th)'

transducers:
  - id: level-range
    tokens: ['{level}', {match: '{minus}', form: to}, '{level} | {digit}{1,2}']
    not-followed-by: '{hyphen}? {alnum} | \. {digit}'
    examples:
      - C1-4 and L5-S1 => C1 | - -> to | 4 | and | L5 | - -> to | S1
    counterexamples:
      - C17-methyltransferase

  - id: roman-range
    tokens: ['{roman-grade}', {match: '{minus}', form: to}, '{roman-grade}']
    not-preceded-by: '{alnum} {hyphen}'
    not-followed-by: '{hyphen}? {alnum}'
    examples:
      - class III-IV => class | III | - -> to | IV

  - id: ordinal-range
    tokens: ['{ordinal}', {match: '{minus}', form: to}, '{ordinal}']
    not-followed-by: '{alnum}'
    examples:
      - 1st-3rd toes => 1st | - -> to | 3rd | toes

conditions:
  range-dash: '/[{hyphen}–]/'

rules:
  - id: number-range
    description: A range rises. With spaces it needs a unit, or it is left to the next rule.
    rule: >
      if Number (Unit or "%")? <range-dash> Number (Unit or "%")? not followed by glued /{hyphen}/
      where (glued($3, $4) and not spaced($1, $3) or count($5) = 1 and inline($1, $4))
      and not number($1) >= number($4) then replace $3 with "to"
    examples:
      - 200-800 mg, 5mg - 10mg => 200 | - -> to | 800 | mg | , | 5 | mg | - -> to | 10 | mg
    counterexamples:
      - dose 2 - 1 tablet

  - id: spaced-range
    description: It may be a range or a dash between two findings, so the tagger chooses.
    rule: >
      if Integer or PunctuatedNumber spaced inline <range-dash> spaced inline Integer or PunctuatedNumber
      where number($1) < number($3) then maybe replace $2 with "to"
    examples:
      - it ranged from 90 - 110 today => it | ranged | from | 90 | - -> to | 110 | today
