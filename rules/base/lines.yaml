# What a single line break means with "--newlines auto". A paragraph's edge counts as a line break too.
conditions:
  bullet: '/[{bullet}{hyphen}{dash}]/ spaced'
  item-label: '/{digit}{1,2}|{lower}|[ivx]{2,4}/'
  item-number: '<item-label> glued "." or ")" or ("." glued ")") spaced'
  item-text: '(not SentenceEnd) or (<item-label> glued ".")'
  unlisted: '(inline any) or (newline not Dash and not /{bullet}/)'
  divider: '/[{hyphen}=_*~]{3,}/'
  heading: '<capital> (inline not ":" and not SentenceEnd){0,5} inline ":"'
  list-marker: '<bullet> or <item-number> or ("(" glued <item-number>)'

rules:
  - id: list-item
    description: A bullet or a number opens an item. After a full line, a dash or a number may only have been wrapped.
    rule: >
      if any followed by (unwrapped <list-marker>) or (wrapped (token spelled bullet) spaced) inline any then break after
      otherwise if followed by wrapped <list-marker> inline any then maybe break after
    examples:
      - text: "Bring\n- a pen\n- some paper\n2) glue"
        sentences: [Bring, '- a pen', '- some paper', 2) glue]
      - text: "- a pen\nThen we start."
        sentences: ['- a pen', Then we start.]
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
    rule: >
      if (newline <item-label> or /[IVX]{1,4}|{digit}(\.{digit}{1,2}){1,3}/) or (newline <bullet> Integer)
      glued "." (glued ")")? followed by inline then no break after
    examples:
      - sentences: [II. Methods]
      - text: "1. Rinse it.\n2. Dry it."
        sentences: [1. Rinse it., 2. Dry it.]

  - id: wrapped-bracket
    rule: >
      if OpenBracket (not <bracket>){1,30} followed by newline (<item-label> glued ")") or /{digit}{1,2}\)/
      then no break after
    examples:
      - {text: "We met (in room\n4) at noon.", sentences: ["We met (in room\n4) at noon."]}

  - id: before-label
    description: A few words and a colon open a new line of a form, unless the line before was full.
    rule: >
      if <line-end> followed by unwrapped <heading> then break after
      otherwise if followed by wrapped Uppercase (inline Uppercase){0,4} glued ":" then maybe break after
    examples:
      - text: "no known allergies\nPAST HISTORY: asthma"
        sentences: [no known allergies, 'PAST HISTORY: asthma']

  - id: marked-heading
    rule: if newline /#{1,6}/ spaced (inline Word) (inline any)* followed by newline then break before, break after
    examples:
      - text: "see below\n## Next steps\nwe wait"
        sentences: [see below, '## Next steps', we wait]

  - id: divider-line
    rule: if newline <divider> followed by newline then break before, break after
    examples:
      - text: "Results\n-------\nnone so far"
        sentences: [Results, '-------', none so far]

  - id: items-on-one-line
    description: Only in a list that has no sentence end, or "1. Set it to 5. Wait." would be cut before the 5.
    rule: >
      if <bullet>? <item-number>
      preceded by spaced <item-number> <capital> (not SentenceEnd and not /{bullet}/){1,20} spaced
      followed by <capital> (<item-text>){0,30} end then break before, no break after
    examples:
      - sentences: [a. The first step, b. The second, c. The last]
    counterexamples:
      - 1. Set it to 5. Wait for it.
