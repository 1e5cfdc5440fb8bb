# Abbreviations with a slash or an ampersand are one token. One with two common meanings, as "d/c" has, is not expanded.
repositories:
  shorthand:
    type: Abbreviation
    ignore-case: yes
    file: shorthand.tsv
    examples:
      - 45 y/o, H/O asthma, O/E well => 45 | y/o/Abbreviation | , | H/O/Abbreviation | asthma | , | O/E | well

  slash-abbreviations:
    remove: [b/c]  # "hepatitis B/C"

  slashed-words:
    ignore-case: yes
    entries: [and/or, +/-, ob/gyn]
    examples:
      - ice and/or rest => ice | and/or | rest

transducers:
  - id: with
    description: '"w/" is a word, even with no space after it.'
    spelled: '[w/, W/]'
    not-after: letter or digit, optional "/"
    not-before: letter not followed by letter
    type: Abbreviation
    examples:
      - w/ cough, w/fever => w//Abbreviation | cough | , | w/ | fever
