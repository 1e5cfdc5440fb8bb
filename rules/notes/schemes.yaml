# How much to take, and how often.
types:
  DoseScheme: {parent: Number, description: 'The doses for morning, noon and evening, as in "1-0-1".'}
  Frequency: {parent: Abbreviation}

spellings:
  tablet-count:
    - optional digit, one of "½¼¾"
    - '[1/2, 1/3, 2/3, 1/4, 3/4]'
    - digit, optional (one of ".,", 1 to 2 digits)
  dose-amount:
    - '"1" to "9", 1 to 2 digits, optional (one of ".,", digit)'
    - tablet-count
  no-dose: '"0" not followed by digit'

repositories:
  dose-periods:
    description: The day, week or month of "3x/day". A language lists them.
    lookup-only: yes
    ignore-case: yes

transducers:
  - id: dose-scheme
    description: Three to five small amounts are one scheme. With larger amounts one must be 0, as "1-3-24" is a date.
    spelled:
      - (dose-amount, 2 to 4 (minus, dose-amount)) starting with (up to 4 (dose-amount, minus), no-dose)
      - tablet-count, 2 to 4 (minus, tablet-count)
    not-after: digit, minus or one of ".,/"
    not-before:
      - optional (minus or one of "./"), digit
      - '"°" or (minus, letter)'
    type: DoseScheme
    priority: 1
    examples:
      - 1-0-1, 1/2-0-½-0 or 12-0-7,5 => 1-0-1/DoseScheme | , | 1/2-0-½-0/DoseScheme | or | 12-0-7,5/DoseScheme
    counterexamples:
      - on 1-3-24

  - id: times-per-period  # allow: never-matches, no-example
    description: A count, a slash and one of the dose-periods are one token.
    spelled: digit, optional (minus, digit), optional one of "xX×", "/", @dose-periods
    not-after: digit, optional one of ".,/"
    not-before: letter or digit
    type: Frequency
    priority: 2

  - id: times-before-period  # allow: never-matches, no-example
    description: The "x" of "1gx3/day" is cut from what is before it and after it.
    tokens:
      - spelled: optional number
      - {spelled: 'optional (@units or @number-suffixes)', type: Unit}
      - {spelled: one of "x×", type: Symbol}
    not-after: letter or digit
    before: digit, optional (minus, digit), "/", @dose-periods, word-end
    priority: 2

rules:
  - id: spaced-dose-scheme
    description: A scheme may have spaces around its hyphens.
    rule: >
      if (token spelled tablet-count) (inline spaced Dash inline spaced token spelled tablet-count){2,3}
      not preceded by Number inline Dash not followed by inline Dash Number then join as DoseScheme
    examples:
      - take 1 - 0 - 1 => take | 1 - 0 - 1/DoseScheme
