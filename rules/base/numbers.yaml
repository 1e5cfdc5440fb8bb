patterns:
  number: '{digit}++ ([.,] {digit}++)*'

transducers:
  - id: number
    match: '{digit}++ ([.,:] {digit}++)+'
    examples:
      - 0.123 of 10,000. => 0.123/PunctuatedNumber | of | 10,000 | .
      - at 10:30 => at | 10:30/Number
      - ٣.١٤ => ٣.١٤/Number

  - id: bare-decimal
    match: '\. {digit}+'
    not-preceded-by: '[{alnum}{close-bracket}.]'
    examples:
      - P < .05 => P | < | .05/Number
    counterexamples:
      - in smokers.14
