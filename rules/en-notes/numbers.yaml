types:
  # "IV" is more often a route, and one letter is more often a name, so those need the rule below.
  RomanNumeral: {parent: Number, match: 'II | III | VI{1,3} | IX | XI{1,3}'}
  Fraction: {parent: Number}

repositories:
  graded-words:
    lookup-only: yes
    ignore-case: yes
    entries: [class, CN, factor, grade, lead, level, nerve, phase, stage, type]
    examples:
      - stage IV, given IV => stage | IV/RomanNumeral | , | given | IV/Uppercase

transducers:
  - id: fraction
    description: Also a score. Three or more values are a panel of results, and "2/10min" is a rate.
    match: '{digit}++ (\. {digit}++)? / {digit}++ (\. {digit}++)?+'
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

  - id: date-with-month
    match: >
      {digit}{1,2} -? (?i: Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec) (-? {digit}{2,4})?
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - born 23-Jun-1958 => born | 23-Jun-1958/Number

rules:
  - id: roman-grade
    rule: if /IV|[IVX]/ preceded by @graded-words then type as RomanNumeral
    examples:
      - type I diabetes => type | I/RomanNumeral | diabetes

  - id: spaced-thousands
    description: The last group starts with a zero, since "2 500 mg tablets" holds two numbers.
    rule: >
      if /[1-9]{digit}{0,2}/ (inline spaced /{digit}{3}/){0,2} inline spaced /0{digit}{2}/ then join as Integer
    examples:
      - give 10 000 units => give | 10 000/Integer | units
    counterexamples:
      - take 2 500 mg tablets
