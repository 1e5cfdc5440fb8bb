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
  - id: slashed-letters
    description: Small letters, unless the first is a unit. Capitals are more often a list, as in "hepatitis B/C".
    match: '[{lower}--[glmu]] (/ {lower}){1,4}'
    not-preceded-by: '{alnum} /?'
    not-followed-by: '{alnum}'
    type: Abbreviation
    examples:
      - no w/r/r => no | w/r/r/Abbreviation

  - id: with
    match: '[Ww] /'
    form: with
    not-preceded-by: '{alnum} /?'
    not-followed-by: '{letter} (?! {letter})'
    examples:
      - w/ cough, w/fever => w/ -> with | cough | , | w/ -> with | fever

  - id: without
    match: 'w/o (ut)?'
    form: without
    ignore-case: yes
    priority: 1
    not-followed-by: '{alnum}'
    examples:
      - w/o pain => w/o -> without | pain

  - id: at-sign
    match: '@'
    form: at
    examples:
      - FHT@154 => FHT | @ -> at | 154

  - id: ampersand
    match: '^ & $'
    form: and
    examples:
      - ear & nose => ear | & -> and | nose
