repositories:
  closing-quotes:
    description: Quotation marks that only ever close. Each language lists its own, since » opens in German.
    lookup-only: yes
    entries: [❞]
    examples:
      - sentences: [❝ Stop. ❞, We did.]

rules:
  - id: before-spaced-closing-quote
    description: A closing quotation mark belongs to its sentence even after a space.
    rule: if SentenceEnd followed by spaced @closing-quotes (spaced or (glued Punctuation)) then no break after
    examples:
      - sentences: [❝ It is late. ❞]

  - id: after-spaced-closing-quote
    description: The sentence then ends after the mark, unless a small letter follows.
    rule: >
      if SentenceEnd spaced @closing-quotes followed by spaced Dash? <small> not in caseless text then no break after
      otherwise if followed by spaced any except Separator or SentenceEnd then maybe break after
    examples:
      - sentences: [❝ It is late. ❞, '❝ Why? ❞ he asked.']
