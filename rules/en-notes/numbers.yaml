patterns:
  decimal-mark: '\.'

repositories:
  graded-words:
    entries: [class, CN, factor, grade, lead, level, nerve, phase, stage, type]
    examples:
      - stage IV, given IV => stage | IV/RomanNumeral | , | given | IV/Uppercase
      - type I diabetes => type | I/RomanNumeral | diabetes

transducers:
  - id: date-with-month
    match: >
      {digit}{1,2} -? (?i: Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec) (-? {digit}{2,4})?
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - born 23-Jun-1958 => born | 23-Jun-1958/Number

rules:
  - id: spaced-thousands
    description: The last group starts with a zero, since "2 500 mg tablets" holds two numbers.
    rule: >
      if /[1-9]{digit}{0,2}/ (inline spaced /{digit}{3}/){0,2} inline spaced /0{digit}{2}/ then join as Integer
    examples:
      - give 10 000 units => give | 10 000/Integer | units
    counterexamples:
      - take 2 500 mg tablets
