# A hyphenated word is one token, as is the name of a substance.
transducers:
  - id: eponym-with-apostrophe
    description: A double name is one token even if its second half has an apostrophe.
    spelled: capital, small letters, hyphen, capital, apostrophe, capital, small letters
    type: BioName
    examples:
      - Hay-O'Neill syndrome => Hay-O'Neill | syndrome

  - id: band-range
    description: A range of bands on a chromosome is one name.
    spelled: chromosome-name, band, minus, band
    not-before: letter or digit
    type: BioName
    examples:
      - 17q23.1-q23.2 deletion => 17q23.1-q23.2/BioName | deletion

  - id: bracketed-substance
    description: A substance keeps the square brackets inside its name.
    spelled: >
      3 to 30 small letters, "[", 1 to 3 letters and digits, up to 3 (",", 1 to 3 letters and digits), "]",
      3 or more small letters
    type: Chemical
    examples:
      - benzo[a]pyrene => benzo[a]pyrene/Chemical

conditions:
  word-part: (Number glued Unit) or (token containing letter or digit except Address)

rules:
  - id: hyphenated-word
    description: Parts with hyphens between them are one word, unless they are all numbers or make a range.
    rule: >
      if <word-part> or ("(" glued any glued ")") (glued <range-dash> except RangeDash glued <word-part>)+
      where $1..$2 contains letter then join
    examples:
      - a 55-year-old, well-healed => a | 55-year-old/Hyphenated | , | well-healed
      - HTLV-1-associated, (+)-catechin => HTLV-1-associated | , | (+)-catechin
