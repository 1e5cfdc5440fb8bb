repositories:
  word-joiners:
    entries: ['-', ‐, ‑, "'", '&', +, =, ^]
    examples:
      - zo'n 25-jarige Zuid-Afrika's auto's => zo'n | 25-jarige/Hyphenated | Zuid-Afrika's | auto's

  compound-starts:
    entries: [adjunct, interim, kandidaat, niet, non, oud]
    examples:
      - {text: "de oud-\nminister", tokens: de | oud- minister -> oud-minister}

  words-after-hanging-hyphen:
    entries: [als, en, en/of, noch, of, tot]
    examples:
      - {text: "land-\nen tuinbouw", tokens: land- | en | tuinbouw}

spellings:
  inside-brackets: 1 to 40 (letter or digit or hyphen or one of "+=^*/.,")
  bracketed: '"(", 1 to 4 ((inside-brackets taken whole) or ("(", inside-brackets, ")")), ")"'
  compound: word starting with letter, up to 10 (@word-joiners, word)
  word-part: optional @word-joiners or "/", bracketed or word

transducers:
  - id: clipped-word
    description: An apostrophe stands for the start of a short word, unless it opens a quotation.
    spelled: apostrophe or "‘", [t, s, n, k, m, r, ns]i, any number of (hyphen, word)
    whole-word: yes
    not-before: apostrophe
    type: Word
    examples:
      - "'s Avonds is 't in 's-Hertogenbosch stil => 's/Word | Avonds | is | 't | in | 's-Hertogenbosch | stil"
    counterexamples:
      - de letter 's' ontbreekt

  - id: slashed-words
    description: A slash between words is part of them, but not after a unit.
    spelled: compound not starting with (@units, "/"), 1 to 6 ("/", compound)
    not-after: digit
    examples:
      - hij/zij en/of t/m => hij/zij | en/of | t/m
    counterexamples:
      - 5 mg/dag

  - id: low-quote
    description: Two commas open a quotation.
    spelled: '",,"'
    not-after: [letter, digit]
    type: Quote
    examples:
      - ",,Nee'', zei hij => ,,/Quote | Nee | '' | , | zei | hij"

  - id: abbreviated-compound
    description: The first part of a compound may be an abbreviation.
    spelled: 1 to 5 (capital, up to 3 small letters, "."), 1 to 6 (hyphen, word)
    examples:
      - de St.-Janstraat => de | St.-Janstraat

  - id: word-with-brackets
    description: Brackets that touch a word are part of it, whether they hold a prefix, an ending or part of a formula.
    spelled:
      - bracketed, optional @word-joiners, word not starting with (capital, small letter), up to 20 word-part
      - word, up to 20 (@word-joiners, word), optional @word-joiners, bracketed not starting with ("(", capital, small letter), up to 20 word-part
    not-after: [letter, digit]
    examples:
      - de ouder(s) of (ex-)partner => de | ouder(s) | of | (ex-)partner
      - f(x)=2(x+1) => f(x)=2(x+1)
    counterexamples:
      - Jansen(Breda) won (weer).

  - id: compound-without-end
    description: Its last part is left to the next word.
    spelled: word, up to 5 (hyphen, word), hyphen preceded by letter
    before: end or one of ",/)"
    examples:
      - land-, tuin- en bosbouw => land-/TrailingHyphen | , | tuin- | en | bosbouw

rules:
  - id: genitive-apostrophe
    description: A name that ends in a hiss takes an apostrophe for its genitive, unless that closes a quotation.
    rule: >
      if Capitalized ending with [s, x, z] glued token spelled apostrophe followed by spaced Word
      not preceded by Quote any{0,8} then join as Word
    examples:
      - Dat is Hans' boek => Dat | is | Hans'/Word | boek
    counterexamples:
      - Hij las 'De reis van Hans' gisteren

  - id: compound-without-start
    description: Its first part is left to the word before.
    rule: if token spelled hyphen glued Lowercase preceded by Word or "," spaced inline then join
    examples:
      - schoolboeken en -schriften => schoolboeken | en | -schriften/LeadingHyphen
