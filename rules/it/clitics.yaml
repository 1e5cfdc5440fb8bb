# A verb with pronouns attached is one token whose parts are its words: "andarsene" is "andar se ne".
types:
  VerbPiece: {parent: Word}
  Clitic: {parent: Word, tag: PRON}

repositories:
  verbs-in-ere:
    description: Any word can become a verb in -are, but those in -ere are few, and end like these.
    lookup-only: yes
    ignore-case: yes
    entries: [
      aver, batter, cader, ceder, cever, chieder, compier, correr, creder, crescer, cuocer, cuoter, cuter, dover, egger,
      eller, ender, erder, erger, esser, etter, figger, frigger, glier, goder, iacer, ider, iger, imer, incer, inger,
      inguer, ister, iver, maner, morder, muover, nascer, noscer, oler, olger, olver, omper, onder, orcer, orger,
      pegner, peter, pianger, piover, poter, premer, rader, rugger, saper, seder, sieder, sparger, suader, sumer, tacer,
      temer, tener, uder, unger, vader, valer, veder,
    ]
    examples:
      - per vederlo => per | vederlo/Contraction

  not-verbs:
    description: They only look like a verb with a pronoun.
    lookup-only: yes
    ignore-case: yes
    entries: [
      aconitasi, allarmi, antitarli, apparsi, apparvi, arrivederci, attraversi, bandolo, calendola, catarsi, caverne,
      cheratosi, ciarla, ciarle, cisterne, comparsi, comparti, comparvi, controparti, cosparsi, deidratasi, dermatosi,
      disarmi, dismutasi, diversi, diverti, fosfatasi, gendarmi, ghiandola, ghiandole, giancarlo, girandola, girandole,
      idratasi, imparti, incarti, incerti, intarsi, metatarsi, metatesi, mirandola, montecarlo, pendola, pendole,
      pendoli, pendolo, prostatosi, quarti, reparti, riapparsi, ricomparsi, riparla, riparli, riparlo, riparti,
      risparmi, riversi, scomparsi, scomparti, solfatasi, squarci, squarti, steatosi, straparla, sulfatasi, taverne,
      tendone, tergiversi, traversi, universi,
    ]
    examples:
      - i risparmi dei reparti => i | risparmi/Lowercase | dei | reparti/Lowercase

  commands:
    description: Common commands with a pronoun, whose shape does not give them away.
    type: Contraction
    also-capitalized: yes
    entries: {
      aiutami: aiuta mi, aiutaci: aiuta ci, ascoltami: ascolta mi, chiamami: chiama mi, credimi: credi mi,
      dacci: da ci, dammi: da mi, dicci: di ci, digli: di gli, dillo: di lo, dimmi: di mi, dimmelo: di me lo,
      ditemi: dite mi, eccoci: ecco ci, eccola: ecco la, eccole: ecco le, eccoli: ecco li, eccolo: ecco lo,
      eccomi: ecco mi, eccone: ecco ne, fammi: fa mi, fatemi: fate mi, figuriamoci: figuriamo ci, guardami: guarda mi,
      lasciami: lascia mi, scusami: scusa mi, scusatemi: scusate mi, vattene: va te ne, dicesi: dice si,
      trattasi: tratta si, vedasi: veda si, vendesi: vende si, affittasi: affitta si, cercasi: cerca si,
    }
    examples:
      - {text: Dimmi tutto, tokens: Dimmi/Contraction | tutto, expansions: {Dimmi: Di mi}}

spellings:
  syllable: up to 20 letters, one of "aeiou"i, up to 6 letters
  infinitive:
    - syllable, [ar, ir]i
    - optional [ri]i, [dar, dir, far, star]i
    - up to 12 letters, @verbs-in-ere or [dur, trar]i
    - optional (2 to 10 letters), "por"i not followed by [ti, ci]i
  gerund: letters, [ando, endo]i
  participle-ending:
    - '[at, ut]i, one of "aeio"i'
    - '[ita, iti, olta, volto, usa, uso, usi]i'
  participle: (2 or more letters) not ending with "om", participle-ending, followed by "si"i

transducers:
  - id: verb-with-pronouns
    description: An infinitive without its last vowel, a gerund or a participle, and then one pronoun or two.
    tokens:
      - {spelled: infinitive or gerund or participle, type: VerbPiece}
      - {spelled: 'optional ([me, te, se, ce, ve, glie]i followed by [lo, la, li, le, ne]i)', type: Clitic}
      - {spelled: '[mi, ti, si, ci, vi, lo, la, li, le, gli, ne]i', type: Clitic}
    whole-word: yes
    except: '@not-verbs'
    examples:
      - Fermarsi dandogli => Fermarsi/Contraction | dandogli/Contraction
    counterexamples:
      - Carlo ha diversi rapporti moderni

rules:
  - id: verb-and-its-pronouns
    description: The pieces that verb-with-pronouns found become one token.
    rule: if VerbPiece Clitic? Clitic not followed by Clitic then expand into $1 " " $2 " " $3, join as Contraction
    examples:
      - {text: per andarsene, tokens: per | andarsene/Contraction, expansions: {andarsene: andar se ne}}
