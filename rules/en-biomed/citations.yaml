# A citation that follows the period belongs to the sentence before it.
conditions:
  citation-number: '/{digit}{1,3}|{superscript}+/'
  citation-numbers: '<citation-number> (/[,{minus}˒]/ <citation-number>)*'
  bracketed-citations: '"[" <citation-numbers> "]" (/[,{minus}]/ "[" <citation-numbers> "]")*'
  footnote-mark: '/[†‡]/ or <citation-numbers> or <bracketed-citations> or ("(" <citation-numbers> ")")'

rules:
  - id: citation-after-number
    description: Before a word that starts sentences, the point in "2019.14" or "IL-2.14" is a period.
    rule: >
      if /.*{digit}\.{digit}{1,3}/ preceded by Lowercase and not @lettered-words inline
      followed by inline (@sentence-starters and Capitalized) (not Capitalized and not SentenceEnd)
      then split at /\.(?={digit}+$)/
    examples:
      - in 2019.14 The end => in | 2019 | . | 14 || The | end
      - by IL-6.2 We agree => by | IL-6 | . | 2 || We | agree
    counterexamples:
      - as in table 2.1 The rest
      - Uptake in RAW264.7 Cells Is Slow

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
      - sentences: [We follow Ng et al.12, Their dose was lower.]

examples:
  - sentences: ['Statins help.[3,4]', 'So does sport.12–14', 'It cuts deaths by 9%.(5)', p53 plays no part.]
