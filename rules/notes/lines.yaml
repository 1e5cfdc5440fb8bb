# Notes are written in lines, often with no periods and no capitals.
conditions:
  list-marker: '<bullet> or <item-number> or ("(" glued <item-number>)'
  label: 'token starting with letter (inline not ":" and not SentenceEnd){0,3} inline ":"'
  line-opener: '@sentence-starters except token spelled capital'

rules:
  - id: short-line
    description: A line is complete if the next word would have fitted on it.
    rule: if <line-end> except SentenceEnd followed by unwrapped any then maybe break after
    examples:
      - text: "Glucose 50 mg/dL (H)\nketones trace\nblood small"
        sentences: [Glucose 50 mg/dL (H), ketones trace, blood small]
    counterexamples:
      - "She took Tylenol,\nKeflex and tea."

  - id: line-before-starter
    description: Even a full line is complete if the next one opens as a sentence does.
    rule: if <line-end> except SentenceEnd followed by wrapped <line-opener> then maybe break after
    examples:
      - text: "La erupción de los dos antebrazos ha ido cediendo desde la última visita\n¿Alergia?"
        sentences: [La erupción de los dos antebrazos ha ido cediendo desde la última visita, '¿Alergia?']

  - id: line-before-heading
    description: A few words and a colon open a new line, in any case.
    rule: >
      if any followed by unwrapped <heading> then break after
      otherwise if followed by (unwrapped <label>) or (wrapped <heading>) then maybe break after
    examples:
      - text: "She reports that the rash on both of her forearms has been fading since the visit\nFamily history: none"
        sentences: [She reports that the rash on both of her forearms has been fading since the visit, 'Family history: none']

  - id: heading-on-its-own-line
    description: A heading and its colon are a sentence if nothing else is on their line.
    rule: if newline <heading> or <label> followed by unwrapped then break after
    examples:
      - text: "Plan:\nrest and fluids"
        sentences: ['Plan:', rest and fluids]

  - id: tight-list-item
    description: In notes a bullet needs no space after it, and "#" numbers a problem.
    rule: >
      if any followed by newline ((token spelled hyphen) or "*" glued Word) or ("#" glued Integer spaced <capital>)
      then break after
    examples:
      - text: "We will follow up on\n-rash\n-itch"
        sentences: [We will follow up on, -rash, -itch]

  - id: query-mark
    description: A question mark with a space or a slash before it, and a word after it, means "possibly".
    rule: >
      if "?" preceded by newline or (":" or Dash or "/" or "," or ";" or OpenBracket or "." or @linking-words)
      followed by inline any then no break after
    examples:
      - sentences: ['Imp: ? UTI']
      - sentences: ['Cough.', '?LRTI']
