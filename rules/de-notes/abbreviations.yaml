repositories:
  abbreviations:
    also-capitalized: yes
    # A finding can end in these, so they are among the name-abbreviations below.
    remove: [bds., li., re., neg., pos., path., Pat., Temp., Amp., Susp., Sol.]
    entries: [
      # Titles and letters
      dr., DR., FR., prof., DDr., Prim., Assoz., ltd., Dir., cand., stud., univ.,
      mult., med., hum., pharm., dipl., städt., koll., freundl., frdl., dikt., wh., whft., Vers., Hr., Fr.,
      # Words that lead on to the next
      anschl., aufgr., ausschl., überw., überwieg., vorw., vorwieg., wahrsch., mögl., fragl., mutmaßl., a.e.,
      bzgl., bzw., einschl., entspr., evtl., ggf., inkl., insb., insbes., insg., insges., max., mind., sog., vgl., zzgl.,
      versch., sec., zun., zunehm., zwischenzeitl., minim., maxim., i.R., i.R.d., i.R.v., i.S.e., Verd., Zust.,
      # Anatomy
      Aa., Vv., Nn., Mm., Rr., Ln., Lnn., Nl., Nll., Ligg., Procc., Gl., Gll., Ggl., Ncl., Nucl., Trunc.,
      Artt., Fract., Fiss., Plex., Duct., Mb., Morb.,
      # Adjectives, which stand before their noun
      abd., abdom., adj., adjuv., allerg., ambul., anamn., anat., antibiot., ausf., ausgepr., beg.,
      biochem., card., chir., chron., degen., dermatol., diab., diagn., diast., diastol., diskr., echokard.,
      endosk., entz., entzündl., essent., extrakran., gastroint., geringgr., gyn., gynäk., gynäkol., hämatol., hist., histol.,
      histopathol., hochgr., hypert., idiopath., infekt., inhal., init., insulinpfl., intermitt., intraop., intrakran., isch.,
      kard., kardiol., klin., komb., kompl., kons., konserv., körperl., laborchem., leichtgr., lymph., makrosk.,
      metab., metast., mikrosk., mittelgr., neoadj., nephrol., neurol., neurolog., niedermol., obstr., onkol.,
      operat., ophth., org., orth., orthop., päd., pall., parox., perk., periop., periph., persist., physiol.,
      postop., posttraum., präop., prim., progr., prophyl., psych., psychiatr., psychol., pulm., radiol., reg., rez.,
      rezid., rheum., Rö., röntg., sonogr., subj., obj., sympt., syst., systol., ther., therap., thorak.,
      transösoph., traum., unspez., spez., urol., vasc., vask., veg., ven., zentr., zerebr., cerebr., zytol.,
    ]
    examples:
      - sentences: [Prim. Dr. Lenz empfiehlt niedermol. Heparin.]
      - sentences: ['CHEFARZT IST PROF. DR. MED. LENZ.']

  acronym-twins:
    description: They are abbreviations too, but only as they are written here, since "ASS" and "VES" are acronyms.
    type: Abbreviation
    entries: [Ass., akt., Akt., alk., Alk., ves., Ves., For., Tub.]
    examples:
      - sentences: [Ass. Dr. Lenz gab ASS., Blutungen traten nicht auf.]

  formulas-before-findings:
    description: A diagnosis follows them.
    type: Abbreviation
    entries:
      Z.n.: Zustand nach
      Z.N.: Zustand nach
      z.n.: Zustand nach
      Zn.: Zustand nach
      St.n.: Status nach
      St.p.: Status post
      st.p.: Status post
      ST.P.: Status post
      V.a.: Verdacht auf
      V.A.: Verdacht auf
      Vd.a.: Verdacht auf
      Verd.a.: Verdacht auf
      Vd.: Verdacht
    examples:
      - {text: St.p. Sturz, tokens: St.p./Abbreviation | Sturz, expansions: {St.p.: Status post}}

  routes:
    description: How a drug is given. They stand before a noun, as in "i.v. Antibiose", or last.
    type: Abbreviation
    ignore-case: yes
    entries:
      i.a.: intraarteriell
      i.c.: intrakutan
      i.m.: intramuskulär
      i.th.: intrathekal
      i.v.: intravenös
      p.inh.: per inhalationem
      p.o.: per os
      s.c.: subkutan
      s.l.: sublingual
    examples:
      - {text: Heparin s.c., expansions: {s.c.: subkutan}}

  closing-formulas:
    description: They close a finding or an order.
    type: Abbreviation
    can-end: yes
    entries:
      b.B.: bei Bedarf
      b.Bed.: bei Bedarf
      n.B.: nach Bedarf
      o.B.: ohne Befund
      o.p.B.: ohne pathologischen Befund
      n.W.: nach Westergren
      n.n.bez.: nicht näher bezeichnet
    examples:
      - sentences: [Herz o.B., Lunge frei.]

  name-abbreviations:
    also-capitalized: yes
    entries: [
      # Sides and places
      bds., beids., bilat., li., re., lks., dext., dex., sin., ant., sup., inf., lat., dist., prox., fem., dors., ventr.,
      kaud., caud., kran., cran., int., ext., asc., desc., transv., comm., superf., maj., ipsilat., kontralat.,
      # Adjectives that stand before their noun, or last
      amb., stat., auff., unauff., bek., unbek., befr., diff., dos., erh., ern., erhöh., ges., gesteig., neg., pos.,
      path., pathol., red., regelm., unregelm., regelr., rhythm., arrhythm., seitengl., stgl., symm., vergr.,
      unveränd., vorh., empf., eingeschr., ausr., suff., insuff., nachw., tastb., palp., orient., männl., weibl.,
      # When and how a drug is taken
      tgl., tägl., wö., wöch., wöchentl., stdl., morg., mitt., abds., nü., ret., supp., inh., lok., subling., iv., sc., po.,
      Tr., Tb., Tbl., Tabl., Ftbl., Filmtbl., Drg., Kps., Kaps., Trpf., Tropf., Gtt., gtt., Amp., Lsg., Susp., Sol., Ungt., Inj.,
      Inf., Perf., Btl., Pfl., Bed., I.E., Einh.,
      # Nouns
      Pat., pat., Pt., Abbr., Anam., Anst., Aufn., Ausk., Bef., Beh., Behandl., Beschw., Bel., Entl., Erkr., Extr., Extrem.,
      Frakt., Freq., Funkt., Geb.-Dat., Gew., Ind., Kontr., Konz., Lj., LJ., Medik., Nachunters., Quot.,
      Sens., Sympt., Syndr., Temp., Unters., Untersuch., Vorst., Wdh., Wv., Zi., Eb., Kl., Tg., Wch.,
      # Eyes
      sph., cyl., zyl., dpt., pdpt.,
    ]
    examples:
      - sentences: [Schmerzen im re. Knie und Erguss li., Keine Rötung.]

  figure-words:
    entries: [grad, segm, st, stad, zyk]
    remove: [z]
    examples:
      - COPD Stad. III => COPD | Stad./Abbreviation | III

  lettered-words:
    entries: [
      Vit., Hep., child, child-pugh, faktor, forrest, gold, grad, influenza, protein, stanford, station, streptokokken,
      troponin, weber, blutgruppe, cystatin, penicillin, cyclosporin, ciclosporin, mitomycin, amphotericin,
    ]
    examples:
      - sentences: [Fraktur Typ Weber B., Gips angelegt.]

  sentence-starters:
    entries: [
      Aktuell, Anamnestisch, Ansonsten, Beidseits, Darunter, Diesbezüglich, Empfohlen, Erneut, Fremdanamnestisch,
      Hierunter, Histologisch, Initial, Intraoperativ, Keinen, Keinerlei, Klinisch, Laborchemisch, Nebenbefundlich,
      Postoperativ, Präoperativ, Radiologisch, Sonographisch, Sonografisch, Subjektiv, Weiter, Weiters, Zusammenfassend,
    ]
    examples:
      - sentences: [Erguss bds., Sonographisch kein Aszites.]

conditions:
  noun: (Capitalized or Uppercase or Hyphenated) except @sentence-starters

transducers:
  - id: academic-title
    description: An Austrian title may have a feminine ending after its period.
    spelled: '[Dr, Mag, Prof, Prim, Doz], ".", [in, a], optional "."'
    whole-word: yes
    type: Abbreviation
    examples:
      - Mag.a Lenz => Mag.a/Abbreviation | Lenz

rules:
  - id: spaced-formula  # allow: shadowed, no-example
    description: The formulas may have a space inside, as "Z. n." has, and be typed in capitals.
    rule: >
      if ([Z., Zust.]i "n."i) or ([V., Vd., Verd.]i "a."i) or ("St."i [p., n.]i) followed by inline or wrapped
      then no break inside, no break after

  - id: short-form-goes-on  # allow: shadowed, no-example
    description: Every noun is capitalized, so only one of the sentence-starters shows that these have ended a sentence.
    rule: >
      if @name-abbreviations or @routes or @formulas-before-findings followed by inline Word or Mixture or Number
      not followed by <starter> not in caseless text then no break after

  - id: short-form-after-article
    description: After an article they go on before a small word, even on the next line.
    rule: if @name-abbreviations preceded by @words-before-ordinals followed by <small> then no break after
    examples:
      - text: "Danach konnte die Pat.\nfrei gehen."
        sentences: ["Danach konnte die Pat.\nfrei gehen."]

  - id: side-after-noun
    description: A side closes its finding if the noun and its article stand before it.
    rule: >
      if [li., re., lks.] preceded by @words-before-ordinals Lowercase? <noun> followed by inline Capitalized
      then break after
    examples:
      - sentences: [Schmerzen im Knie re., Röntgen ohne Fraktur.]
    counterexamples:
      - Schmerzen im re. Knie.

  - id: both-sides-after-noun
    description: '"bds." closes its finding after any noun.'
    rule: if [bds., beids.] preceded by <noun> followed by inline Capitalized then break after
    examples:
      - sentences: [Ödeme bds., Pulse tastbar.]

  - id: end-of-order
    description: A route or "tgl." closes an order whose drug and dose stand before it.
    rule: >
      if @routes or [tgl., tägl.] preceded by <noun> Number Unit (Number "x")? followed by inline Capitalized
      then break after
    examples:
      - sentences: [Heparin 5000 IE s.c., Kontrolle in drei Tagen.]
    counterexamples:
      - Sie erhielt 2 g i.v. Ceftriaxon.

  - id: short-form-before-label
    description: They also end one before a word with a colon.
    rule: >
      if @name-abbreviations or @routes not preceded by newline or SentenceEnd or @linking-words
      followed by inline Capitalized glued ":" then break after
    examples:
      - sentences: [Klopfschall sonor bds., 'Nierenlager: frei']

examples:
  - sentences: [Wir geben 2 Tbl. Ibuprofen und 1 Amp. Keppra.]
  - sentences: [AUFNAHME BEI V. A. PNEUMONIE.]
