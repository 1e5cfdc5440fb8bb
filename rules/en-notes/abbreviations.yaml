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
      eval, ext, fx, hosp, hx, inc, incr, inf, inj, lt, med, meds, mod, neg, nl, norm, occ, palp, pos, post, prob,
      proph, pts, pulm, rt, rx, sig, sol, sup, supp, surg, susp, sx, tab, tabs, trop, tx,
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

rules:
  - id: dosing-goes-on
    description: A sentence goes on after one of the dosing-abbreviations if a word in capitals follows.
    rule: if @dosing-abbreviations followed by inline Uppercase and not @sentence-starters not ":" then no break after
    examples:
      - sentences: [Give it i.v. TID for a week.]
