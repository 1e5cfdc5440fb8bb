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
  Tm: {spelled: characters}
  Tm5: {parent: Tm, spelled: 'any number of characters, numeric, any number of characters'}
  Tm4: {parent: Tm, spelled: 'characters, one of "/-", characters'}
  Tm3: {parent: Tm, spelled: '"-", characters'}
  Tm2: {parent: Tm, spelled: 'characters, "-"'}
  Tm1: {parent: Tm, spelled: 'characters, sentence-end'}
  Ta: {}
  Ta4: {parent: Ta, spelled: 1 or more small and capital}
  Ta3: {parent: Ta, spelled: capitals}
  Ta2: {parent: Ta, spelled: 'capital, 1 or more small'}
  Ta1: {parent: Ta, spelled: 1 or more small}
  Tn: {}
  Tn2: {parent: Tn, spelled: 'numerics, 1 or more (one of ".:", numerics)'}
  Tn1: {parent: Tn, spelled: numerics}
  Tp: {}
  Tp1: {parent: Tp, spelled: sentence-ends}
  Tp2: {parent: Tp, spelled: pairwise}
  Tp3: {parent: Tp, spelled: internal}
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
    description: Step 1. A token runs to the next bracket, quote or inner mark, but keeps a colon before digits.
    spelled: characters except pairwise or internal, any number of (":", numerics)
    examples:
      - (at 10:30, then) => (/Tp2 | at/Ta1 | 10:30/Tn2 | ,/Tp3 | then | )

rules:
  - id: split-end-mark
    description: Step 3. End marks are cut off. An abbreviation is not a Tm1, so it keeps its period.
    rule: if Tm1 not followed by Ta1 then split before (sentence-ends, end)
    examples:
      - It ends. Here => It | ends/Ta1 | ./Tp1 || Here
    counterexamples:
      - approx. ten

  - id: split-other-marks
    description: Only a period is held back before lower case.
    rule: if Tm1 ending with "?" or "!" then split before (sentence-ends, end)
    examples:
      - why? no => why/Ta1 | ?/Tp1 | no

  - id: institution
    description: Steps 4 to 6, like the next two. Capitalized words around "of" name an institution.
    rule: if Ta2 "of" Ta2 then merge as INST
    examples:
      - the University of Klagenfurt => the | University of Klagenfurt/INST

  - id: capitalized-run
    description: Two or more capitalized words are a term.
    rule: if Ta2{2,} then merge as TERM
    examples:
      - the Central Intelligence Agency is => the | Central Intelligence Agency/TERM | is

  - id: defined-acronym
    description: The initials of a term, in brackets after it, abbreviate it.
    rule: if TERM "(" Ta3 ")" where initials($1) = $3.text then type $3 as ABBR, expand $3 into $1
    examples:
      - Information Retrieval (IR) => Information Retrieval/TERM | ( | IR/ABBR | )
    counterexamples:
      - Information Retrieval (NLP)

  - id: sentence-end
    description: An end mark ends the sentence.
    rule: if Tp1 then break after
    examples:
      - sentences: [It rains., We stay.]

examples:
  - The Red Cross is aka. RK. => The/Ta2 | Red Cross/INST | is/Ta1 | aka./ABBR | RK/Ta3 | ./Tp1
