
repositories:
  graded-words:
    entries: [class, CN, factor, grade, lead, level, nerve, phase, stage, type]
    examples:
      - stage IV, given IV => stage | IV/RomanNumeral | , | given | IV/Uppercase
      - type I diabetes => type | I/RomanNumeral | diabetes

transducers:
  - id: date-with-month
    description: A day and the short name of its month are one number, with the year if there is one.
    spelled: >
      1 to 2 digits, optional "-", [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]i,
      optional (optional "-", 2 to 4 digits)
    not-before: letter or digit
    type: Number
    examples:
      - born 23-Jun-1958 => born | 23-Jun-1958/Number

rules:
  - id: spaced-thousands
    description: Groups of digits are one number if the last starts with a zero. "2 500 mg tablets" holds two.
    rule: >
      if token spelled ("1" to "9", up to 2 digits) (inline spaced token shaped "999"){0,2}
      inline spaced token shaped "099" then join as Integer
    examples:
      - give 10 000 units => give | 10 000/Integer | units
    counterexamples:
      - take 2 500 mg tablets
