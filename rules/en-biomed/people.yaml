# Is "C." an initial, as in "thank C. Ng", or the end of a sentence, as in "kinase C. Cells"?
repositories:
  label-words:
    description: A capital letter after them is a label.
    lookup-only: yes
    ignore-case: yes
    entries: [
      actinomycin, annexin, antigen, appendix, box, cathepsin, chain, chromosome, class, complex, compound,
      concanavalin, cyclin, cyclosporin, cyclosporine, cytochrome, domain, factor, figure, genotype, grade, group,
      hemophilia, hepatitis, immunoglobulin, influenza, kappa, kinase, lane, panel, phase, phospholipase, protein,
      proteinase, region, ribonuclease, RNase, site, stage, subtype, subunit, substance, table, type, vitamin,
    ]

conditions:
  letter-label: '/{upper}/'
  before-name: >
    /and|&|at|by|from|of|or|to|with|[Tt]hanks?|acknowledge|[,;:({hyphen}]/ or Abbreviation
    or (Capitalized and not @label-words)
  surname: '/{upper}{mark}*{lower}.*|O{apostrophe}.+|van|von|de/ and not @sentence-starters'

rules:
  - id: initial
    rule: >
      if <letter-label> glued "." preceded by start or SentenceEnd or <before-name>
      followed by <surname> or (<letter-label> glued ".") or "," or ";" then join as Abbreviation
    examples:
      - We thank T. R. Whitlock. => We | thank | T./Abbreviation | R. | Whitlock | .
    counterexamples:
      - It needs kinase C. Calcium binds it.
