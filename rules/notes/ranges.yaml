# The hyphen of a range is a token.
types:
  RangeDash: {parent: Dash}

spellings:
  # A vertebra, a nerve root or a chest lead.
  level: one of "CTLSV", 1 to 2 digits
  roman-grade: '[I, II, III, IV, V, VI, VII, VIII, IX, X, XI, XII]'

transducers:
  - id: level-range
    description: A range of vertebrae, nerve roots or chest leads is cut at its dash.
    tokens:
      - spelled: level
      - {spelled: minus, type: RangeDash}
      - spelled: level or 1 to 2 digits
    not-before:
      - optional hyphen, letter or digit
      - '".", digit'
    examples:
      - C1-4 and L5-S1 => C1 | -/RangeDash | 4 | and | L5 | -/RangeDash | S1
    counterexamples:
      - C17-methyltransferase

  - id: roman-range
    description: A range of Roman numerals is cut at its dash.
    tokens:
      - spelled: roman-grade
      - {spelled: minus, type: RangeDash}
      - spelled: roman-grade
    not-after: letter or digit, hyphen
    not-before: optional hyphen, letter or digit
    examples:
      - class III-IV => class | III | -/RangeDash | IV
