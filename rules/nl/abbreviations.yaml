repositories:
  abbreviations:
    also-capitalized: yes
    entries: [
      # Titles
      dhr., mevr., mw., mej., dr., drs., ir., mr., prof., ds., mgr., bc., jhr., jkvr., kard., lt.,
      sgt., weth., dir., secr., voorz., fam., gebr., Mrs., Ms., St., Th., Ph., Joh., Jac., Fr.,
      # References
      art., artt., afb., afd., afl., blz., dl., fig., hfst., hfdst., hst., jg., jrg., nr., nrs., p., pag., pp.,
      tel., red., ed., uitg., vert., vgl.,
      # Words that lead on to the next
      bijv., bv., bvb., vb., ca., cq., c.q., d.d., d.i., d.m.v., dmv., d.w.z., dwz., evt., excl., incl., geb., gem.,
      i.c., i.h.b., i.o.v., i.p.v., ipv., i.s.m., i.t.t., i.v.m., ivm., m.a.w., m.b.t., mbt., m.b.v., m.i.v., m.m.v.,
      m.n., m.u.v., n.a.v., nl., o.a., oa., o.b.v., o.l.v., o.m., o.v.v., ong., plm., resp., t.a.v., t.b.v., t.g.v.,
      t.h.v., t.n.v., t.o.v., t.w., t.w.v., v., v.d., v.a., vnl., z.g., zg., zgn., zn., adm., N.B., P.S.,
    ]
    examples:
      - Vraag bijv. mevr. Smit => Vraag | bijv./Abbreviation | mevr./Abbreviation | Smit

  final-abbreviations:
    also-capitalized: yes
    entries: [
      enz., etc., e.a., e.d., e.e.a., e.v., e.v.a., e.o., c.s., a.s., jl., j.l., a.u.b., s.v.p., n.v.t., z.o.z.,
      z.s.m., v.Chr., n.Chr., Chr., v.C., n.C., ibid., inw., mld., mln., mrd., pct., sec., jr., sr., febr., feb., mrt.,
      apr., jun., jul., aug., sep., sept., okt., nov., dec.,
    ]
    examples:
      - Koop brood, kaas enz. Daarna eten we. => Koop | brood | , | kaas | enz./Abbreviation || Daarna | eten | we | .

  name-abbreviations:
    entries: [ing., Ing., B.V., N.V., b.v., n.v., v.o.f., v.z.w., Bros., Co., Corp.]
    examples:
      - Smit & Co. verkoopt => Smit | & | Co./Abbreviation | verkoopt

  figure-words:
    entries: [bijl, di, do, f, fl, jan, ma, max, min, no, par, tab, vr, wo, za]
    examples:
      - max. 30 personen => max./Abbreviation | 30 | personen

  lettered-words:
    entries: [
      bijlage, categorie, groep, klasse, letter, plan, poule, punt, rijbewijs, serie, type, vitamine, zone,
    ]
    examples:
      - Neem vitamine C. Anna niet. => Neem | vitamine | C | . || Anna | niet | .
