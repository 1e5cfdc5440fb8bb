# Words that were cut short and that no list has. A German word is cut before a vowel, so it ends in a consonant.
repositories:
  doubtful-short-forms:
    entries: [
      mm, cm, ml, mg, kg, g, l, h, art, mal, norm, op, organ, post, rezidiv, intern, sek,
    ]
    examples:
      - sentences: [Der Herd misst 3 cm. im Durchmesser.]

  cut-endings:
    entries: [b, c, d, f, g, h, k, l, m, "n", p, r, s, t, v, w, x, z, ö, ü]
    examples:
      - sentences: [Die Herzfrequenzvariab. war eingeschränkt.]

  whole-endings:
    entries: [
      en, ern, eln, er, em, es, el, ung, ang, ing, keit, heit, schaft, ion, tät, nis, us, um, is, enz, anz, ent, ant,
      ich, isch, ig, bar, los, sam, haft, voll, end, iv, ös, är, ell, ial, nal, mal, ral, tal, sal, bil, ril,
      rt, elt, gt, bt, ft, mt, zt, ßt, sst, cht, hlt, hnt, llt, ppt, ckt, det, tet, net, rkt, nnt, eint, ilt, olt,
      ein, schmerz, druck, fund, stand, lauf, bruch, fall, schlag, gang, zug, guss, fluss, riss, weis, reiz, puls,
      arm, hand, fuß, kopf, hals, bauch, haut, blut, herz, zeit, tag, jahr, bild, wert, arzt, haus, gramm, infekt,
      infarkt, tumor, syndrom, zinom, atom, urin, stuhl, sturz, durst, wand, raum, gelenk,
    ]
    examples:
      - Starker Kopfschmerz. leichte Übelkeit => Starker | Kopfschmerz | . | leichte | Übelkeit

  whole-words:
    entries: [
      ab, an, auf, aus, vor, nach, mit, durch, fort, statt, teil, dar, hin, weg, zurück, ist, sind, war, hat, wird, kann,
      soll, muss, kam, gab, geht, gut, warm, kalt, klar, glatt, prall, hart, schwach, stark, wach, hoch, tief, akut, intakt,
      links, rechts, morgens, mittags, abends, nachts, mehr, noch, auch, schon, jetzt, oft, uns, ihm, ihr, ihn, dort,
      alt, gesund, weiß, rot, rund, spät, früh, appetit, labor, schlaf, angst, kraft, milz, darm, mund, ohr, brust,
    ]
    examples:
      - Schmerzen morgens. leichte Rötung => Schmerzen | morgens | . | leichte | Rötung

  continuing-words:
    entries: [und, oder, sowie, bzw., pro, je, bis, groß, große, großer, großen, lang, gross, täglich, tgl.]
    examples:
      - sentences: [DER HERD IM OBEREN POL DER RECHTEN NIERE IST 3 CM. GROSS UND GLATT BEGRENZT.]

  small-starters:
    entries: [kein, keine, keinen, keinerlei, wir, ich, er, es, insgesamt, ansonsten, außerdem, zudem, danach, daher]
    examples:
      - sentences: [Rauschen im Innenohr., kein Schwindel.]

  adjective-stems:
    description: What is left of an adjective without its -isch, -iv, -ig, -är, -end or -ierend.
    lookup-only: yes
    entries: [
      iat, lat, nat, mat, perat, nerat, ukt, trikt, lekt, ress, lyt, ept, grad, förm, strahl, vask, kul, skop, graph,
      path, äm, seit, dos,
    ]

  clipped-word-ends:
    description: No whole word ends in one, so a word or a compound that does keeps its period.
    lookup-only: yes
    entries: [
      tbl, kps, lsg, trpf, stör, insuff, freq, frakt, erkr, unters, entz, beschw, syndr, rhythm, abltg, ableit, deg,
      therap, diagn, temp, funkt, transpl, phol, thol, olog, iol, ogr, metr, gr, pfl, jähr, stdl, chir,
      -u, -Nr, -Anst, -Quot, -Perf, -Schw, -Kontr, -Dat, -Abt, -Vers,
    ]
    examples:
      - die Fall-Nr. der Schlaftbl. => die | Fall-Nr./Abbreviation | der | Schlaftbl./Abbreviation

conditions:
  all-small: token spelled (small letters and "-")

spellings:
  short-part: 2 to 14 letters, ".", hyphen

transducers:
  - id: compound-of-short-forms
    description: A compound may have parts that were cut short.
    spelled:
      - 1 to 3 short-part, (2 to 5 letters) not ending with @whole-endings, "." not followed by "."
      - 1 to 3 short-part, letter, word, up to 3 (hyphen, word)
    not-after: letter or digit
    type: Abbreviation
    examples:
      - LZ.-EKG bei ton.-klon. Anfall => LZ.-EKG | bei | ton.-klon. | Anfall

  - id: age
    description: '"55-j." is short for "55-jährig".'
    spelled: 1 to 3 digits, optional hyphen, [j, jähr, jhr], "."
    not-after: letter or digit
    type: Abbreviation
    priority: 1
    examples:
      - 55-j. Patientin => 55-j./Abbreviation | Patientin

rules:
  - id: clipped-word-end
    description: A word that ends in one of the clipped-word-ends keeps its period.
    rule: if (Word or Mixture) ending with @clipped-word-ends glued "." then join as Abbreviation
    examples:
      - sentences: [Keine sonomorphol. Auffälligkeit.]

  - id: adjective-after-article
    description: After an article or a preposition, a small word with no ending is an adjective that was cut short.
    rule: >
      if <all-small> and (<cut-word> or @doubtful-short-forms) glued "."
      preceded by @words-before-ordinals or [bei, für, keine, mit, nach, ohne, unter, von, wegen, zu] or @abbreviations
      followed by inline <noun> then join as Abbreviation
    examples:
      - sentences: [Zeichen einer spast. Bronchitis.]
    counterexamples:
      - Wir sprachen mit ihm. Kontrolle folgt.

  - id: cut-adjective
    description: Anywhere, a small word that ends in one of the adjective-stems goes on to its noun.
    rule: >
      if <all-small> ending with @adjective-stems glued "." followed by inline <noun> then join as Abbreviation
    examples:
      - sentences: [Dyspnoe und obstrukt. Ventilationsstörung.]

  - id: opening-short-form
    description: One of the doubtful-short-forms is no whole sentence, so at the start of one it is an abbreviation.
    rule: >
      if Capitalized and @doubtful-short-forms glued "." preceded by newline or SentenceEnd or Separator or Dash
      followed by inline Word then join as Abbreviation
    examples:
      - sentences: ['Risiken: Art. Hypertonie']

  - id: one-letter-word
    description: A small letter with a period is short for a word such as "mit" or "bei", unless it is a unit.
    rule: >
      if (token spelled small letter) glued "." preceded by (Word or Abbreviation or ",") spaced
      followed by inline Word except @sentence-starters then join as Abbreviation
    examples:
      - sentences: [Novalgin b. Bedarf m. Wasser]
    counterexamples:
      - Sie nahm 2 g. Fieber trat nicht auf.

  - id: vessel-or-nerve
    description: The letter of an artery, a vein, a nerve or a muscle goes on with its Latin name.
    rule: if [A, V, "N", M] inline "." followed by inline <small> then no break after
    examples:
      - sentences: [Verschluss der A . cerebri media]
      - sentences: [Palpation der A. fem. links]

  - id: stray-period
    description: Who writes whole sentences starts them with a capital, so before a small word a period ends none.
    rule: >
      if "." preceded by (inline not SentenceEnd){7} followed by inline spaced <small-word> not in caseless text
      then no break after
    examples:
      - sentences: [Da er unter einer schweren Störung des Gedächtnisses leidet. braucht er Hilfe.]
    counterexamples:
      - Starker Kopfschmerz. leichte Übelkeit

  - id: word-end-before-starter
    description: An abbreviation of either kind can still end a sentence.
    rule: if Abbreviation except @abbreviations or @formulas-before-findings followed by inline <starter> then maybe break after
    examples:
      - sentences: [Er hat eine Herzinsuff., Die Beine sind schlank.]
