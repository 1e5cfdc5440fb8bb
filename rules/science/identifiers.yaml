types:
  Accession: {parent: BioName, description: The key of a record in a database.}

repositories:
  databases:
    description: They prefix their keys with a colon.
    lookup-only: yes
    entries: [CHEBI, CL, DOID, GO, HGNC, HP, MGI, MONDO, MP, PR, SO, UBERON]

transducers:
  - id: enzyme-number
    match: '(EC | E\.C\.)? [1-7] \. {digit}{1,2} \. ({digit}{1,2} | -) \. (n? {digit}{1,3} | -)'
    not-followed-by: '\.? {digit}'
    type: Accession
    examples:
      - laccase (EC 1.10.3.-) or EC1.7.3.3 => laccase | ( | EC | 1.10.3.-/Accession | ) | or | EC1.7.3.3

  - id: accession
    match: '{@databases} : {digit}{3,}+ | [NX] [CGMPRTW] _ {digit}++ (\. {digit}++)? | (Hs | Mm | Rn) \. {digit}++'
    type: Accession
    examples:
      - GO:0006915 and NM_000546.6 => GO:0006915/Accession | and | NM_000546.6/Accession
