characters:
  apostrophe: {add: "´"}  # a common slip for ’

repositories:
  contractions:
    description: A preposition and an article, or two pronouns.
    type: Contraction
    also-capitalized: yes
    file: contractions.csv
    examples:
      - {text: "Dal mare all'isola", tokens: "Dal/Contraction | mare | all' | isola", expansions: {Dal: Da il, "all'": "a l'"}}

  elisions:
    description: They keep their apostrophe even if a space follows it.
    type: Word
    ignore-case: yes
    entries: [
      anch', bell', c', com', cos', d', dev', dov', grand', l', m', mezz', nessun', nient', quand', quant', quell',
      quest', s', sant', senz', tutt', un', v', vent', trent', quarant', cinquant', sessant', cent',
    ]
    examples:
      - l' anno, un'"idea" => l' | anno | , | un' | " | idea | "

  words-with-marks:
    type: Word
    also-capitalized: yes
    entries: [e/o, rock'n'roll, "'ndrangheta", "'Ndrangheta", "'ndrina", "'ndrine"]
    examples:
      - mafia e/o 'ndrangheta => mafia | e/o | 'ndrangheta

  apostrophe-words:
    description: Shortened words, and common ones whose accent is typed as an apostrophe.
    lookup-only: yes
    ignore-case: yes
    entries: [
      be, ca, da, de, di, fa, mo, po, sta, va, e, ne, se, si, la, li, te, caffe, cioe, cio, cosi, gia, giu, piu, puo,
      pero, percio, citta, meta, eta, liberta, realta, volonta, societa, sara, avra, lunedi, martedi, mercoledi,
      giovedi, venerdi,
    ]
    examples:
      - un po' di piu' => un | po' | di | piu'

  hyphen-prefixes:
    description: They are no words by themselves, or only qualify the part after the hyphen.
    lookup-only: yes
    ignore-case: yes
    entries: [
      anti, auto, bio, co, contro, de, dis, dopo, e, eco, euro, ex, extra, filo, inter, intra, iper, ipo, macro, maxi,
      mega, micro, mini, multi, neo, non, para, post, pre, pro, pseudo, ri, semi, sotto, sub, super, tele, ultra, vice,
      nord, sud, centro, medio, afro, agro, anglo, austro, franco, greco, indo, italo, ispano, russo, cardio, gastro,
      neuro, psico, socio, spazio, alfa, beta, gamma, baby, check, follow, hi, hip, know, on, off, part, full, ping,
      pop, t, talk, week, jean,
    ]
    examples:
      - la e-mail a nord-est => la | e-mail | a | nord-est

  compound-starts:
    entries: [ex]
    examples:
      - {text: "un ex-\nministro", tokens: un | ex- ministro -> ex-ministro}

  words-after-hanging-hyphen:
    entries: [e, ed, o]
    examples:
      - {text: "pre-\ne post-bellico", tokens: pre | - | e | post-bellico}

spellings:
  # The first of two adjectives, as in "storico-culturale".
  linking-adjective: 2 or more letters, [ico, ivo, iano, cano]i

conditions:
  opening-apostrophe: token spelled (apostrophe or "‘")

transducers:
  - id: elision
    description: An apostrophe between two words belongs to the first.
    spelled: word except "O", apostrophe
    before: [2 letters, one of "aeioèéàAEIOÈÉÀ"]
    type: Word
    examples:
      - Dev'essere l'ottant'anni d'Italia => Dev' | essere | l' | ottant' | anni | d' | Italia

  - id: foreign-apostrophe
    description: An Irish name or an English contraction has no elision.
    spelled:
      - '"O", apostrophe, capital, letters'
      - letters, apostrophe, [t, ll, ve]i
    whole-word: yes
    examples:
      - O'Neill canta Don't => O'Neill | canta | Don't

  - id: english-genitive
    description: The ending of an English name is a token.
    spelled: apostrophe, "s"
    after: letter
    not-before: [letter, digit, apostrophe]
    examples:
      - da Sotheby's => da | Sotheby | 's

  - id: prefixed-word
    description: A hyphen is a token between two whole words, but not after a prefix or the first of two adjectives.
    spelled: 1 to 4 (@hyphen-prefixes or linking-adjective, hyphen), word
    examples:
      - un ex-ministro storico-politico => un | ex-ministro/Hyphenated | storico-politico
    counterexamples:
      - la città-stato sulla Roma-Bari

  - id: letters-and-number
    description: A name made of capitals and a number keeps its hyphen.
    spelled: (1 to 6 capitals) or "covid"i, hyphen, digits, any number of letters
    whole-word: yes
    examples:
      - il Covid-19 e un B-52 => il | Covid-19 | e | un | B-52

rules:
  - id: apostrophe-for-accent
    description: An apostrophe stands for an accent or a lost syllable, unless it closes a quotation.
    rule: >
      if @apostrophe-words or (Word ending with [ita, che, era, ira, rra, tra]i) glued token spelled apostrophe
      not preceded by <opening-apostrophe> Word{0,6} then join as Word
    examples:
      - E' la verita', perche' no => E'/Word | la | verita' | , | perche' | no
    counterexamples:
      - il film 'La dolce vita' piace
