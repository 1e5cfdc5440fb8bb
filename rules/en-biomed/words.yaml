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

spellings:
  modifier: '@modifiers or (letter, 2 to 24 small letters, [ed, ing, ive, ible]), word-end'
  # "anti" and a word that is no adjective.
  antibody-target: '[anti, Anti], hyphen, letters not ending with [ic, al, ory, ive, ant, ar, ing, sense]'

transducers:
  - id: prefixed-word
    description: A prefix keeps its hyphen before a plain word, but not before a name or an antibody's target.
    spelled: >
      @prefixes, hyphen, small letter,
      2 or more small letters and marks and invisibles taken whole not ending with antibody-target
    not-before: letter or digit or (hyphen, digit)
    examples:
      - non-invasive anti-CD3 => non-invasive | anti | - | CD3
      - anti-inflammatory anti-sheep sera => anti-inflammatory | anti | - | sheep | sera
