# A verb with pronouns attached is one token whose parts are its words: "deu-se-lhe" is "deu se lhe".
types:
  VerbPiece: {parent: Word}
  Clitic: {parent: Word, tag: PRON}

repositories:
  pronouns-after-verbs:
    lookup-only: yes
    ignore-case: yes
    entries: [
      me, te, se, nos, vos, lhe, lhes, o, a, os, as, lo, la, los, las, 'no', na, nas, mo, ma, mos, mas, to, ta, lho,
      lha, lhos, lhas,
    ]
    examples:
      - viu-a => viu-a/Contraction

  future-endings:
    description: The future and the conditional take their pronoun before these.
    lookup-only: yes
    ignore-case: yes
    entries: [ei, ás, á, emos, eis, ão, ia, ias, íamos, íeis, iam]
    examples:
      - dar-te-ei => dar-te-ei/Contraction

  not-verbs:
    description: They only look like a verb with a pronoun.
    type: Hyphenated
    ignore-case: yes
    entries: [bem-te-vi, bem-me-quer, mal-me-quer, hepatite-a, raio-a, série-a, tipo-a, vitamina-a, classe-a]
    examples:
      - vitamina-A => vitamina-A/Hyphenated

conditions:
  tie: glued (token spelled hyphen) glued

transducers:
  - id: verb-with-pronouns
    description: A hyphen ties one pronoun or two to a verb.
    tokens:
      - {spelled: 2 or more letters, type: VerbPiece}
      - {spelled: hyphen}
      - {spelled: 'optional (@pronouns-after-verbs followed by (hyphen, @pronouns-after-verbs not followed by letter))', type: Clitic}
      - {spelled: optional hyphen}
      - {spelled: '@pronouns-after-verbs', type: Clitic}
      - {spelled: optional (hyphen followed by @future-endings)}
      - {spelled: 'optional (@future-endings preceded by hyphen)', type: VerbPiece}
    not-before: [letter, digit, 'hyphen, letter or digit']
    except: '@not-verbs'
    examples:
      - Trata-se de vê-lo => Trata-se/Contraction | de | vê-lo/Contraction
    counterexamples:
      - o dia-a-dia

  - id: future-with-object
    description: Before "-lo" a verb loses its "r", which its own form has.
    tokens:
      - {spelled: 'letters followed by (one of "áêi", hyphen)', type: VerbPiece}
      - {spelled: optional "á", form: ar, type: VerbPiece}
      - {spelled: optional "ê", form: er, type: VerbPiece}
      - {spelled: 'optional "i"', form: ir, type: VerbPiece}
      - {spelled: hyphen}
      - {spelled: '[lo, la, los, las]', type: Clitic}
      - {spelled: hyphen}
      - {spelled: '@future-endings', type: VerbPiece}
    whole-word: yes
    examples:
      - {text: fá-lo-ei, tokens: fá-lo-ei/Contraction, expansions: {fá-lo-ei: farei lo}}

rules:
  - id: pronoun-inside-verb
    description: In "far-se-á" the pronoun stands inside the verb "fará".
    rule: >
      if VerbPiece+ <tie> Clitic <tie>? Clitic? <tie> VerbPiece
      then expand into $1 $7 " " $3 " " $5, join, replace with $1..$7.text as Contraction
    examples:
      - {text: far-se-á, tokens: far-se-á/Contraction, expansions: {far-se-á: fará se}}

  - id: verb-and-two-pronouns
    description: The pieces that verb-with-pronouns found become one token.
    rule: if VerbPiece <tie> Clitic <tie> Clitic then expand into $1 " " $3 " " $5, join as Contraction
    examples:
      - {text: deu-se-lhe, tokens: deu-se-lhe/Contraction, expansions: {deu-se-lhe: deu se lhe}}

  - id: verb-and-its-pronoun
    description: The same with one pronoun.
    rule: if VerbPiece <tie> Clitic then expand into $1 " " $3, join as Contraction
    examples:
      - {text: amá-la, tokens: amá-la/Contraction, expansions: {amá-la: amá la}}
