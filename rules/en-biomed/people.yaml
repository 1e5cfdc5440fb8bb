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

spellings:
  surname-prefix:
    - '[Mc, Mac, De, Di, La, Le, Van]'
    - capital, apostrophe or (small letters, hyphen)

conditions:
  one-capital: token spelled capital
  surname: >
    (Capitalized except @sentence-starters) or (<one-capital> glued ".")
    or (token spelled (surname-prefix, capital, small letters) or token spelled (1 or more (capital, ".")))
  # Most letters in this field are labels, so an initial needs a word before it that can precede a name.
  before-initial: >
    start or SentenceEnd or (Abbreviation or Capitalized except @lettered-words)
    or [at, by, the, from, of, to, with, thank, thanks, acknowledge, acknowledges, Dr, Drs, Prof, Profs, ;, :, (, "["]
    or (not <one-capital> [and, or, &, ","]) or ("," "and")

rules:
  - id: initial
    description: A capital keeps its period where a person's name can stand.
    rule: >
      if <one-capital> glued "." preceded by <before-initial>
      followed by <surname> or [",", ;, &, van, von, de] or ("(" token spelled ([19, 20], 2 characters))
      or (@continuing-words spaced) then join as Abbreviation
    examples:
      - We thank T. R. Whitlock and J.-P. Roux. => We | thank | T./Abbreviation | R. | Whitlock | and | J.-P. | Roux | .
      - Ng, G. (1988) => Ng | , | G./Abbreviation | ( | 1988 | )
      - by Ng L. in May => by | Ng | L./Abbreviation | in | May
    counterexamples:
      - It lacks exons A and B. Splicing fails.
