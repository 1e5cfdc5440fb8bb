transducers:
  - id: name-with-apostrophe
    description: Spanish has no elision, so an apostrophe between letters belongs to a foreign name or to speech.
    match: '{word} {apostrophe} (?! s (?! {alnum})) {letter}++'
    examples:
      - O'Higgins en L'Hospitalet => O'Higgins | en | L'Hospitalet

  - id: clipped-word
    match: '(pa | na | to) {apostrophe}'
    not-preceded-by: '{quote}'
    not-followed-by: '{alnum}'
    ignore-case: yes
    examples:
      - pa' qué => pa' | qué

  - id: english-genitive
    match: '{apostrophe} s'
    not-followed-by: '[{alnum}{apostrophe}]'
    examples:
      - en Macy's => en | Macy | 's

  - id: gender-form
    match: '{letter}{2,30}+ (@ s? | / (as? | os?) | \( (as? | os?) \))'
    not-followed-by: '{alnum} | \. {lower}'
    type: Word
    examples:
      - querid@s alumnos/as => querid@s/Word | alumnos/as

  - id: letter-and-number
    description: Any other hyphen between words is a token.
    match: >
      ({upper}{1,6}+ ({hyphen} {upper} {letter}{0,3}+)? | [Cc]ovid) {hyphen} (?! {decimal}) {digit} {alnum}*+
      | {digit}{1,2} {hyphen} {upper} (?! {alnum})
    examples:
      - la COVID-19 y el 11-M => la | COVID-19 | y | el | 11-M
      - la covid-19 => la | covid-19
