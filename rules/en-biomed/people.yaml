# Is "C." an initial, as in "thank C. Ng", or the end of a sentence, as in "kinase C. Cells"?
repositories:
  lettered-words:
    entries: [
      actinomycin, annexin, antigen, box, buffer, cathepsin, chain, chromosome, complex, compound, Con,
      concanavalin, cyclin, cyclosporin, cyclosporine, cytochrome, domain, genotype, hemophilia, immunoglobulin,
      kappa, lane, phospholipase, proteinase, region, ribonuclease, RNase, site, subtype, subunit, substance, Triton,
    ]
    examples:
      - sentences: [We added Proteinase K., Lysis followed.]

conditions:
  one-capital: '/{upper}/'
  surname: >
    (Capitalized and not @sentence-starters) or (<one-capital> glued ".")
    or /(Ma?c|De|Di|L[ae]|Van|{upper}{apostrophe}|{upper}{lower}+{hyphen}){upper}{lower}+|({upper}\.)+/
  # Most letters in this field are labels, so an initial needs a word before it that can precede a name.
  before-initial: >
    start or SentenceEnd or ((Abbreviation or Capitalized) and not @lettered-words)
    or /at|by|the|from|of|to|with|thanks?|acknowledges?|(?:Dr|Prof)s?|[;:(\[]/
    or (not <one-capital> /and|or|[&,]/) or ("," "and")

rules:
  - id: initial
    rule: >
      if <one-capital> glued "." preceded by <before-initial>
      followed by <surname> or /[,;&]|van|von|de/ or ("(" /(19|20)../) or (@continuing-words spaced)
      then join as Abbreviation
    examples:
      - We thank T. R. Whitlock and J.-P. Roux. => We | thank | T./Abbreviation | R. | Whitlock | and | J.-P. | Roux | .
      - Ng, G. (1988) => Ng | , | G./Abbreviation | ( | 1988 | )
      - by Ng L. in May => by | Ng | L./Abbreviation | in | May
    counterexamples:
      - It lacks exons A and B. Splicing fails.
