# A citation that follows the period belongs to the sentence before it.
repositories:
  abbreviations:
    entries: [Fig., Figs., Eq.]
    examples:
      - see Eq. A => see | Eq./Abbreviation | A

  final-abbreviations:
    entries: [al.]
    examples:
      - Ng et al. 1999 => Ng | et | al./Abbreviation | 1999

conditions:
  # In a language with a decimal comma, "3,4" is one token.
  citation-number: token spelled (1 to 3 digits, any number of ("," or minus, 1 to 3 digits)) or token spelled superscripts
  citation-numbers: <citation-number> (token spelled (minus or one of ",˒") <citation-number>)*
  bracketed-citations: '"[" <citation-numbers> "]" (token spelled (minus or ",") "[" <citation-numbers> "]")*'
  footnote-mark: '[†, ‡] or <citation-numbers> or <bracketed-citations> or ("(" <citation-numbers> ")")'

rules:
  - id: term-before-starter
    description: '"sp." or a journal''s short title ends the sentence before one of the sentence-starters.'
    rule: if @unnamed-species or @journal-words followed by spaced <starter> then break after
    examples:
      - sentences: [Salió en J. Virol., '¿Cuándo?']

  - id: authors-go-on
    description: The "al." of "et al." rarely ends a sentence, whatever follows it.
    rule: if "al." followed by not @sentence-starters then no break after
    examples:
      - sentences: [See Ng et al. Science 12 for more.]

  - id: citation-after-space
    description: A citation in square brackets after the period belongs to the sentence before it.
    rule: >
      if SentenceEnd inline <bracketed-citations> followed by end or <capital>
      then no break after $1, break after
    examples:
      - sentences: ['Statins help. [3,4]', So does sport.]

  - id: citation-between-periods
    description: A sentence runs on to the period after its citation.
    rule: if SentenceEnd <closer>? followed by <bracketed-citations> "." then no break after
    examples:
      - sentences: ['Statins help. [3].', So does sport.]

  - id: citation-after-abbreviation
    description: An abbreviation and its citation end the sentence before one of the sentence-starters.
    rule: if can-end glued <footnote-mark> followed by spaced <starter> then break after
    examples:
      - sentences: [Seguimos a Ng et al.12, '¿Por qué?']

examples:
  - sentences: ['Statins help.[3,4]', 'So does sport.12–14', 'It cuts deaths by 9%.(5)', Few try it.]
