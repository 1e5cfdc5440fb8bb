# What a single line break means with "--newlines auto". A paragraph's edge counts as a line break too.
conditions:
  bullet: '/[{bullet}{hyphen}{dash}]/ spaced'
  item-label: '/{digit}{1,2}|{lower}|[ivx]{2,4}/'
  item-number: '<item-label> glued "." or ")" or ("." glued ")") spaced'
  item-text: '(not SentenceEnd) or (<item-label> glued ".")'
  unlisted: '(inline any) or (newline not Dash and not /{bullet}/)'
  divider: '/[{hyphen}=_*~]{3,}/'
  list-marker: '<bullet> or <item-number> or ("(" glued <item-number>)'

rules:
  - id: list-item
    rule: if any followed by newline <list-marker> inline any then break after
    examples:
      - text: "Bring\n- a pen\n- some paper\n2) glue"
        sentences: [Bring, '- a pen', '- some paper', 2) glue]
    counterexamples:
      - "it fell to\n-5 at night"
      - "as in Table\n2.\nIt rose."

  - id: wrapped-dash
    description: After a long, unfinished line, a dash is a bullet only if another item follows.
    rule: >
      if newline Word (inline any){4,24} inline Word followed by newline Dash (<unlisted>)* end
      where length($1..$3) > 45 then no break after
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

  - id: end-of-list
    description: A short item is complete; a long one may have been wrapped.
    rule: >
      if newline <list-marker> (inline any){1,9} followed by newline <capital>
      where length($1..$2) < 50 then break after
    examples:
      - text: "- a pen\nThen we start."
        sentences: ['- a pen', Then we start.]

  - id: heading
    description: A short line that follows a finished one, with a capital at its start and at the next line's.
    rule: >
      if newline <capital> (inline not SentenceEnd){0,7}
      preceded by start or SentenceEnd or ":" or <closer> followed by newline <capital> or Number
      where length($1..$2) < 40 and not $1..$2 matches /.*([,;{hyphen}]| {lower}{1,3}|\.)/
      then break after
    examples:
      - text: "It rained.\nStudy design\nWe enrolled ten."
        sentences: [It rained., Study design, We enrolled ten.]
    counterexamples:
      - "The committee met for the first time in the old\nTown Hall."
      - "We wrote to\nAnna."

  - id: wrapped-bracket
    rule: >
      if OpenBracket (not <bracket>){1,30} followed by newline (<item-label> glued ")") or /{digit}{1,2}\)/
      then no break after
    examples:
      - {text: "We met (in room\n4) at noon.", sentences: ["We met (in room\n4) at noon."]}

  - id: before-label
    rule: if any followed by newline Uppercase (inline Uppercase){0,4} glued ":" then break after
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
