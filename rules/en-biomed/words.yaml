# A hyphen or a slash is a token, unless it is part of a name or follows a prefix.
characters:
repositories:
  modifiers:
    description: >
      They say something about the name before the hyphen, and are no part of it: "IL-2-specific", "X-linked".
      Words that end in "ed", "ing", "ive" or "ible" count without being listed.
    entries: [
      bound, bright, competent, deficient, dense, dependent, dim, dominant, driven, fed, fold, free, high, incompetent,
      independent, insufficient, intact, labile, like, low, mutant, naive, null, old, only, permeable, poor,
      proficient, prone, proximal, distal, resistant, rich, soluble, specific, stable, sufficient, tolerant, type, wide,
      and, or, to, by, of, in, the, versus, vs,
    ]

patterns:
  modifier: '({@modifiers} | {letter} {lower}{2,24} (ed | ing | ive | ible)) {word-end}'

transducers:
  - id: prefixed-word
    description: >
      A prefix keeps its hyphen before a plain word, but a name after it is a token of its own.
      So is what an antibody is raised against: "anti" stays only on an adjective.
    match: >
      {@prefixes} {hyphen} {lower} [{lower}{mark}{invisible}]{2,}+
      (?<! [Aa]nti {hyphen} {letter}+ (?<! ic | al | ory | ive | ant | ar | ing | sense))
    not-followed-by: '{alnum} | {hyphen} {digit}'
    examples:
      - non-invasive anti-CD3 => non-invasive | anti | - | CD3
      - anti-inflammatory anti-sheep sera => anti-inflammatory | anti | - | sheep | sera
