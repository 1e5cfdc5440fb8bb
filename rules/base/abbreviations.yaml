# Each language's pack adds to these two lists.
repositories:
  abbreviations:
    description: They keep their period and do not end a sentence.
    type: Abbreviation
    entries: [cf., Dr., Prof., vs.]
    examples:
      - Ask Dr. Ng. => Ask | Dr./Abbreviation | Ng | .

  final-abbreviations:
    description: They keep their period, and end the sentence if a capitalized word follows.
    type: Abbreviation
    can-end: yes
    entries: [etc.]
    examples:
      - ink, etc. and pens => ink | , | etc./Abbreviation | and | pens
