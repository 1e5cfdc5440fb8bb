# A hyphenated word is one token, as are the names of substances and serotypes.
types:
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

  - id: eponym-with-apostrophe
    match: '{upper} {lower}++ {hyphen} {upper} {apostrophe} {upper} {lower}++'
    type: BioName
    examples:
      - Hay-O'Neill syndrome => Hay-O'Neill | syndrome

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

  - id: band-range
    match: '({digit}{1,2} | [XY]) {band} {minus} {band}'
    not-followed-by: '{alnum}'
    type: BioName
    examples:
      - 17q23.1-q23.2 deletion => 17q23.1-q23.2/BioName | deletion

  - id: bracketed-substance
    match: '{lower}{3,30}+ \[ {alnum}{1,3} (, {alnum}{1,3}){0,3} \] {lower}{3,}+'
    type: Chemical
    examples:
      - benzo[a]pyrene => benzo[a]pyrene/Chemical

conditions:
  word-part: '(Number glued Unit) or (/.*{alnum}.*/ and not Address)'

rules:
  - id: hyphenated-word
    rule: >
      if <word-part> or ("(" glued any glued ")") (glued /[{hyphen}–]/ and not RangeDash glued <word-part>)+
      where $1..$2 matches /.*{letter}.*/ then join
    examples:
      - a 55-year-old, well-healed => a | 55-year-old/Hyphenated | , | well-healed
      - HTLV-1-associated, (+)-catechin => HTLV-1-associated | , | (+)-catechin
