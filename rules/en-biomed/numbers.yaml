patterns:
  # A comma groups thousands, or follows a lone zero. Any other comma separates two numbers, as in "[4,12]".
  number: >
    0 , {digit}++ (?! ,)
    | (?<! (\[ | {letter}{2} \.) [{digit},{minus}]{0,40})
      {digit}{1,3}+ (, {digit}{3} (?! {digit}))++ (?! , {digit}) (\. {digit}++)?
    | {digit}++ ([.·] {digit}++)*+

types:
  # Some journals raise the decimal point.
  PunctuatedNumber: {match: '{digit}*+ ([.,:·] {digit}++)+'}

transducers:
  - id: number
    match: '(?= {digit}++ [.,·] {digit}) ({number})'
    examples:
      - 0.5 of 12,000 [4,12] => 0.5/Number | of | 12,000/Number | [ | 4 | , | 12 | ]
      - p=0·05 => p | = | 0·05/Number
      - 'diluted 1:5,000 => diluted | 1 | : | 5,000'

  - id: bare-decimal
    match: '\. {digit}++'
    not-preceded-by: '[{alnum}{close-bracket}{prime}”"%+.]'
    examples:
      - P<.05 in 12%.14 => P | < | .05/Number | in | 12 | % | . | 14

  - id: clock-time
    description: Any other colon between numbers is a ratio, and a token.
    match: '([01] {digit} | 2 [0-3] | [2-9]) : [0-5] {digit} (: [0-5] {digit})? | 1 : 00'
    not-preceded-by: '[:;)]'
    not-followed-by: '[:,.]? {digit}'
    type: Number
    examples:
      - 'at 08:30, 1:50 => at | 08:30/Number | , | 1 | : | 50'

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
