repositories:
  dosing-abbreviations:
    type: Abbreviation
    ignore-case: yes
    can-end: yes
    entries:
      a.c.: before meals
      b.d.: twice a day
      b.i.d.: twice a day
      h.s.: at bedtime
      i.m.: intramuscular
      i.v.: intravenous
      n.p.o.: nothing by mouth
      p.c.: after meals
      p.r.n.: as needed
      q.a.m.: every morning
      q.d.: every day
      q.d.s.: four times a day
      q.h.s.: every bedtime
      q.i.d.: four times a day
      q.o.d.: every other day
      s.c.: subcutaneous
      s.l.: under the tongue
      t.d.s.: three times a day
      t.i.d.: three times a day
    examples:
      - sentences: [Take it B.I.D., Rest at home.]

  routes:
    description: A frequency usually follows them.
    type: Abbreviation
    entries:
      p.o.: by mouth
      p.r.: by rectum
      q.: every
    examples:
      - one q. 4 hours => one | q./Abbreviation | 4 | hours

  abbreviations:
    entries:
      Pt.: patient
    examples:
      - Pt. Jones left => Pt./Abbreviation | Jones | left

  short-words:
    entries: [
      abd, abn, adm, amb, ant, appt, bilat, cap, caps, cath, circ, cond, contrib, decr, diam, diff, disch, dx, elev,
      eval, ext, fx, hosp, hx, inc, incr, inf, inj, irreg, lt, med, meds, mod, neg, nl, norm, occ, palp, pos, post, prob,
      proph, pts, pulm, re, rt, rx, sig, sol, sup, supp, surg, susp, sx, tab, tabs, trop, tx,
      Abd, Bilat, Dx, Fx, Hx, Lt, Neg, Pos, Resp, Rt, Rx, Sx, Trop, Tx,
    ]
    examples:
      - sentences: [History sig. for bilat. hernia.]

  lettered-abbreviations:
    description: A letter follows them.
    type: Abbreviation
    ignore-case: yes
    entries: [hep., vit.]
    examples:
      - on Vit. B12 => on | Vit./Abbreviation | B12

  lettered-words:
    entries: [hep., vit.]
    examples:
      - sentences: [Hx of hep. C., Allergic to penicillin.]

  figure-words:
    entries: [ht, resp, sat, sats, temp, wt]
    examples:
      - Temp. 37.2 => Temp./Abbreviation | 37.2

  sentence-starters:
    entries: [Admitted, Continue, Denies, Discharged, Patient, Plan, Pt, Recommend, Reports, Seen, Started, Will]
    examples:
      - sentences: [Seen by Surg., Plan is rest.]

  giving-words:
    entries: [and, commenced, continue, for, gave, give, of, "on", received, start, started, to, with]
    examples:
      - sentences: [Started on i.v. Lasix today.]

conditions:
  maybe-clipped: (token spelled letter) or @short-words  # allow: replaces

rules:
  - id: dosing-goes-on
    description: A sentence goes on after one of the dosing-abbreviations if a word in capitals follows.
    rule: if @dosing-abbreviations followed by inline Uppercase and not @sentence-starters not ":" then no break after
    examples:
      - sentences: [Give it i.v. TID for a week.]

  - id: route-before-drug
    description: After one of the giving-words, a route leads on to the name of its drug.
    rule: >
      if [i.m., i.v., s.c., s.l.]i preceded by @giving-words inline
      followed by inline Capitalized except @sentence-starters not followed by any ":" then no break after
    examples:
      - sentences: [Gave i.v. Lasix today.]
    counterexamples:
      - Lasix was given i.v. Output rose.

  - id: finding-is-no-title
    description: After a grade, "MR" and "DR" are diseases, and so is "Ca" after an organ.
    rule: >
      if "." preceded by ([has, known, mild, moderate, "no", severe, significant, trace, trivial]i [MR, DR])
      or ((Lowercase except @linking-words) "Ca") glued
      followed by spaced <capital> not in caseless text then break after
    examples:
      - sentences: [Known MR., Echo is due.]
      - sentences: [Mother had breast Ca., Repeat in a year.]

examples:
  - sentences: [Lactate was 5 mmol/L., Echo is due., Spoke to him re. ceiling of care.]
