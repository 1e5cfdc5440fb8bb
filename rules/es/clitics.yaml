# A verb with pronouns attached is one token whose parts are its words: "dárselo" is "dar se lo".
# The transducers find the pieces and take the accent off the verb; the rule puts them together.
types:
  VerbPiece: {parent: Word}
  Clitic: {parent: Word, tag: PRON}

spellings:
  first-clitic: '[me, te, se, nos, os]'
  last-clitic: '[la, las, le, les, lo, los]'
  clitic: first-clitic or last-clitic
  # An accent is typed as part of its letter, or after it.
  a-acute: "[á, Á, a\u0301]"
  e-acute: "[é, É, e\u0301]"
  i-acute: "[í, Í, i\u0301]"
  o-acute: "[ó, Ó, o\u0301]"
  u-acute: "[ú, Ú, u\u0301]"
  accented: a-acute or e-acute or i-acute or o-acute or u-acute
  plain-vowel: one of "aeiouAEIOU"
  # Any word can become a verb in -ar, but those in -er and -ir are few, and end like these.
  infinitive-in-er:
    - >
      up to 12 letters, [
        acer, ecer, ocer, vencer, ercer, orcer, poner, tener, olver, mover, meter, comer, beber, deber, haber, saber,
        sorber, correr, barrer, romper, ender, onder, perder, morder, ceder, poder, coger, teger, querer, leer, creer,
        veer, seer, raer, caer, valer, temer, lamer, moler, coser, tejer, verter, trever, erger
      ]i
    - optional [pre, entre], [ver, Ver]
    - '[ser, Ser, oler]'
  # What follows the accent. Without a gerund's "ndo", only two pronouns or "me", "te" and "se" are sure signs.
  two-clitics: first-clitic, last-clitic or [me, nos]
  gerund-ending: '"ndo" preceded by a-acute or (one of "iyñl", e-acute)'
  infinitive-accent:
    - (plain-vowel, letters) or "d"i, a-acute
    - (plain-vowel, letters) or "v"i, e-acute
    - i-acute
  infinitive-ending: ("r" preceded by infinitive-accent) followed by two-clitics
  command-clitic:
    - '[me, se]'
    - '"te" not preceded by "n" or (capital, any number of small letters)'
  command-ending: >
    1 to 3 of "bcdfghjklmnpqrstvxzñ", optional one of "iu", one of "ae", optional "n"
    followed by two-clitics or (command-clitic not followed by letter or digit)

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
    description: An infinitive is cut from its pronoun, but not from "-os" ("claros"), nor a name from "-te" ("Duarte").
    tokens:
      - spelled:
          - 1 to 20 letters, (("a" or "i" or i-acute) preceded by (plain-vowel, any number of letters)), "r"
          - '[dar, Dar, ir, Ir]'
          - infinitive-in-er
        type: VerbPiece
      - spelled:
          - '[me, te] not preceded by (capital, any number of small letters)'
          - '[se, nos] or last-clitic'
        type: Clitic
    not-before: letter or digit or invisible
    examples:
      - Quedarse para verlo => Quedarse/Contraction | para | verlo/Contraction
    counterexamples:
      - Carlos Duarte charla de gobiernos modernos

  - id: accented-verb-with-clitics
    description: The pronouns add an accent to a gerund, an infinitive or a command, and its own form has none.
    tokens:
      - {spelled: up to 20 (letter not starting with accented) taken whole, type: VerbPiece}
      - {spelled: optional a-acute, form: a, type: VerbPiece}
      - {spelled: optional e-acute, form: e, type: VerbPiece}
      - {spelled: optional i-acute, form: i, type: VerbPiece}
      - {spelled: optional o-acute, form: o, type: VerbPiece}
      - {spelled: optional u-acute, form: u, type: VerbPiece}
      - {spelled: (gerund-ending or infinitive-ending or command-ending) preceded by accented, type: VerbPiece}
      - {spelled: optional first-clitic, type: Clitic}
      - {spelled: clitic, type: Clitic}
    not-before: letter or digit or invisible
    examples:
      - mirándola, dárselo, véndeme => mirándola/Contraction | , | dárselo/Contraction | , | véndeme/Contraction
    counterexamples:
      - el escándalo de los órganos comúnmente en Zárate

rules:
  - id: verb-with-two-clitics
    description: The pieces become one token again, whose parts are the verb and its two pronouns.
    rule: >
      if VerbPiece+ Clitic Clitic
      then expand into $1 " " $2 " " $3, join, replace with $1..$3.text as Contraction
    examples:
      - sin decírmelo => sin | decírmelo/Contraction

  - id: verb-with-clitic
    description: The same with one pronoun.
    rule: >
      if VerbPiece+ Clitic not followed by Clitic
      then expand into $1 " " $2, join, replace with $1..$2.text as Contraction
    examples:
      - al irse => al | irse/Contraction
