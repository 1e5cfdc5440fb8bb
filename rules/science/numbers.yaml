# Each language says what a {number} is, since the decimal mark differs.
transducers:
  - id: bare-decimal
    description: A decimal with no zero before its point is a number, unless it is a period and a citation.
    spelled: '".", digits'
    not-after: letter or digit or close-bracket or prime or one of '”"%+.'
    examples:
      - P<.05 in 12%.14 => P | < | .05/Number | in | 12 | % | . | 14

  - id: negative-number
    description: A number keeps a true minus sign, and a decimal keeps a hyphen too. "IL-1 and -2" has neither.
    spelled:
      - '"−", number'
      - '"-", any number of digits, ".", digits'
    not-after: letter or digit or close-bracket or minus or one of "%+/"
    type: Number
    examples:
      - at −80 (r=-0.4) => at | −80/Number | ( | r | = | -0.4 | )

  - id: power-of-ten
    description: Ten and its exponent are one number.
    spelled:
      - '"10(", optional minus, 1 to 2 digits, ")"'
      - '"10", ("^", optional minus) or "−", 1 to 2 digits'
      - '"10", optional "⁻", superscripts'
    type: Number
    examples:
      - 10(-7) M in 10⁶ cells => 10(-7)/Number | M | in | 10⁶ | cells

  - id: times-ten
    description: An "x" between a number and a power of ten is a symbol.
    tokens:
      - spelled: number
      - {spelled: '"x"', type: Symbol}
    before: '"10"'
    priority: 1
    examples:
      - 2x10(6) cells => 2 | x/Symbol | 10(6) | cells

  - id: exponent-notation
    description: A number keeps an exponent that is written with "e".
    spelled:
      - digit, optional (".", digits), one of "eE", "+" or minus, 2 to 3 digits
      - digit, ".", digits, one of "eE", optional "+" or minus, digits
    type: Number
    examples:
      - P=3.2e-8 => P | = | 3.2e-8/Number
