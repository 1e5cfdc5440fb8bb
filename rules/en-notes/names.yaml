# A hyphenated word is one token, as is the name of a substance.
transducers:
  - id: eponym-with-apostrophe
    match: '{upper} {lower}++ {hyphen} {upper} {apostrophe} {upper} {lower}++'
    type: BioName
    examples:
      - Hay-O'Neill syndrome => Hay-O'Neill | syndrome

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
