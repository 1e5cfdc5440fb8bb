# Each language's pack adds to these lists.
repositories:
  abbreviations:
    description: They keep their period and do not end a sentence.
    type: Abbreviation
    entries: [cf., Dr., Prof., vs.]
    examples:
      - Ask Dr. Ng. => Ask | Dr./Abbreviation | Ng | .

  final-abbreviations:
    description: They keep their period, and end the sentence if a capitalized word follows.
    type: Abbreviation
    can-end: yes
    entries: [etc.]
    examples:
      - ink, etc. and pens => ink | , | etc./Abbreviation | and | pens

  name-abbreviations:
    description: A name often goes on after them, so they end a sentence only before one of the sentence-starters.
    type: Abbreviation
    entries: [Inc., Ltd., Jr.]
    examples:
      - sentences: [Acme Inc. President Jo Ng spoke.]

  figure-words:
    description: They are abbreviations only when a number follows.
    lookup-only: yes
    ignore-case: yes
    entries: [fig, p, pp, vol]
    examples:
      - see vol. 3 => see | vol./Abbreviation | 3

  lettered-words:
    description: A letter after one of them is a label and not an initial.
    lookup-only: yes
    ignore-case: yes
    entries: [hepatitis, vitamin]
    examples:
      - Take vitamin C. Sailors did. => Take | vitamin | C | . || Sailors | did | .

  sentence-starters:
    description: Words that are rarely capitalized except at the start of a sentence, and opening marks.
    lookup-only: yes
    entries: [¿, ¡]
    examples:
      - sentences: [Es de Acme Inc., '¿Lo sabías?']

conditions:
  # The A of "A. Ng" is no starter.
  starter: '@sentence-starters (spaced or (glued not "." and not Dash))'
  surname: >
    (Capitalized except @sentence-starters) or MixedCase
    or (token starting with (capital, apostrophe, character) or token spelled (1 or more (capital, ".")))
    or (token spelled capital glued "." or token spelled apostrophe)
  # After a small number a letter is a unit, as in "100 K".
  before-initial: >
    start
    or (not @lettered-words and not [°, º] and token not spelled (1 to 3 digits, optional (one of ".,", digits)) spaced)
    or OpenBracket or Quote or Abbreviation

transducers:
  - id: dotted-letters
    description: Single letters with a period after each are one abbreviation.
    spelled: 2 to 8 (letter, ".")
    not-after: letter or digit, optional "."
    not-before: letter or digit
    type: Abbreviation
    examples:
      - the U.S. at 9 a.m. => the | U.S./Abbreviation | at | 9 | a.m.

  - id: dotted-letters-without-last-period
    description: Capitals with periods between them are one token.
    spelled: 1 to 7 (capital, "."), capital
    not-after: letter, optional "."
    not-before: optional ".", letter or digit
    examples:
      - the U.K, not => the | U.K | , | not

  - id: hyphenated-initials
    description: Two initials with a hyphen between them are one abbreviation.
    spelled: capital, ".", hyphen, capital, "."
    not-after: letter or digit
    type: Abbreviation
    examples:
      - by J.-P. Roux => by | J.-P. | Roux

  - id: initials-before-name
    description: Initials are cut from a surname that is written onto them.
    spelled: 2 to 4 (capital, ".")
    not-after: letter or digit, optional "."
    before: capital, 2 small letters
    type: Abbreviation
    examples:
      - by O.F.Cook => by | O.F. | Cook

rules:
  - id: numbered-abbreviation
    description: One of the figure-words keeps its period before a number.
    rule: >
      if @figure-words glued "."
      followed by token starting with (optional capital, digit) or token spelled (2 to 5 of "IVX") or [#, §]
      then join as Abbreviation
    examples:
      - on p. 17 => on | p./Abbreviation | 17
    counterexamples:
      - We ate a fig. It was ripe.

  - id: abbreviation-in-capitals  # allow: no-example
    description: Where all is in capitals, so are the abbreviations. Two letters are more often an acronym.
    rule: >
      if (Uppercase spelled 3 to 7 letters) glued "." followed by spaced Uppercase or Number in caseless text
      where lower($1..$2) in @abbreviations then join as Abbreviation

  - id: initial
    description: A capital keeps its period before a surname. "I." is left to each language.
    rule: >
      if token spelled capital except "I" glued "." preceded by <before-initial> followed by <surname>
      then join as Abbreviation
    examples:
      - by T. R. Whitlock => by | T./Abbreviation | R. | Whitlock
    counterexamples:
      - It melts at 300 K. Ice does not.

  - id: initial-before-lower-case
    description: A capital keeps its period where the sentence plainly goes on.
    rule: >
      if token spelled capital except "I" glued "." preceded by <before-initial>
      followed by (spaced Lowercase) or "," or token spelled (apostrophe, "s") then join as Abbreviation
    examples:
      - Ann B. saw E. coli => Ann | B./Abbreviation | saw | E./Abbreviation | coli
