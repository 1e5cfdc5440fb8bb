repositories:
  abbreviations:
    entries: [
      # Titles. Most need no period ("Mme"), but many writers add one.
      MM., Mr., Mrs., Ms., Mme., Mmes., Mlle., Mgr., Me., Pr., St., Ste.,
      # Given names
      Chr., Cl., Fr., Ph., Th.,
      # Words that lead on to the next
      anc., apr., ap., av., Av., bd., Bd., boul., Boul., c.-à-d., c-à-d., c.à.d., càd., Cf., coll., Coll., dir., Dir.,
      éd., Éd., édit., Env., Ex., fg., impr., imp., p., pp., p.ex., préf., resp., rte., spéc., trad., Trad.,
      v., N.B., P.-S., P.S.,
      # Languages
      allem., angl., ital., lat.,
      # References
      arr., Arr., bibl., Bibl., Bull., bull., chap., Chap., dép., dépt., fasc., fig., Fig., ill., op., pl., réf., Réf.,
      sect., suppl., tél., Tél., tab., Tab., Vol.,
      # Law
      Cass., Civ., Crim., crim., Soc., Com., proc., Cons., const., Ord., ord., Rec.,
      req., obs., préc., comm., Trib., trib., ch., Ch., adm., Adm.,
      # Medicine
      amp., gél., inj.,
      # Grammar
      adj., adv., fém., masc., plur., pron., sing., subst., syn.,
    ]
    examples:
      - MM. Roux et Petit, av. Foch => MM./Abbreviation | Roux | et | Petit | , | av. | Foch

  final-abbreviations:
    entries: [
      J.-C., J-C., al., cit., ibid., Ibid., id., suiv., sq., sqq., ss., hab., max.,
      janv., févr., fév., avr., juil., juill., oct., nov., déc., lun., ven., sam., dim., s.v.p., S.V.P., sp., spp.,
    ]
    examples:
      - en 52 av. J.-C. César gagne. => en | 52 | av. | J.-C./Abbreviation || César | gagne | .

  name-abbreviations:
    entries: [Bros., Co., Corp., inc., env., ex., civ., com., pén., soc., trav.]
    examples:
      - Roy inc. Québec => Roy | inc./Abbreviation | Québec

  figure-words:
    description: They are abbreviations only when a number follows, since "art" and "vol" are words too.
    entries: [app, appt, art, arts, col, éq, liv, no, par, t, tel]
    examples:
      - voir art. 12 => voir | art./Abbreviation | 12

  lettered-words:
    entries: [annexe, bâtiment, catégorie, classe, groupe, hépatite, ligne, plan, point, série, type, vitamine, zone]
    examples:
      - Il a une hépatite C. Marie le sait. => Il | a | une | hépatite | C | . || Marie | le | sait | .

transducers:
  - id: hyphenated-initials
    description: The initials of a double name are one token. "Ph." and "Ch." count as initials.
    spelled: capital, optional "h", optional ".", hyphen, capital, optional "h", "."
    not-before: letter or digit
    type: Abbreviation
    examples:
      - selon J.-P. Morel => selon | J.-P./Abbreviation | Morel

  - id: number-sign
    description: '"n°" is cut from its number.'
    spelled: one of "nN", one of "°º", optional "s"
    type: Abbreviation
    examples:
      - le n°12 => le | n°/Abbreviation | 12

rules:
  - id: monsieur
    description: '"M." keeps its period even before a name that starts like a sentence.'
    rule: if "M" glued "." preceded by not Number followed by <capital> or "le" then join as Abbreviation
    examples:
      - avec M. Le Goff => avec | M./Abbreviation | Le | Goff

  - id: code-article
    description: The letter of an article of law keeps its period before the number.
    rule: if [L, R, D] glued "." preceded by not Number or Unit followed by Number then join as Abbreviation
    examples:
      - l'article L. 121-1 => l' | article | L./Abbreviation | 121-1

  - id: abbreviation-before-letter
    description: '"art." and "vit." are abbreviations before a letter that is no word.'
    rule: >
      if [art, arts, vit]i glued "." followed by token spelled (capital except one of "AÀY", optional ".")
      then join as Abbreviation
    examples:
      - selon l'art. L. 12 => selon | l' | art./Abbreviation | L. | 12

  - id: september
    description: Without a day before it, "sept" is the number seven.
    rule: if "sept" glued "." preceded by Number then join as Abbreviation
    examples:
      - le 4 sept. 1870 => le | 4 | sept./Abbreviation | 1870
    counterexamples:
      - Ils sont sept. Tous dorment.

  - id: century
    description: '"s." is short for "siècle" after an ordinal.'
    rule: if "s" glued "." preceded by Ordinal or "et" followed by not <capital> then join as Abbreviation
    examples:
      - (au XIIe s.) => ( | au | XIIe | s./Abbreviation | )

  - id: initial-i
    description: '"I." is an initial before a surname.'
    rule: if "I" glued "." preceded by <before-initial> followed by <surname> then join as Abbreviation
    examples:
      - selon I. Kant => selon | I./Abbreviation | Kant

  - id: initial-before-lower-case
    description: A capital keeps its period before a small word or a comma, also after an elided word.
    rule: >
      if (token spelled capital) glued "." preceded by <before-initial> or (token spelled (characters, apostrophe))
      followed by <small> or "," then join as Abbreviation
    examples:
      - un E. coli => un | E./Abbreviation | coli

  - id: unlisted-abbreviation
    description: Before a small word, one that ends as few whole words do is an abbreviation, if the writer uses capitals.
    rule: >
      if (token spelled (1 to 8 letters, one of "bcdfghjklmpqv")) or (token spelled small letter) glued "."
      preceded by <capital> (not SentenceEnd){0,12} followed by (spaced Lowercase) or ","
      then join as Abbreviation
    examples:
      - Le membre inf. droit => Le | membre | inf./Abbreviation | droit
    counterexamples:
      - Il est parti. tant pis
