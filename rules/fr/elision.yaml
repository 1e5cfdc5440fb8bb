characters:
  apostrophe: {add: "´‘"}  # common slips for ’

patterns:
  elided: '(?i: [cçdjlmnsty] {mark}? | (jus | lors | puis | quoi | quel | pres)? qu) {apostrophe}'

transducers:
  - id: elision
    match: '{elided}'
    not-preceded-by: '{alnum} | ^ {apostrophe} (?= . {apostrophe} (?! {alnum}))'
    type: Word
    examples:
      - Lorsqu'il pleut, j’attends l'« été » => Lorsqu' | il | pleut | , | j’ | attends | l' | « | été | »
    counterexamples:
      - la lettre 'd' manque

  - id: inner-apostrophe
    description: Any other word with an apostrophe inside is one word, and so are names such as "N'Djamena".
    match: >
      ((?! {elided}) {word} | [MN] (?= {apostrophe} [{upper}--[AEIOUYHÉÈÊ]] {lower}))
      {apostrophe} {letter} [{alnum}{invisible}]*+ {compound-rest}
    examples:
      - aujourd'hui aux prud’hommes de N'Djamena => aujourd'hui | aux | prud’hommes | de | N'Djamena

  - id: frozen-elision
    description: These start with an elision but are one word.
    match: >
      c {apostrophe} est {hyphen} [àa] {mark}? {hyphen} dire | quelqu {apostrophe} une? | presqu {apostrophe} [îi] {mark}? les?
      | l {apostrophe} on | qu {apostrophe} en-dira-t-on | m {apostrophe} as-tu-vu
    not-followed-by: '{alnum}'
    ignore-case: yes
    type: Word
    examples:
      - c'est-à-dire quelqu’un que l'on voit => c'est-à-dire | quelqu’un | que | l'on | voit
