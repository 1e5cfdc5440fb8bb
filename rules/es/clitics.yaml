# A verb with pronouns attached is one token whose parts are its words: "dárselo" is "dar se lo".
# The transducers find the pieces and take the accent off the verb; the rule puts them together.
types:
  VerbPiece: {parent: Word}
  Clitic: {parent: Word, tag: PRON}

patterns:
  first-clitic: 'me | te | se | nos | os'
  last-clitic: 'l[aeo]s?'
  clitic: '{first-clitic} | {last-clitic}'
  # An accent is typed as part of its letter, or after it.
  a-acute: '[áÁ] | a \u0301'
  e-acute: '[éÉ] | e \u0301'
  i-acute: '[íÍ] | i \u0301'
  accented: '[áéíóúÁÉÍÓÚ] | [aeiou] \u0301'
  # Any word can become a verb in -ar, but those in -er and -ir are few, and end like these.
  infinitive-in-er: >
    {letter}{0,12} (?i: acer | ecer | ocer | vencer | ercer | orcer | poner | tener | olver | mover | meter | comer | beber
    | deber | haber | saber | sorber | correr | barrer | romper | ender | onder | perder | morder | ceder | poder | coger
    | teger | querer | leer | creer | veer | seer | raer | caer | valer | temer | lamer | moler | coser | tejer | verter
    | trever | erger)
    | (pre | entre)? [vV]er | [sS]er | oler
  # What follows the accent. Without a gerund's "ndo", only two pronouns or "me", "te" and "se" are sure signs.
  two-clitics: '({first-clitic}) ({last-clitic} | me | nos)'
  gerund-ending: '(?<= {a-acute} | [iyñl] {e-acute}) ndo'
  infinitive-ending: >
    (?<= (?i: [aeiou] {letter}+ | d) {a-acute} | (?i: [aeiou] {letter}+ | v) {e-acute} | {i-acute}) r (?= {two-clitics})
  command-ending: >
    [b-df-hj-np-tvxzñ]{1,3} [iu]? [ae] n?
    (?= {two-clitics} | (me | se | (?<! n | {upper} {lower}*) te) (?! {alnum}))

repositories:
  not-verbs:
    description: They only look like a verb with a pronoun.
    ignore-case: yes
    entries: [
      afirme, alarme, aparte, autoparte, baluarte, coarte, comparte, confirme, contraparte, cuarte, departe, desarme,
      descarte, encarte, ensarte, esquirla, esquirlas, estandarte, gendarme, imparte, intérprete, reafirme, rearme,
      reconfirme, reparte, Giancarlo, Montecarlo,
    ]
    examples:
      - comparte el estandarte => comparte/Lowercase | el | estandarte/Lowercase

  imperatives:
    description: Common commands whose shape does not give them away; "míralo" looks like "pétalo".
    type: Contraction
    file: imperatives.csv
    examples:
      - Dime y hazlo => Dime/Contraction | y | hazlo/Contraction

transducers:
  - id: infinitive-with-clitic
    description: >
      "-os" is left out, since "claros" and "suspiros" end in it too. So is a capitalized word in "-rte" or "-rme",
      which is more often a name such as "Duarte".
    tokens:
      - match: '{letter}{1,20} (?<= (?i: [aeiou]) {letter}*) (a | i | {i-acute}) r | [dD]ar | [iI]r | {infinitive-in-er}'
        type: VerbPiece
      - {match: '(?<! {upper} {lower}*) [mt]e | se | nos | {last-clitic}', type: Clitic}
    not-followed-by: '[{alnum}{invisible}]'
    examples:
      - Quedarse para verlo => Quedarse/Contraction | para | verlo/Contraction
    counterexamples:
      - Carlos Duarte charla de gobiernos modernos

  - id: accented-verb-with-clitics
    description: The pronouns add an accent to a gerund, an infinitive or a command, and its own form has none.
    tokens:
      - {match: '((?! {accented}) {letter}){0,20}+', type: VerbPiece}
      - {match: '{a-acute}?', form: a, type: VerbPiece}
      - {match: '{e-acute}?', form: e, type: VerbPiece}
      - {match: '{i-acute}?', form: i, type: VerbPiece}
      - {match: '([óÓ] | o \u0301)?', form: o, type: VerbPiece}
      - {match: '([úÚ] | u \u0301)?', form: u, type: VerbPiece}
      - {match: '(?<= {accented}) ({gerund-ending} | {infinitive-ending} | {command-ending})', type: VerbPiece}
      - {match: '({first-clitic})?', type: Clitic}
      - {match: '{clitic}', type: Clitic}
    not-followed-by: '[{alnum}{invisible}]'
    examples:
      - mirándola, dárselo, véndeme => mirándola/Contraction | , | dárselo/Contraction | , | véndeme/Contraction
    counterexamples:
      - el escándalo de los órganos comúnmente en Zárate

rules:
  - id: verb-with-two-clitics
    rule: >
      if VerbPiece+ Clitic Clitic
      then expand into $1 " " $2 " " $3, join, replace with $1..$3.text as Contraction
    examples:
      - sin decírmelo => sin | decírmelo/Contraction

  - id: verb-with-clitic
    rule: >
      if VerbPiece+ Clitic not followed by Clitic
      then expand into $1 " " $2, join, replace with $1..$2.text as Contraction
    examples:
      - al irse => al | irse/Contraction
