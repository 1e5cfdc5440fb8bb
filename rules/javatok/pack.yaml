# Hassler and Fliedl's JavaTok in one file that extends nothing. It gives the outputs of their Figure 4.
format: 1
name: javatok
description: A small example that stands alone, with the types and the steps of the JavaTok paper

characters:
  delimiter: "\x03\t "
  small: abcdefghijklmnopqrstuvwxyzüäöß
  capital: ABCDEFGHIJKLMNOPQRSTUVWXYZÜÄÖ
  numeric: "0123456789"
  sentence-end: .?!
  pairwise: "\"'()[]<>"
  internal: ",:;"

# Step 2: a token gets the last type that matches all of it.
types:
  Tm: {match: '.+'}
  Tm5: {parent: Tm, match: '.* {numeric} .*'}
  Tm4: {parent: Tm, match: '.+ [/\-] .+'}
  Tm3: {parent: Tm, match: '- .+'}
  Tm2: {parent: Tm, match: '.+ -'}
  Tm1: {parent: Tm, match: '.+ {sentence-end}'}
  Ta: {}
  Ta4: {parent: Ta, match: '[{small}{capital}]+'}
  Ta3: {parent: Ta, match: '{capital}+'}
  Ta2: {parent: Ta, match: '{capital} {small}+'}
  Ta1: {parent: Ta, match: '{small}+'}
  Tn: {}
  Tn2: {parent: Tn, match: '{numeric}++ ([.:] {numeric}++)+'}
  Tn1: {parent: Tn, match: '{numeric}+'}
  Tp: {}
  Tp1: {parent: Tp, match: '{sentence-end}+'}
  Tp2: {parent: Tp, match: '{pairwise}'}
  Tp3: {parent: Tp, match: '{internal}'}
  ABBR: {description: An abbreviation.}
  INST: {description: An institution.}
  TERM: {description: A run of capitalized words.}

repositories:
  abbreviations:
    type: ABBR
    entries:
      aka.: also known as
  institutions:
    type: INST
    entries: [Red Cross]

transducers:
  - id: single-token
    description: Step 1.
    match: '[^{pairwise}{internal}]+ (: {numeric}+)*'
    examples:
      - (at 10:30, then) => (/Tp2 | at/Ta1 | 10:30/Tn2 | ,/Tp3 | then | )

rules:
  - id: split-end-mark
    description: Step 3. An abbreviation is not a Tm1, so it keeps its period.
    rule: if Tm1 not followed by Ta1 then split before /{sentence-end}+$/
    examples:
      - It ends. Here => It | ends/Ta1 | ./Tp1 || Here
    counterexamples:
      - approx. ten

  - id: split-other-marks
    description: Only a period is held back before lower case.
    rule: if Tm1 and /.+[?!]/ then split before /{sentence-end}+$/
    examples:
      - why? no => why/Ta1 | ?/Tp1 | no

  - id: institution
    description: Steps 4 to 6, like the next two.
    rule: if Ta2 "of" Ta2 then merge as INST
    examples:
      - the University of Klagenfurt => the | University of Klagenfurt/INST

  - id: capitalized-run
    rule: if Ta2{2,} then merge as TERM
    examples:
      - the Central Intelligence Agency is => the | Central Intelligence Agency/TERM | is

  - id: defined-acronym
    rule: if TERM "(" Ta3 ")" where initials($1) = $3.text then type $3 as ABBR, expand $3 into $1
    examples:
      - Information Retrieval (IR) => Information Retrieval/TERM | ( | IR/ABBR | )
    counterexamples:
      - Information Retrieval (NLP)

  - id: sentence-end
    rule: if Tp1 then break after
    examples:
      - sentences: [It rains., We stay.]

examples:
  - The Red Cross is aka. RK. => The/Ta2 | Red Cross/INST | is/Ta1 | aka./ABBR | RK/Ta3 | ./Tp1
