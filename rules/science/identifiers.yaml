types:
  Accession: {parent: BioName, description: The key of a record in a database.}

repositories:
  databases:
    description: They prefix their keys with a colon.
    lookup-only: yes
    entries: [CHEBI, CL, DOID, GO, HGNC, HP, MGI, MONDO, MP, PR, SO, UBERON]

transducers:
  - id: enzyme-number
    description: The four-part number of an enzyme is one token.
    spelled: >
      optional [EC, E.C.], "1" to "7", ".", 1 to 2 digits, ".", 1 to 2 digits or "-", ".",
      (optional "n", 1 to 3 digits) or "-"
    not-before: optional ".", digit
    type: Accession
    examples:
      - laccase (EC 1.10.3.-) or EC1.7.3.3 => laccase | ( | EC | 1.10.3.-/Accession | ) | or | EC1.7.3.3

  - id: accession
    description: The key of a record in one of the databases, in RefSeq or in UniGene is one token.
    spelled:
      - '@databases, ":", 3 or more digits'
      - one of "NX", one of "CGMPRTW", "_", digits, optional (".", digits)
      - '[Hs, Mm, Rn], ".", digits'
    type: Accession
    examples:
      - GO:0006915 and NM_000546.6 => GO:0006915/Accession | and | NM_000546.6/Accession
