types:
  # "IV" is more often a route, and one letter is more often a name, so those need the rule below.
  RomanNumeral: {parent: Number, match: 'II | III | VI{1,3} | IX | XI{1,3}'}
  Fraction: {parent: Number}

patterns:
  # A language that has only one of the two says so.
  decimal-mark: '[.,]'

repositories:
  graded-words:
    description: A letter or a number after one is a grade, as in "stage IV". A language lists them.
    lookup-only: yes
    ignore-case: yes

transducers:
  - id: fraction
    description: Also a score. Three or more values are a panel of results, and "2/10min" is a rate.
    match: '{digit}++ ({decimal-mark} {digit}++)? / {digit}++ ({decimal-mark} {digit}++)?+'
    not-preceded-by: '{digit} [/.]'
    not-followed-by: '/ {digit} | (min | h | hrs?) {word-end} | , [XY]'
    type: Fraction
    examples:
      - 1/2 tablet, pain 4/10 => 1/2/Fraction | tablet | , | pain | 4/10
    counterexamples:
      - 138/3.5/105

  - id: ratio
    match: '{digit}{1,2} : ({number})'
    not-preceded-by: '{digit} [:.]'
    not-followed-by: ': {alnum}'
    type: Number
    examples:
      - 'titer 1:160 => titer | 1:160/Number'

  - id: plus-grade
    description: A grade such as "2+" or "4+/5", or weeks and days of gestation.
    match: '[1-5] [+\-] / 5 {word-end} | [1-4] \+ (?! [{digit}+]) | [1-4]? {digit} \+ [0-6] {word-end}'
    not-preceded-by: '[{alnum}.] | {letter} {hyphen}'
    type: Number
    examples:
      - pulses 2+ at 39+5 => pulses | 2+/Number | at | 39+5/Number

  - id: hyphenated-number
    description: A record number, a telephone number, a postal code or a suture size is no range.
    match: >
      {digit}++ (- {digit}++){2,}+ | {digit}++ - 0 {digit}*+ | ({digit}{3} | {digit}{5}) - (?! {digit}{2} [05] 0) {digit}{4}
    not-preceded-by: '{digit} [.:/]'
    not-followed-by: '[.:/]? {digit} | -? {letter}'
    type: Number
    examples:
      - case 3-303-925, 4-0 nylon => case | 3-303-925 | , | 4-0/Number | nylon

rules:
  - id: roman-grade  # allow: no-example
    rule: if /IV|[IVX]/ preceded by @graded-words then type as RomanNumeral
