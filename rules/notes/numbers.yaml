types:
  # "IV" is more often a route, and one letter is more often a name, so those need the rule below.
  RomanNumeral: {parent: Number, spelled: '[II, III, VI, VII, VIII, IX, XI, XII, XIII]'}
  Fraction: {parent: Number}
  MonthAndYear: {parent: Number}

repositories:
  graded-words:
    description: A letter or a number after one is a grade, as in "stage IV". A language lists them.
    lookup-only: yes
    ignore-case: yes

transducers:
  - id: fraction
    description: A fraction or a score is one number. Three values are a panel of results, and "2/10min" is a rate.
    spelled: digits, optional (decimal-mark, digits), "/", digits, optional (decimal-mark, digits) taken whole
    not-after: digit, one of "/."
    not-before:
      - '"/", digit'
      - '[min, h, hr, hrs], word-end'
      - '",", one of "XY"'
    type: Fraction
    examples:
      - 1/2 tablet, pain 4/10 => 1/2/Fraction | tablet | , | pain | 4/10
    counterexamples:
      - 138/3.5/105

  - id: month-and-year
    description: A month with its year is a date, and no fraction.
    spelled: integer from 01 to 12 or "1" to "9", "/", [19, 20], 2 digits not ending with "00"
    not-after: digit, optional one of "/."
    not-before: optional one of "/.,", digit
    type: MonthAndYear
    examples:
      - since 05/2019 => since | 05/2019/MonthAndYear

  - id: ratio  # allow: no-example
    description: A ratio or a titer is one number.
    spelled: 1 to 2 digits, ":", number
    not-after: digit, one of ":."
    not-before: '":", letter or digit'
    type: Number

  - id: plus-grade
    description: A grade such as "2+" or "4+/5" is one number, and so are weeks and days of gestation.
    spelled:
      - '"1" to "5", one of "+-", "/5", word-end'
      - '"1" to "4", "+" not followed by digit or "+"'
      - optional "1" to "4", digit, "+", "0" to "6", word-end
    not-after: letter or digit or "." or (letter, hyphen)
    type: Number
    examples:
      - pulses 2+ at 39+5 => pulses | 2+/Number | at | 39+5/Number

  - id: plus-run
    description: Several plus signs are one grade.
    spelled: 2 to 4 of "+"
    not-after: '"+"'
    not-before: '"+"'
    type: Symbol
    examples:
      - protein +++ => protein | +++/Symbol

  - id: hyphenated-number
    description: A record number, a telephone number, a postal code or a suture size is no range.
    spelled:
      - digits, 2 or more ("-", digits) taken whole
      - digits, "-0", any number of digits
      - 3 digits or 5 digits, "-", 4 digits not ending with [00, 50]
    not-after: digit, one of ".:/"
    not-before:
      - optional one of ".:/", digit
      - optional "-", letter
    type: Number
    examples:
      - case 3-303-925, 4-0 nylon => case | 3-303-925 | , | 4-0/Number | nylon

rules:
  - id: roman-grade  # allow: never-matches, no-example
    description: A letter or "IV" is a Roman numeral after one of the graded-words.
    rule: if [I, IV, V, X] preceded by @graded-words then type as RomanNumeral

# Its rule makes a difference only after "science", or in a language that reads it otherwise.
examples:
  - 'titer 1:160 => titer | 1:160/Number'
