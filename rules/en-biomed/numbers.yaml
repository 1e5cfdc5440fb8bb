spellings:
  # A comma groups thousands, or follows a lone zero. Any other comma separates two numbers, as in "[4,12]".
  number:
    - '"0,", digits not followed by ","'
    - >
      1 to 3 digits not preceded by ("[" or (2 letters, "."), up to 40 digits and minuses and ","),
      1 or more (",", 3 digits), not followed by (optional ",", digit), optional (".", digits)
    - digits, any number of (one of ".·", digits) taken whole

types:
  # Some journals raise the decimal point.
  PunctuatedNumber: {spelled: 'any number of digits, 1 or more (one of ".,:·", digits)'}

transducers:
  - id: number
    description: A number keeps its decimal point, and commas that group thousands.
    spelled: number starting with (digits, one of ".,·", digit)
    examples:
      - 0.5 of 12,000 [4,12] => 0.5/Number | of | 12,000/Number | [ | 4 | , | 12 | ]
      - p=0·05 => p | = | 0·05/Number
      - 'diluted 1:5,000 => diluted | 1 | : | 5,000'

  - id: clock-time
    description: A time of day is one number. Any other colon between numbers is a ratio, and a token.
    spelled:
      - integer from 00 to 23 or integer from 2 to 9, ":", integer from 00 to 59, optional (":", integer from 00 to 59)
      - '"1:00"'
    not-after: one of ":;)"
    not-before: optional one of ":,.", digit
    type: Number
    examples:
      - 'at 08:30, 1:50 => at | 08:30/Number | , | 1 | : | 50'
