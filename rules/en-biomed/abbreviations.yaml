repositories:
  abbreviations:
    entries: [FIG., Suppl., suppl., Eqs., Eqn., appr., equiv., wrt., pers., c.f.]
    # These are genes, receptors or methods, and end sentences.
    remove: [MR., MRS., DR., Rev., Rep., Sen., Col., Cpl., Adm., Det., Lt., Rt., Mts., Amb., mr., mrs., PS., ps.]
    examples:
      - in Suppl. Fig. S2 => in | Suppl./Abbreviation | Fig. | S2

  final-abbreviations:
    entries: [unpubl., comm.]
    remove: [seq.]
    examples:
      - (Ng, pers. comm.) => ( | Ng | , | pers. | comm./Abbreviation | )

  name-abbreviations:
    entries: [Hosp.]
    remove: [Cos., Ct., Kan., Ln., PVT., Sr., Stat., Va., Vt.]
    examples:
      - at Guy's Hosp. Trust => at | Guy | 's | Hosp./Abbreviation | Trust

  figure-words:
    entries: [acc, chr, exp, expt]
    remove: [app, art, bk, cl, col, est, ex, fn, jun, mar, mon, nr, op, pg, pt, rm, rs, sec, secs, ser, tel]
    examples:
      - on chr. 9 => on | chr./Abbreviation | 9

rules:
  - id: catalog-number
    description: '"cat" and "acc" keep their period before "no." or "number".'
    rule: >
      if [cat, Cat, acc, Acc] glued "." followed by [no, no., nos, nos., No, No., Nos, Nos., number]
      then join as Abbreviation
    examples:
      - (cat. no. 4) => ( | cat./Abbreviation | no. | 4 | )

  - id: spaced-degree
    description: The "Ph" of "Ph. D." keeps its period.
    rule: if "Ph" glued "." followed by "D." or "D" then join as Abbreviation
    examples:
      - Jo Ng, Ph. D., helped => Jo | Ng | , | Ph./Abbreviation | D. | , | helped

  - id: numbered-record
    description: '"no" and "ref" keep their period before the key of a record or a square bracket.'
    rule: >
      if [no, nos, No, Nos, ref, refs, Ref, Refs] glued "."
      followed by "[" or token starting with (2 or more capitals, optional "_", digit) then join as Abbreviation
    examples:
      - accession no. AF012345 => accession | no./Abbreviation | AF012345

examples:
  - sentences: [The RNA binds Rev., We ran RNA-seq., It was spun for 30 sec., 50 µl was kept.]
