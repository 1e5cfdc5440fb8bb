types:
  BioName: {parent: Mixture}  # as in "science", which need not be in the stack
  Serotype: {parent: BioName, tag: NN}

spellings:
  # One part of an antigenic formula: "1,4,[5],12", "z29", "e,n,x" or "-".
  one-antigen: optional "[", 1 to 4 letters and digits, optional "]"
  antigens: (one-antigen, up to 7 (",", one-antigen) taken whole) or "-"

transducers:
  - id: serotype
    description: The antigens that name a serotype are one token.
    spelled:
      - '"O", 1 to 3 digits, up to 2 small letters, 1 to 2 (":", (one of "HK", 1 to 2 digits) or [NM, H-])'
      - >
        antigens starting with (optional "[", digit), ":",
        antigens starting with small letter or one of "[-", ":", antigens
    not-after: letter or digit, ","
    not-before: letter or digit
    type: Serotype
    examples:
      - O157:H7 or 4,[5],12:i:- => O157:H7/Serotype | or | 4,[5],12:i:-/Serotype

  - id: spinal-level
    description: Two levels of the spine with a slash between them are one name.
    spelled: level, "/", 1 to 2 digits
    not-before: letter or digit
    type: BioName
    examples:
      - the L4/5 disc => the | L4/5 | disc

  - id: gene-fusion
    description: Two genes with a double colon between them are one name.
    spelled: capital, 1 to 9 letters and digits, "::", capital, 1 to 9 letters and digits
    type: BioName
    examples:
      - with BCR::ABL1 => with | BCR::ABL1/BioName

  - id: slashed-letters
    description: Small letters with slashes between them are one abbreviation, unless the first is a unit.
    spelled: small letter except one of "glmu", 1 to 4 ("/", small letter)
    not-after: letter or digit, optional "/"
    not-before: letter or digit
    type: Abbreviation
    examples:
      - no w/r/r => no | w/r/r/Abbreviation
