repositories:
  abbreviations:
    entries: [
      Mr., Mrs., Ms., Mx., Messrs., Mme., Mlle., Drs., Profs., Asst., Assoc., Atty., Supt., Insp., Det., Fr., Msgr.,
      Rev., Revd., Hon., Rt., Sen., Sens., Rep., Reps., Gov., Pres., Amb.,
      Gen., Col., Maj., Lt., Lieut., Sgt., Cpl., Pvt., Capt., Cmdr., Adm., Brig.,
      PS., ps., MR., MRS., DR., mr., mrs., dr., prof., Mt., Mts., Ste., Attn., attn.,
      approx., Approx., ca., Cf., e.g., E.g., eg., Eg., i.e., I.e., ie., esp., Esp., viz., v., Vs., incl., excl.,
      a.k.a., aka., w.r.t., P.S., P.P.S., p.s., N.B., P.O., N°., Nº.,
    ]
    examples:
      - Mr. Ng, i.e. Jo => Mr./Abbreviation | Ng | , | i.e. | Jo

  final-abbreviations:
    entries: [
      al., ibid., Ibid., seq., misc., resp., dept., govt., intl., mgmt., asst., appt., acct., avg., qty., pkg.,
      Jan., Feb., Apr., Aug., Sep., Sept., Oct., Nov., Dec., Tue., Tues., Thu., Thur., Thurs., Fri.,
    ]
    examples:
      - by Sept. 4 => by | Sept./Abbreviation | 4

  name-abbreviations:
    entries: [
      inc., INC., Corp., corp., CORP., Co., Cos., ltd., LTD., Pty., PVT., Bros., Mfg., Assn., Intl., Natl.,
      Dept., Univ., Inst., Govt., Sr., Esq., Ph.D., Ph.Ds., D.Phil., M.Phil., B.Sc., M.Sc., Ed.D., LL.B., LL.M.,
      St., st., Ft., Ave., ave., Blvd., Rd., Ln., Hwy., Pkwy., Sq., Bldg.,
      Ariz., Calif., Colo., Conn., Fla., Kan., Ky., Md., Mich., Minn., Mont., Neb., Nev., Okla., Tenn., Tex., Va., Vt.,
      Wis., Wyo., Ont., Cir., Ct., Supp., Stat., Crim., Civ., Yahoo!,
    ]
    examples:
      - sentences: [Acme Corp. President Jo Ng spoke.]

  short-words:
    description: They are abbreviations only when the sentence plainly goes on after the period.
    lookup-only: yes
    entries: [
      abbr, abbrev, adj, adv, alt, anon, assoc, cit, co, coll, comp, conf, cont, cu, def, deg, dist, div, doz, ed, eds,
      encl, eng, esq, est, et, fl, ft, gal, gen, hr, hrs, id, Id, inst, jr, lat, lb, lbs, lib, lit, loc, max, min, mins,
      mo, mos, op, orig, oz, pl, pop, prev, pt, pts, qt, ref, reg, rep, resp, rev, sec, secs, sq, sr, std, syn, tbsp,
      temp, trans, tsp, univ, usu, wk, wks, wt, yd, yds, yr, yrs,
      Ala, Ark, Del, Ga, Ill, Ind, La, Mass, Miss, Mo, Ore, Pa, Wash, Mon, Wed, Sat, Mar, Jun, Jul,
    ]
    examples:
      - add 2 gal. of oil => add | 2 | gal./Abbreviation | of | oil

  figure-words:
    entries: [
      app, apt, art, arts, bk, cat, ch, chap, chaps, cl, col, cols, eq, eqn, eqns, eqs, est, ex, ext, figs, fn,
      no, nos, nr, op, para, paras, pat, pg, pt, ref, refs, rm, rs, sec, secs, sect, ser, supp, suppl, tab, tbl,
      tel, ver, vols, mon, wed, mar, jun, jul,
    ]
    examples:
      - bus no. 17 => bus | no./Abbreviation | 17
    counterexamples:
      - I said no. He left.

  unclosed-abbreviations:
    description: Their last period is often left off.
    entries: [e.g, i.e, a.m, p.m, a.k.a, u.k, u.s, Ph.D]
    examples:
      - soft, i.e not hard => soft | , | i.e | not | hard

rules:
  - id: short-word
    description: One of the short-words keeps its period where the sentence plainly goes on.
    rule: >
      if @short-words glued "." followed by (spaced Lowercase or Dash or "vs.") or "," or ";" or ":"
      then join as Abbreviation
    examples:
      - a 6 oz. jar => a | 6 | oz./Abbreviation | jar
      - sentences: [It took 3 hrs. vs. 5 before.]
    counterexamples:
      - It is 6 ft. We measured it.

  - id: weekday-before-date
    description: A day that is also a word keeps its period before a date.
    rule: >
      if [Mon, Wed, Sat, Sun] glued "." not preceded by "the"i
      followed by Integer or (token spelled (capital, small letters, optional ".") Integer) then join as Abbreviation
    examples:
      - on Sat. Oct. 3 => on | Sat./Abbreviation | Oct. | 3
    counterexamples:
      - It orbits the Sun. Apollo 8 did not.

  - id: numbered-document
    description: The short name of a kind of document keeps its period before "No.".
    rule: >
      if [App, Appl, Doc, Lic, Pat, Pub, Reg, Ser] glued "." followed by [No, No., Nos, Nos.] or ("(" Uppercase ")")
      then join as Abbreviation
    examples:
      - U.S. Pat. No. 123 => U.S. | Pat./Abbreviation | No. | 123

  - id: degrees-before-scale
    description: '"deg" keeps its period before the letter of a scale.'
    rule: if "deg" glued "." followed by [C, F, K] then join as Abbreviation
    examples:
      - at 20 deg. C today => at | 20 | deg./Abbreviation | C | today

  - id: word-without-vowels
    description: A short word with no vowel keeps its period before a word in small letters.
    rule: >
      if Lowercase spelled (3 to 5 of "bcdfghjklmnpqrstvwxz")
      except [btw, dvd, hmm, hmmm, hmmmm, pls, plz, ppl, thx, wtf]
      glued "." followed by spaced Lowercase then join as Abbreviation
    examples:
      - the mgr. left => the | mgr./Abbreviation | left

  - id: feet-and-inches
    description: '"ft" and "in" keep their period after a number, where the sentence goes on.'
    rule: >
      if "ft" or "in" glued "." preceded by Number followed by Lowercase or (Number "in") then join as Abbreviation
    examples:
      - 5 ft. 3 in. tall => 5 | ft. | 3 | in./Abbreviation | tall

  - id: book-before-verse
    description: The short name of a book keeps its period before a chapter and verse.
    rule: >
      if token spelled (capital, 1 to 4 small letters) glued "."
      followed by token spelled (digits, ":", digits) not [am, am., a.m, a.m., pm, pm., p.m, p.m.]i
      then join as Abbreviation
    examples:
      - see Phil. 4:8. => see | Phil./Abbreviation | 4:8 | .

  - id: circa
    description: The letters for born, about, died, reigned and flourished keep their period before a year.
    rule: >
      if [b, c, d, r, fl] glued "." preceded by spaced or "(" followed by token spelled (3 to 4 digits, optional "s")
      then join as Abbreviation
    examples:
      - built c. 1350 => built | c./Abbreviation | 1350
