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
      aconitasi, allarmi, anatemi, antitarli, apparsi, apparvi, arrivederci, attraversi, bandolo, calendola, catarsi,
      caverne, cheratosi, ciarla, ciarle, cisterne, comparsi, comparti, comparvi, controparti, cosparsi, deidratasi,
      dermatosi, diatesi, disarmi, dismutasi, diversi, diverti, epiteli, fosfatasi, gendarmi, ghiandola, ghiandole,
      giancarlo, girandola, girandole, idratasi, imparti, incarti, incerti, intarsi, mandola, mandole, metatarsi,
      metatesi, mirandola, montecarlo, patemi, pendola, pendole, pendoli, pendolo, prassitele, prostatosi, quarti,
      ragnatela, ragnatele, reparti, riapparsi, ricomparsi, riparla, riparli, riparlo, riparti, risparmi, riversi,
      scomparsi, scomparti, solerti, solfatasi, squarci, squarti, steatosi, straparla, sulfatasi, taverne, tendone,
      tergiversi, traversi, universi,
    ]
    examples:
      - i risparmi dei reparti => i | risparmi/Lowercase | dei | reparti/Lowercase

  commands:
    description: Common commands with a pronoun, whose shape does not give them away.
    type: Contraction
    also-capitalized: yes
    entries: {
      affittasi: affitta si, aiutaci: aiuta ci, aiutami: aiuta mi, alzati: alza ti, ascoltami: ascolta mi,
      aspettami: aspetta mi, baciami: bacia mi, cercasi: cerca si, chiamami: chiama mi, contattaci: contatta ci,
      credimi: credi mi, dacci: da ci, dammelo: da me lo, dammi: da mi, dicci: di ci, dicesi: dice si, digli: di gli,
      dillo: di lo, dimenticalo: dimentica lo, dimmelo: di me lo, dimmi: di mi, eccoci: ecco ci, eccola: ecco la,
      eccole: ecco le, eccoli: ecco li, eccolo: ecco lo, eccomi: ecco mi, eccone: ecco ne, eccoti: ecco ti,
      eccovi: ecco vi, fammelo: fa me lo, fammi: fa mi, fidati: fida ti, guardala: guarda la, guardalo: guarda lo,
      guardami: guarda mi, guardati: guarda ti, iscriviti: iscrivi ti, lasciaci: lascia ci, lasciala: lascia la,
      lascialo: lascia lo, lasciami: lascia mi, mandami: manda mi, mettilo: metti lo, mettiti: metti ti,
      muoviti: muovi ti, parlami: parla mi, pensaci: pensa ci, perdonami: perdona mi, portami: porta mi,
      prendila: prendi la, prendilo: prendi lo, prenditi: prendi ti, provaci: prova ci, raccontami: racconta mi,
      ricordati: ricorda ti, sbrigati: sbriga ti, scrivici: scrivi ci, scrivimi: scrivi mi, scusami: scusa mi,
      seguici: segui ci, seguimi: segui mi, siediti: siedi ti, smettila: smetti la, spiegami: spiega mi,
      stammi: sta mi, tienilo: tieni lo, tieniti: tieni ti, trattasi: tratta si, vattene: va te ne, vedasi: veda si,
      vendesi: vende si,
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
  participle: (2 or more letters) not ending with "om", participle-ending, followed by [si, gli]i
  # "Let us" and the plural "you". The singular looks like any noun, so it is listed among the commands.
  plural-command:
    - 1 to 16 letters, "iamo"i not followed by "si"i
    - (2 to 16 letters, [ate, ete, ite]i) or [date, dite, fate]i, not followed by [si, ti]i

transducers:
  - id: verb-with-pronouns
    description: An infinitive without its last vowel, a gerund, a participle or a command, and one pronoun or two.
    tokens:
      - {spelled: infinitive or gerund or participle or plural-command, type: VerbPiece}
      - {spelled: 'optional ([me, te, se, ce, ve, glie]i followed by [lo, la, li, le, ne]i)', type: Clitic}
      - {spelled: '[mi, ti, si, ci, vi, lo, la, li, le, gli, ne]i', type: Clitic}
    whole-word: yes
    except: '@not-verbs'
    examples:
      - Fermarsi dandogli => Fermarsi/Contraction | dandogli/Contraction
      - Parliamone, fatelo => Parliamone/Contraction | , | fatelo/Contraction
    counterexamples:
      - Carlo ha diversi rapporti moderni

rules:
  - id: verb-and-its-pronouns
    description: The pieces that verb-with-pronouns found become one token.
    rule: if VerbPiece Clitic? Clitic not followed by Clitic then expand into $1 " " $2 " " $3, join as Contraction
    examples:
      - {text: per andarsene, tokens: per | andarsene/Contraction, expansions: {andarsene: andar se ne}}
