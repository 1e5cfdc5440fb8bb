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
    match: '{upper} h? \.? {hyphen} {upper} h? \.'
    not-followed-by: '{alnum}'
    type: Abbreviation
    examples:
      - selon J.-P. Morel => selon | J.-P./Abbreviation | Morel

  - id: number-sign
    match: '[nN] [°º] s?'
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
    rule: if /[LRD]/ glued "." preceded by not Number or Unit followed by Number then join as Abbreviation
    examples:
      - l'article L. 121-1 => l' | article | L./Abbreviation | 121-1

  - id: abbreviation-before-letter
    rule: if /arts?|vit/i glued "." followed by /[{upper}--[AÀY]]\.?/ then join as Abbreviation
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
    rule: if "s" glued "." preceded by Ordinal or "et" followed by not <capital> then join as Abbreviation
    examples:
      - (au XIIe s.) => ( | au | XIIe | s./Abbreviation | )

  - id: initial-i
    rule: if "I" glued "." preceded by <before-initial> followed by <surname> then join as Abbreviation
    examples:
      - selon I. Kant => selon | I./Abbreviation | Kant

  - id: initial-before-lower-case
    rule: >
      if /{upper}/ glued "." preceded by <before-initial> or /.+{apostrophe}/ followed by <small> or ","
      then join as Abbreviation
    examples:
      - un E. coli => un | E./Abbreviation | coli

  - id: unlisted-abbreviation
    description: >
      Someone who uses capitals would start a new sentence with one. Few whole words end in these letters.
    rule: >
      if /{letter}{1,8}[bcdfghjklmpqv]|{lower}/ glued "."
      preceded by <capital> (not SentenceEnd){0,12} followed by (spaced Lowercase) or ","
      then join as Abbreviation
    examples:
      - Le membre inf. droit => Le | membre | inf./Abbreviation | droit
    counterexamples:
      - Il est parti. tant pis
