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

  - id: clock-time
    description: Any other colon between numbers is a ratio, and a token.
    match: '([01] {digit} | 2 [0-3] | [2-9]) : [0-5] {digit} (: [0-5] {digit})? | 1 : 00'
    not-preceded-by: '[:;)]'
    not-followed-by: '[:,.]? {digit}'
    type: Number
    examples:
      - 'at 08:30, 1:50 => at | 08:30/Number | , | 1 | : | 50'
