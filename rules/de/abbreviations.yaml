repositories:
  abbreviations:
    entries: [
      # Titles
      Dipl., Dipl.-Inf., Dipl.-Ing., Dipl.-Kfm., Dipl.-Psych., Dr.-Ing., Priv.-Doz., Univ.-Prof., Doz., Dres., Fa., Fam.,
      Fr., Frhr., Frl., Hl., hl., Hr., Hrn., Ing., Kfm., Mag., Mr., Mrs., Ms., Pfr., St., dent., h.c., habil., jur.,
      med., nat., oec., phil., rer., theol., vet.,
      # Given names
      Ch., Friedr., Heinr., Joh., Ph., Th., Wilh.,
      # Words that lead on to the next
      abzgl., allg., Allg., Betr., betr., bes., bspw., Bspw., bzgl., Bzgl., bzw., Bzw., ca., Ca., d., dt., Dt., ehem.,
      Ehem., eig., eigtl., einschl., entspr., ev., evang., evtl., Evtl., exkl., geb., Geb., Gebr., gegr., gem., Gem.,
      gen., gest., gez., ggf., Ggf., ggfs., ggü., gr., Gr., grds., incl., inkl., Inkl., insb., insbes., insg., kath.,
      Kath., kgl., kl., Kl., lfd., lt., Lt., max., mind., Mind., mtl., n., od., rd., resp., sog., Sog., u., urspr.,
      v., verh., verw., vgl., Vgl., vorm., wg., Wg., z., zit., zus., zw., zzgl., zzt., Zzt.,
      # The same, of several words
      b.z.w., d.h., D.h., i.A., i.d.F., i.d.R., I.d.R., i.H.v., i.S., i.S.d., i.S.v., i.V., i.V.m., o.g., s.g., v.a.,
      V.a., z.B., Z.B., zB., z.Bsp., z.H., z.Hd., z.N., Z.n., z.T., Z.T., z.Z., z.Zt.,
      # Languages
      ahd., amerik., arab., brit., engl., franz., frz., griech., hebr., ital., jap., lat., mhd., österr., röm.,
      röm.-kath., russ., schweiz.,
      # References
      Abb., Abschn., Abt., Anh., Anl., Anm., Az., Bd., Bde., Bek., Beschl., BGBl., Bl., Bsp., Buchst., Drs., Erl.,
      GVBl., Halbs., Hrsg., hrsg., Hg., hg., Hs., Jg., Kap., Kto., lit., Nr., Nrn., Pkt., Rdn., Rdnr., Rn., Rspr., Rz.,
      Slg., Tel., Tz., Übers., übers., Urt., Verf., Ziff.,
      # Medicine
      Amp., art., Art.-Nr., bds., chron., Diag., li., Lig., neg., Pat., path., pos., Proc., re., Rp., Sol., Susp., Temp., Vit.,
    ]
    examples:
      - Hr. Roth bzw. Fr. Lenz => Hr./Abbreviation | Roth | bzw. | Fr. | Lenz

  final-abbreviations:
    entries: [
      a.a.O., ebd., Ebd., dgl., m.w.N., pp., usf., usw., u.s.w., u.ä., u.Ä., o.ä., o.Ä., u.v.a., u.v.m., uvm., al.,
    ]
    examples:
      - Brot usw. Dann ging er. => Brot | usw./Abbreviation || Dann | ging | er | .

  name-abbreviations:
    description: A noun may follow ("5 Mio. Euro"), so they end a sentence only before a sentence starter.
    entries: [
      Mio., Mill., Mia., Mrd., Tsd., Std., Min., min., Sek., sek., Stk., Stck., Pfd., Pf., Ct., Proz., Tbl., Tabl., Kps.,
      Btl., Pck., Msp., Essl., Teel., Einw., Pers., Zi., Whg., MwSt., Mwst., USt.,
      Jh., Jhd., Jhdt., Jahrh., Chr., v.Chr., n.Chr., Jan., Feb., Febr., Apr., Aug., Sep., Sept., Okt., Nov., Dez.,
      Mo., Di., Mi., Do., Sa., Wo., Mon., f., ff., Bekl., Aufl., Ausg., Co., Corp., jr., Sen., sen., jun., e.V., e.K., a.D.,
      Str., Pl., Hbf., Bhf., Bez., Kr., Krs., Lkr., Univ., Inst., Ges., Verw., Red., Vors., stv., stellv.,
    ]
    examples:
      - 5 Mio. Euro => 5 | Mio./Abbreviation | Euro

  figure-words:
    entries: [abs, art, fol, mob, no, s, tab, z]
    examples:
      - nach Abs. 3 S. 2 => nach | Abs./Abbreviation | 3 | S./Abbreviation | 2

  lettered-words:
    entries: [anhang, anlage, block, gebäude, gruppe, haus, kategorie, klasse, plan, stadium, teil, typ, variante, zone]
    examples:
      - Es gilt Plan B. Zweifel bleiben. => Es | gilt | Plan | B | . || Zweifel | bleiben | .

transducers:
  - id: clipped-adjective
    description: Adjectives in -lich are cut after the l ("ärztl."). Whole words end in -el, -hl, -ll or -rl instead.
    spelled: 1 to 24 small letters, one of "bdfgkmnstzß", "l."
    not-before: letter or digit or "."
    type: Abbreviation
    examples:
      - auf ärztl. Rat => auf | ärztl./Abbreviation | Rat
    counterexamples:
      - Das ist toll.

  - id: street
    description: A name that ends in "str." is a street.
    spelled: capital, (2 to 40 (letter or hyphen or (".", hyphen))) ending with one of "sS", "tr."
    type: Abbreviation
    examples:
      - Goethestr. 5 => Goethestr./Abbreviation | 5
      - Max-Planck-Str. 7 => Max-Planck-Str. | 7

  - id: hyphenated-abbreviation
    description: Two abbreviations with a hyphen between them are one.
    spelled: capital, up to 4 small letters, ".", hyphen, capital, up to 2 small letters, "."
    not-before: optional hyphen, letter or digit
    type: Abbreviation
    examples:
      - Mo.-Fr. bei H.-J. Roth => Mo.-Fr./Abbreviation | bei | H.-J. | Roth

rules:
  - id: spaced-abbreviation
    description: The rest of "z. B.", "u. a." and "i. d. R." keeps its period.
    rule: >
      if (token spelled letter) or [Zt, Hd] glued "." preceded by (token spelled (letter, ".")) spaced
      then join as Abbreviation
    examples:
      - Tiere, u. a. Igel => Tiere | , | u. | a./Abbreviation | Igel

  - id: letter-abbreviation
    description: A letter keeps its period before another such letter or a small word, as in "i. d. R." and "m. E.".
    rule: >
      if (token spelled letter) glued "." preceded by spaced or OpenBracket
      followed by ((token spelled letter) glued ".") or (token spelled (letter, ".")) or Lowercase
      then join as Abbreviation
    examples:
      - gilt i. d. R. nicht => gilt | i./Abbreviation | d. | R. | nicht

  - id: see-reference
    description: '"s." is short for "siehe", but after a number it is seconds.'
    rule: if "s" glued "." preceded by (not Number spaced) or OpenBracket then join as Abbreviation, no break after
    examples:
      - Näheres s. Anlage => Näheres | s./Abbreviation | Anlage
    counterexamples:
      - Es dauert 5 s. Dann piept es.

  - id: spaced-abbreviation-goes-on
    description: No sentence ends in "z. B.", "z. T.", "d. h." or "v. a.".
    rule: if ("z."i "B." or "T.") or ("d."i "h.") or ("v."i "a.") then no break after
    examples:
      - sentences: [Er liest z. B. Die Zeit.]

  - id: unlisted-abbreviation
    description: Before a small word, one that ends as few whole words do is an abbreviation, if the writer uses capitals.
    rule: >
      if (token spelled (1 to 8 letters, one of "bdfghkmprvz" not ending with [em, er, ch]))
      or (token spelled (capital, up to 5 small letters, "l")) or "So" glued "."
      preceded by <capital> (not SentenceEnd){0,12} followed by (spaced Lowercase) or ","
      then join as Abbreviation
    examples:
      - Die Verhandlg. ruht => Die | Verhandlg./Abbreviation | ruht
    counterexamples:
      - Das Essen war gut. nur teuer

  - id: initial-i
    description: '"I." is an initial between a small word and a surname.'
    rule: if "I" glued "." preceded by (Lowercase or ",") spaced followed by <surname> then join as Abbreviation
    examples:
      - von I. Kant => von | I./Abbreviation | Kant
