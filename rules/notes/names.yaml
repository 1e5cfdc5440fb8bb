types:
  BioName: {parent: Mixture}  # as in "science", which need not be in the stack
  Serotype: {parent: BioName, tag: NN}

patterns:
  # One part of an antigenic formula: "1,4,[5],12", "z29", "e,n,x" or "-".
  antigens: '(\[? {alnum}{1,4}+ \]? (, \[? {alnum}{1,4}+ \]?){0,7}+ | -)'

transducers:
  - id: serotype
    match: >
      O {digit}{1,3} {lower}{0,2} (: ([HK] {digit}{1,2} | NM | H -)){1,2}
      | (?= \[? {digit}) {antigens} : (?= [\[{lower}\-]) {antigens} : {antigens}
    not-preceded-by: '{alnum} ,'
    not-followed-by: '{alnum}'
    type: Serotype
    examples:
      - O157:H7 or 4,[5],12:i:- => O157:H7/Serotype | or | 4,[5],12:i:-/Serotype

  - id: spinal-level
    match: '{level} / {digit}{1,2}'
    not-followed-by: '{alnum}'
    type: BioName
    examples:
      - the L4/5 disc => the | L4/5 | disc

  - id: gene-fusion
    match: '{upper} {alnum}{1,9}+ :: {upper} {alnum}{1,9}+'
    type: BioName
    examples:
      - with BCR::ABL1 => with | BCR::ABL1/BioName

  - id: slashed-letters
    description: Small letters, unless the first is a unit. Capitals are more often a list, as in "hepatitis B/C".
    match: '[{lower}--[glmu]] (/ {lower}){1,4}'
    not-preceded-by: '{alnum} /?'
    not-followed-by: '{alnum}'
    type: Abbreviation
    examples:
      - no w/r/r => no | w/r/r/Abbreviation
