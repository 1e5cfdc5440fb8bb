# Notes are written in lines, often with no periods and no capitals.
repositories:
  short-headings:
    description: Headings such as "HPC", after which a period stands for a colon. A language lists them.
    lookup-only: yes
    ignore-case: yes

conditions:
  list-marker: <bullet> or <item-number> or ("(" glued <item-number>)
  label: (token starting with letter) (inline any except ":" or SentenceEnd){0,3} inline ":"
  line-opener: '@sentence-starters except (token spelled capital)'
  query: token spelled (1 to 3 of "?")

rules:
  - id: short-line
    description: A line is complete if the next word would have fitted on it.
    rule: if <line-end> except SentenceEnd followed by unwrapped any then maybe break after
    examples:
      - text: "Seen today\nno fever, and she has slept through every night since the last visit."
        sentences: [Seen today, 'no fever, and she has slept through every night since the last visit.']
    counterexamples:
      - "She took Tylenol,\nKeflex and tea."

  - id: plain-list  # allow: shadowed, no-example
    description: That is certain of a short line if the next one has no end mark either.
    rule: >
      if <line-end> except SentenceEnd followed by unwrapped (any inline)* (not SentenceEnd) newline in a short line
      then break after

  - id: line-before-starter  # allow: no-example
    description: Even a full line is complete if the next one opens as a sentence does.
    rule: if <line-end> except SentenceEnd followed by wrapped <line-opener> then maybe break after

  - id: line-before-heading
    description: A few words and a colon open a new line, in any case.
    rule: >
      if any followed by unwrapped <heading> then break after
      otherwise if followed by (unwrapped <label>) or (wrapped <heading>) then maybe break after
    examples:
      - text: "She reports that the rash on both of her forearms has been fading since the visit\nFamily history: none"
        sentences: [She reports that the rash on both of her forearms has been fading since the visit, 'Family history: none']

  - id: heading-on-its-own-line  # allow: no-example
    description: A heading and its colon are a sentence if nothing else is on their line.
    rule: if newline <heading> or <label> followed by unwrapped then break after

  - id: tight-list-item
    description: In notes a bullet needs no space after it, and "#" numbers a problem.
    rule: >
      if any followed by newline ((token spelled hyphen) or "*" glued Word) or ("#" glued Integer spaced <capital>)
      then break after
    examples:
      - text: "We will follow up on the rash,\n-itch"
        sentences: ['We will follow up on the rash,', -itch]

  - id: small-word-without-space  # allow: no-example
    description: In a hurried note, even a small letter straight after a period may start a sentence.
    rule: >
      if (Word spelled 3 or more letters) glued "." followed by glued Lowercase spelled 2 or more letters
      in caseless text then maybe no break after

  - id: query-mark
    description: A question mark that opens a line or a phrase means "possibly", and ends nothing.
    rule: >
      if <query> preceded by newline or ":" or Dash or "/" or "," or ";" or OpenBracket or "." or @linking-words
      followed by inline any then no break after
    examples:
      - sentences: ['Imp: ? UTI']

  - id: before-query-mark
    description: So it can open a sentence.
    rule: if "." followed by spaced <query> inline Word then break after
    examples:
      - sentences: [Dry cough., '?LRTI']

  - id: period-after-heading
    description: A period after a short heading, or after a colon, is followed by the heading's text.
    rule: if (unwrapped @short-headings) or ":" "." followed by inline any then no break after
    examples:
      - sentences: ['Plan: . Rest']

examples:
  - {text: "no fever\nno cough\nno rash", sentences: [no fever, no cough, no rash]}
  - {text: "Advice:\nrest and drink.", sentences: ['Advice:', rest and drink.]}
