repositories:
  abbreviations:
    entries: [
      Fig., Figs., FIG., Suppl., suppl., Eq., Eqs., Eqn., Tab., abbr., appr., Approx., conc., equiv., incl., excl.,
      approx., Vs., wrt., syn.,
    ]
    examples:
      - in Suppl. Fig. S2 => in | Suppl./Abbreviation | Fig. | S2

  final-abbreviations:
    entries: [Univ., Inst., Hosp., resp., unpubl., pers., comm., Calif., Mass., Conn.]
    examples:
      - (Ng, pers. comm.) => ( | Ng | , | pers./Abbreviation | comm. | )

  figure-words:
    entries: [acc, cat, chr, exp, expt, lot, ser, v, ver]
    examples:
      - on chr. 9 => on | chr./Abbreviation | 9

rules:
  - id: catalog-number
    rule: if /[Cc]at|[Aa]cc/ glued "." followed by /[Nn]os?\.?|#|number/ then join as Abbreviation
    examples:
      - (cat. no. 4) => ( | cat./Abbreviation | no. | 4 | )
