# A citation that follows the period belongs to the sentence before it.
repositories:
  abbreviations:
    entries: [Fig., Figs., Eq.]
    examples:
      - (Fig. S2) => ( | Fig./Abbreviation | S2 | )

  final-abbreviations:
    entries: [al.]
    examples:
      - Ng et al. 1999 => Ng | et | al./Abbreviation | 1999

conditions:
  citation-number: '/{digit}{1,3}|{superscript}+/'
  citation-numbers: '<citation-number> (/[,{minus}˒]/ <citation-number>)*'
  bracketed-citations: '"[" <citation-numbers> "]" (/[,{minus}]/ "[" <citation-numbers> "]")*'
  footnote-mark: '/[†‡]/ or <citation-numbers> or <bracketed-citations> or ("(" <citation-numbers> ")")'

rules:
  - id: term-before-starter
    rule: if @unnamed-species or @journal-words followed by spaced <starter> then break after
    examples:
      - sentences: [Salió en J. Virol., '¿Cuándo?']

  - id: authors-go-on
    description: The "al." of "et al." rarely ends a sentence, whatever follows it.
    rule: if "al." followed by not @sentence-starters then no break after
    examples:
      - sentences: [See Ng et al. Science 12 for more.]

  - id: citation-after-space
    rule: >
      if SentenceEnd inline <bracketed-citations> followed by end or <capital>
      then no break after $1, break after
    examples:
      - sentences: ['Statins help. [3,4]', So does sport.]

  - id: citation-between-periods
    rule: if SentenceEnd <closer>? followed by <bracketed-citations> "." then no break after
    examples:
      - sentences: ['Statins help. [3].', So does sport.]

  - id: citation-after-abbreviation
    rule: if can-end glued <footnote-mark> followed by spaced <starter> then break after
    examples:
      - sentences: [Seguimos a Ng et al.12, '¿Por qué?']

examples:
  - sentences: ['Statins help.[3,4]', 'So does sport.12–14', 'It cuts deaths by 9%.(5)', p53 plays no part.]
