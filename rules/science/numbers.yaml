# Each language says what a {number} is, since the decimal mark differs.
transducers:
  - id: bare-decimal
    match: '\. {digit}++'
    not-preceded-by: '[{alnum}{close-bracket}{prime}”"%+.]'
    examples:
      - P<.05 in 12%.14 => P | < | .05/Number | in | 12 | % | . | 14

  - id: negative-number
    description: A hyphen before a whole number may stand for a name that is left out, as in "IL-1 and -2".
    match: '− ({number}) | - {digit}*+ \. {digit}++'
    not-preceded-by: '[{alnum}{close-bracket}%+/{minus}]'
    type: Number
    examples:
      - at −80 (r=-0.4) => at | −80/Number | ( | r | = | -0.4 | )

  - id: power-of-ten
    match: '10 (\( {minus}? {digit}{1,2} \) | (\^ {minus}? | −) {digit}{1,2}+ | ⁻? {superscript}++)'
    type: Number
    examples:
      - 10(-7) M in 10⁶ cells => 10(-7)/Number | M | in | 10⁶ | cells

  - id: times-ten
    tokens: ['{number}', {match: x, type: Symbol}]
    followed-by: '10'
    priority: 1
    examples:
      - 2x10(6) cells => 2 | x/Symbol | 10(6) | cells

  - id: exponent-notation
    match: '{digit} (\. {digit}++)? [eE] [+{minus}] {digit}{2,3}+ | {digit} \. {digit}++ [eE] [+{minus}]? {digit}++'
    type: Number
    examples:
      - P=3.2e-8 => P | = | 3.2e-8/Number
