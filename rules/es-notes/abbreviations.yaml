repositories:
  abbreviations:
    also-capitalized: yes
    remove: [CC.]  # cubic centimetres
    entries: [
      # Titles and places
      dr., DR., SR., dra., dres., dras., sr., sra., srta., dña., prof., lic., fdo., Hosp., Serv.,
      # Words that lead on to a name
      ác., ÁC., ac., enf., sd., sde., sínd., sind., síndr., vit., hep., lig., Coleg., VS.,
    ]
    examples:
      - sentences: [Toma ác. Fólico por enf. de Crohn y Sd. Sjögren.]
      - sentences: [LO VIO EL SR. PAZ.]

  final-abbreviations:
    also-capitalized: yes
    entries: [
      # Sides and places
      ant., inf., sup., lat., bilat., unilat., ext., int., dist., prox., dch., dcho., dcha., dchos., dchas., der.,
      izq., izdo., izda., izqdo., izqda., izdos., izdas.,
      # Adjectives
      abd., abdom., card., cardiol., clín., crón., diast., sist., dig., gral., ginec., intest., musc., neg., pos., neurol.,
      norm., patol., perif., pulm., quir., resp., urin., urol., vasc., irreg., reg., mod., prob., bact., aprox., máx., mín.,
      # When and how a drug is taken
      comp., comps., cp., cáp., cáps., caps., amp., iny., gts., gtas., sob., inh., susp., tab., tabl., cda., cdta., ud., uds.,
      hr., hrs., hs., sem., seg., mgr., mgrs., mgs., grs., cms., mms., mts., kgs., lts.,
      # Nouns
      admón., antec., ausc., diag., dg., dgco., dx., evol., expl., explor., frec., fx., hab., hx., ingr., insuf., interv.,
      medic., obs., pac., pcte., pte., qx., rx., sat., sdr., sint., temp., trat., tto., ttos., tx., urg., cols.,
    ]
    examples:
      - Flanco dcho. No fiebre. => Flanco | dcho./Abbreviation || No | fiebre | .

  routes:
    description: How a drug is given.
    type: Abbreviation
    ignore-case: yes
    can-end: yes
    entries:
      e.v.: endovenoso
      i.m.: intramuscular
      i.v.: intravenoso
      s.c.: subcutáneo
      s.l.: sublingual
      v.o.: vía oral
    examples:
      - {text: omeprazol v.o., expansions: {v.o.: vía oral}}

  shorthand:
    description: Abbreviations with a slash or a sign are one token.
    type: Abbreviation
    ignore-case: yes
    entries: [y/o, +/-, a/c, c/c, r/c, s/c, s/p, d/c, d/t, m/c, N/V, Tª, T.ª, Tº, T°]
    examples:
      - tos y/o Tª alta => tos | y/o | Tª/Abbreviation | alta

  lettered-words:
    entries: [
      vit., hep., anfotericina, child, ciclosporina, citocromo, estadio, estadío, factor, grado, influenza, mitomicina,
      penicilina, proteína, péptido, troponina, virus, inmunoglobulina, linfocitos, células, onda, ondas, rayos, figura,
      grupo, sanguíneo,
    ]
    examples:
      - sentences: [Recibió anfotericina B., Mejoró pronto.]

  sentence-starters:
    entries: [Acude, Destaca, Ingresa, Niega, Paciente, Presenta, Presentaba, Refiere, Refería, Resto]
    examples:
      - sentences: [Ingresó en la U.C.I., Refiere disnea.]

rules:
  - id: short-form-goes-on
    description: An acronym, a number or a small word goes on with the sentence after one of these.
    rule: >
      if can-end followed by inline (Uppercase except @sentence-starters) or Number or <small-word>
      not followed by any ":" not in caseless text then no break after
    examples:
      - sentences: [Se pauta tto. ATB y 1 comp. cada noche.]
