spellings:
  number: digits, any number of (one of ".,", digits)
  decimal: digits, one of ".,", digit  # allow: unused

repositories:
  units:
    type: Unit
    entries: [mm, cm, km, kg]
    examples:
      - 3 km => 3 | km/Unit

  number-suffixes:
    description: They are units only when written onto a number.
    lookup-only: yes
    entries: [g, m, mg, ml]
    examples:
      - 5g => 5 | g/Unit

transducers:
  - id: number
    description: Digits with periods, commas or colons between them are one number.
    spelled: digits, 1 or more (one of ".,:", digits)
    examples:
      - 0.123 of 10,000. => 0.123/PunctuatedNumber | of | 10,000 | .
      - at 10:30 => at | 10:30/Number
      - ٣.١٤ => ٣.١٤/Number

  - id: bare-decimal
    description: A decimal with no zero before its point is a number, unless the period ends a word.
    spelled: '".", digits'
    not-after: letter or digit or close-bracket or "."
    examples:
      - P < .05 => P | < | .05/Number
    counterexamples:
      - in smokers.14

  - id: superscript-number
    description: Raised digits are a number of their own.
    spelled: superscripts
    examples:
      - as shown¹² => as | shown | ¹²/Number

  - id: square-metres
    description: Square and cubic metres are units, with their raised digit.
    spelled: optional one of "kdcmµμn", "m", one of "²³"
    not-before: superscript
    type: Unit
    examples:
      - 40 km² => 40 | km²/Unit

  - id: number-with-unit
    description: A unit is cut from the number that it is written onto.
    tokens:
      - spelled: number, optional (":", digits)
      - {spelled: '@units or @number-suffixes', type: Unit}
    not-before: letter or digit
    examples:
      - 10kg or 1.5m => 10 | kg/Unit | or | 1.5 | m

  - id: slashed-date
    description: A date with slashes is one number.
    spelled:
      - 1 to 2 digits, "/", 1 to 2 digits, "/", 2 to 4 digits
      - 4 digits, "/", 2 digits, "/", 2 digits
    not-before: letter or digit
    type: Number
    examples:
      - on 08/16/2000 => on | 08/16/2000/Number

  - id: hyphenated-date
    description: A date with hyphens and a full year is one number.
    spelled:
      - 4 digits, "-", one of "01", digit, "-", "0" to "3", digit
      - 1 to 2 digits, "-", 1 to 2 digits, "-", [19, 20], 2 digits
    not-before: letter or digit
    type: Number
    examples:
      - by 2021-03-09 => by | 2021-03-09/Number
