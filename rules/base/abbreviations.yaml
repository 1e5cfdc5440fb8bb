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
    (Capitalized and not @sentence-starters) or MixedCase or /{upper}{apostrophe}.+|({upper}\.)+/
    or (/{upper}/ glued "." or /{apostrophe}/)
  # After a small number a letter is a unit, as in "100 K".
  before-initial: >
    start or (not @lettered-words and not /{digit}{1,3}([.,]{digit}+)?|[°º]/ spaced)
    or OpenBracket or Quote or Abbreviation

transducers:
  - id: dotted-letters
    match: '({letter} \.){2,8}'
    not-preceded-by: '{alnum} \.?'
    not-followed-by: '{alnum}'
    type: Abbreviation
    examples:
      - the U.S. at 9 a.m. => the | U.S./Abbreviation | at | 9 | a.m.

  - id: dotted-letters-without-last-period
    match: '({upper} \.){1,7} {upper}'
    not-preceded-by: '{letter} \.?'
    not-followed-by: '\.? {alnum}'
    examples:
      - the U.K, not => the | U.K | , | not

  - id: hyphenated-initials
    match: '{upper} \. {hyphen} {upper} \.'
    not-preceded-by: '{alnum}'
    type: Abbreviation
    examples:
      - by J.-P. Roux => by | J.-P. | Roux

  - id: initials-before-name
    match: '({upper} \.){2,4}'
    not-preceded-by: '{alnum} \.?'
    followed-by: '{upper} {lower}{2}'
    type: Abbreviation
    examples:
      - by O.F.Cook => by | O.F. | Cook

rules:
  - id: numbered-abbreviation
    rule: if @figure-words glued "." followed by /{upper}?{digit}.*|[IVX]{2,5}|[#§]/ then join as Abbreviation
    examples:
      - on p. 17 => on | p./Abbreviation | 17
    counterexamples:
      - We ate a fig. It was ripe.

  - id: initial
    description: '"I." is left to each language, since it may be a word or a number.'
    rule: >
      if /[{upper}--I]/ glued "." preceded by <before-initial> followed by <surname> then join as Abbreviation
    examples:
      - by T. R. Whitlock => by | T./Abbreviation | R. | Whitlock
    counterexamples:
      - It melts at 300 K. Ice does not.

  - id: initial-before-lower-case
    rule: >
      if /[{upper}--I]/ glued "." preceded by <before-initial>
      followed by (spaced Lowercase) or "," or /{apostrophe}s/ then join as Abbreviation
    examples:
      - Ann B. saw E. coli => Ann | B./Abbreviation | saw | E./Abbreviation | coli
