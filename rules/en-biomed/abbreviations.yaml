repositories:
  abbreviations:
    entries: [Fig., Figs., sp., spp., subsp., var., Biol., Chem., Mol., Natl., Acad., Proc., Sci.]
    examples:
      - Candida spp. grew => Candida | spp./Abbreviation | grew

rules:
  - id: genus
    rule: if /{upper}/ glued "." preceded by spaced or (any glued) followed by Lowercase then join as Abbreviation
    examples:
      - grew 12 E. coli => grew | 12 | E./Abbreviation | coli
