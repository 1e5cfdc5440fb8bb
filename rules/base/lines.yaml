# What a single line break means with "--newlines auto". A paragraph's edge counts as a line break too.
conditions:
  bullet: (token spelled (bullet or hyphen or dash)) spaced
  item-label: token spelled (1 to 2 digits or small letter or 2 to 4 of "ivx")
  item-number: <item-label> glued "." or ")" or ("." glued ")") spaced
  item-text: (not SentenceEnd) or (<item-label> glued ".")
  section-number: token spelled (1 to 4 of "IVX" or (digit, 1 to 3 (".", 1 to 2 digits)))
  unlisted: (inline any) or (newline any except Dash or (token spelled bullet))
  divider: token spelled (3 or more (hyphen or one of "=_*~"))
  heading: <capital> (inline any except ":" or SentenceEnd){0,5} inline ":"
  list-marker: <bullet> or <item-number> or ("(" glued <item-number>)

rules:
  - id: list-item
    description: A bullet or a number opens an item. After a full line, a dash or a number may only have been wrapped.
    rule: >
      if any followed by (unwrapped <list-marker>) or (wrapped (token spelled bullet) spaced) inline any then break after
      otherwise if followed by wrapped <list-marker> inline any then maybe break after
    examples:
      - text: "Bring\n- a pen\n- some paper\n2) glue"
        sentences: [Bring, '- a pen', '- some paper', 2) glue]
    counterexamples:
      - "it fell to\n-5 at night"
      - "as in Table\n2.\nIt rose."

  - id: wrapped-dash
    description: After a full line that is unfinished, a dash is a bullet only if another item follows.
    rule: if Word followed by wrapped Dash (<unlisted>)* end then maybe no break after
    examples:
      - text: "The last of the trains that we could have taken\n- the slow one - had left."
        sentences: ["The last of the trains that we could have taken\n- the slow one - had left."]
    counterexamples:
      - "These are the things that we could have taken along\n- a pen\n- a map"

  - id: item-number
    description: The period of a number that opens a line ends no sentence. After a full line, it may.
    rule: >
      if <item-label> or <section-number> or (<bullet> Integer) glued "." (glued ")")?
      preceded by unwrapped followed by inline then no break after
      otherwise if preceded by wrapped followed by inline then maybe no break after
    examples:
      - sentences: [II. Methods]
      - text: "1. Rinse it.\n2. Dry it."
        sentences: [1. Rinse it., 2. Dry it.]

  - id: item-letter
    description: Nor does that of a capital that opens a line.
    rule: >
      if (token spelled (capital, ".")) or ((token spelled capital) glued ".") preceded by unwrapped followed by inline
      then no break after
    examples:
      - sentences: [A. 5 mg daily]

  - id: number-without-space  # allow: no-example
    description: The same for a number that is written onto its item, at the start of a line or after a sentence.
    rule: >
      if (token spelled 1 to 2 digits) glued "." preceded by unwrapped or (SentenceEnd spaced) followed by glued Word
      then no break after

  - id: wrapped-bracket
    description: '"4)" at the start of a line is no list item if it closes a bracket.'
    rule: >
      if OpenBracket (not <bracket>)+
      followed by newline (<item-label> glued ")") or (token spelled (1 to 2 digits, ")")) then no break after
    examples:
      - {text: "We met (in room\n4) at noon.", sentences: ["We met (in room\n4) at noon."]}

  - id: before-label
    description: A few words and a colon open a new line of a form, unless the line before was full.
    rule: >
      if <line-end> followed by unwrapped <heading> then break after
      otherwise if followed by wrapped Uppercase (inline Uppercase){0,4} glued ":" then maybe break after
    examples:
      - text: "Sent to: us\nOrder number: 5521"
        sentences: ['Sent to: us', 'Order number: 5521']

  - id: short-heading  # allow: no-example, shadowed
    description: A few words stand alone on a short line, after a finished sentence and before a capital.
    rule: >
      if <capital> (inline any){0,4} inline (Word spelled 3 or more letters) except @linking-words
      preceded by SentenceEnd unwrapped followed by unwrapped <capital> in a short line then break after

  - id: marked-heading
    description: A line that opens with "#" and a space is a heading in Markdown.
    rule: >
      if newline (token spelled (1 to 6 of "#")) spaced (inline Word) (inline any)* followed by newline
      then break before, break after
    examples:
      - text: "see below\n## Next steps\nwe wait"
        sentences: [see below, '## Next steps', we wait]

  - id: divider-line
    description: A line of dashes or stars stands alone.
    rule: if newline <divider> followed by newline then break before, break after
    examples:
      - text: "Results\n-------\nnone so far"
        sentences: [Results, '-------', none so far]

  - id: items-on-one-line
    description: Only in a list that has no sentence end, or "1. Set it to 5. Wait." would be cut before the 5.
    rule: >
      if <bullet>? <item-number>
      preceded by spaced <item-number> <capital>
      (any except SentenceEnd or (token spelled bullet))+ spaced
      followed by <capital> (<item-text>)* end then break before, no break after
    examples:
      - sentences: [a. The first step, b. The second, c. The last]
    counterexamples:
      - 1. Set it to 5. Wait for it.
