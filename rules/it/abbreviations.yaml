repositories:
  abbreviations:
    also-capitalized: yes
    entries: [
      # Titles
      sig., sigg., sig.ra, sig.na, sig.re, dott., dott.ssa, dr., dr.ssa, prof., proff., prof.ssa, avv., avv.ti, ing.,
      arch., geom., rag., on., sen., dep., cav., comm., mons., card., rev., gen., Col., cap., magg., ten., serg.,
      amm., pres., segr., ass., cons., egr., gent., gent.mo, gent.ma, gent.mi, ill.mo, ill.ma, chiar.mo,
      preg.mo, spett., spett.le, Mr., Mrs., Ms., St., Fr., SS., f.lli,
      # Addresses
      p.za, p.zza, p.le, v.le, c.so, l.go, loc., fraz., prov., tel., cell., ind., c.a., c.p., c.f., c/o, c/c,
      # References and the law
      art., artt., all., capp., cfr., cit., cod., coll., cost., cpv., d.lgs., D.Lgs., d.l., d.m., d.p.r., D.P.R.,
      decr., delib., disp., ed., edd., es., fasc., fig., figg., lett., lgs., n., nn., nr., num., op., ord., p.,
      pag., pagg., pp., prot., reg., rif., sent., sez., suppl., tab., tav., tavv., tit., trad., v., vd., vol.,
      voll., vv., Cass., Trib.,
      # Words that lead on to the next
      p.es., c.d., ca., ns., vs., fam., ist., univ., dip., uff., soc., az., N.B., P.S.,
    ]
    examples:
      - Il dott. Neri e la Sig.ra Gallo => Il | dott./Abbreviation | Neri | e | la | Sig.ra/Abbreviation | Gallo

  final-abbreviations:
    also-capitalized: yes
    entries: [
      ecc., etc., a.C., d.C., a.c., d.c., a.C, d.C, seg., segg., sg., sgg., ss., ibid., id., ab., abb.,
      civ., pen., proc., c.c., c.p.c., c.p.p., s.m.i., p.v., c.m., c.s., q.b., s.l.m., n.d.r., N.d.R., N.d.T., N.d.A.,
      mln., mld., gg., lun., mart., merc., giov., ven., sab., dom., genn., feb., febb., febbr., apr., giu., lug., sett.,
      ott., nov., dic., sp., spp.,
    ]
    examples:
      - Morì nel 44 a.C. Ottaviano gli successe. => Morì | nel | 44 | a.C./Abbreviation || Ottaviano | gli | successe | .

  name-abbreviations:
    entries: [sec., secc., Bros., Co., Corp., S.p.A., S.p.a., s.p.a., S.r.l., s.r.l., S.n.c., s.n.c., S.a.s., s.a.s.]
    examples:
      - la Neri & Co. vende => la | Neri | & | Co./Abbreviation | vende
      - sentences: [Visse nel sec. XIX.]

  figure-words:
    entries: [al, c, co, col, doc, f, ff, gr, int, kg, km, l, mar, min, mq, mt, n, par, t]
    examples:
      - la l. 241 => la | l./Abbreviation | 241

  lettered-words:
    entries: [
      allegato, categoria, classe, epatite, fascia, fattore, gruppo, lettera, linea, piano, punto, raggi, serie,
      tabella, tipo, vitamina, zona,
    ]
    examples:
      - Gioca in serie B. Rossi no. => Gioca | in | serie | B | . || Rossi | no | .
