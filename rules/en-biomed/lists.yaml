types:
  ListLabel: {parent: Mixture, tag: LS}

transducers:
  - id: list-label
    description: A number or a small letter in brackets, standing alone, labels an item.
    spelled: '"(", 1 to 2 digits or "a" to "h" or 1 to 4 of "ivx", ")"'
    after: start
    not-before: letter or digit or hyphen
    type: ListLabel
    examples:
      - (1) cells and (ii) sera => (1)/ListLabel | cells | and | (ii) | sera
    counterexamples:
      - progesterone (P)

conditions:
  list-marker: '<bullet> or <item-number> or (ListLabel spaced)'
  half-label: '(spaced <item-label> glued ")") or ListLabel not containing "("'
  up-to-next-item: '((not <bracket> and not ListLabel) or <inner-brackets>)+ [",", ;, and, or]'

rules:
  - id: half-bracketed-label
    description: A label keeps its bracket where an item can start. Elsewhere it may close "(see Table 1)".
    rule: >
      if <item-label> glued ")" preceded by newline or SentenceEnd followed by spaced Word
      then join as ListLabel
    examples:
      - 1) Rinse it. 2) Dry it. => 1)/ListLabel | Rinse | it | . || 2) | Dry | it | .
    counterexamples:
      - (see Table 1) for more

  - id: first-inline-label
    description: A first label keeps its bracket if a second follows, with no bracket opened in between.
    rule: if [1, a, i] glued ")" preceded by spaced followed by <up-to-next-item> <half-label> then join as ListLabel
    examples:
      - 'saw a) cells and b) sera => saw | a)/ListLabel | cells | and | b) | sera'
    counterexamples:
      - in (step 1) and (step 2) alike

  - id: next-inline-label
    description: A label keeps its bracket if the item before it had such a label.
    rule: >
      if <item-label> glued ")" preceded by <half-label> <up-to-next-item>
      followed by spaced then join as ListLabel
    examples:
      - 'in 1) rats, 2) mice or 3) dogs => in | 1) | rats | , | 2)/ListLabel | mice | or | 3) | dogs'

  - id: label-opens-item
    description: A letter alone between two periods labels a panel of a figure.
    rule: >
      if <item-label> or token spelled (1 to 3 of "IV") glued "." preceded by SentenceEnd spaced
      followed by inline Capitalized except @sentence-starters then break before, no break after
      otherwise if preceded by SentenceEnd spaced followed by inline not @sentence-starters then no break after
    examples:
      - sentences: [Bars show means., b. Staining of the liver.]

  - id: label-after-semicolon
    description: A digit and a period after a colon or a semicolon number the next item.
    rule: >
      if token spelled digit (glued ")")? glued "." preceded by ";" or ":" spaced
      followed by inline Word except @sentence-starters then maybe no break after
    examples:
      - sentences: ['Lanes: 1. ladder; 2. liver; 3). kidney.']
