# Notes are written in lines, often with no periods. A line that goes on in lower case was wrapped.
repositories:
  linking-words:
    description: No sentence ends with one, so its line was wrapped. A language lists them.
    lookup-only: yes
    ignore-case: yes

conditions:
  list-marker: '<bullet> or <item-number> or ("(" glued <item-number>)'
  heading: '<capital> (inline not ":" and not SentenceEnd){0,5} inline ":"'
  line-end: 'not @linking-words and not "," and not /{hyphen}/ and not @abbreviations'
  line-opener: '@sentence-starters and not /{upper}/'

rules:
  - id: line-before-heading
    rule: if any followed by newline <heading> then break after
    examples:
      - text: "She reports that the rash on both of her forearms has been fading since the visit\nFamily history: none"
        sentences: [She reports that the rash on both of her forearms has been fading since the visit, 'Family history: none']

  - id: heading-on-its-own-line
    rule: if newline <heading> followed by newline then break after
    examples:
      - text: "Plan:\nrest and fluids"
        sentences: ['Plan:', rest and fluids]

  - id: short-line
    description: It is too short to have been wrapped.
    rule: >
      if newline (any inline){0,19} <line-end> followed by newline not <small> where length($1..$2) < 60
      then break after
    examples:
      - text: "Glucose 50 mg/dL (H)\nKetones trace\nBlood small"
        sentences: [Glucose 50 mg/dL (H), Ketones trace, Blood small]
    counterexamples:
      - "She took Tylenol,\nKeflex and tea."

  - id: line-before-starter
    rule: if <line-end> followed by newline <line-opener> then break after
    examples:
      - text: "La erupción de los dos antebrazos ha ido cediendo desde la última visita\n¿Alergia?"
        sentences: [La erupción de los dos antebrazos ha ido cediendo desde la última visita, '¿Alergia?']

  - id: tight-list-item
    rule: if any followed by newline (/[{hyphen}*]/ glued Word) or ("#" glued Integer spaced <capital>) then break after
    examples:
      - text: "We will follow up on\n-rash\n-itch"
        sentences: [We will follow up on, -rash, -itch]
