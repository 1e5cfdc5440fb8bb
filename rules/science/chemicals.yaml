# Systematic names of compounds.
types:
  Chemical: {parent: BioName}

repositories:
  compound-endings:
    lookup-only: yes
    entries: [
      ane, ene, ine, one, ase, ose, ate, ide, ol, ole, yde, ium, urea, acil, tinal,
      can, ran, cin, din, hin, lin, min, nin, rin, sin, tin, vin, xin, lic, nic, oic, ric, tic,
    ]

  substituent-endings:
    description: A word that ends in one is joined to the compound after its hyphen, as in "palmitoyl-CoA".
    lookup-only: yes
    entries: [yl, oxy, ino, ido, oxo, aza, thio, keto, nitro, fluoro, chloro, bromo, iodo, hydro]

  substituents:
    description: A word that holds one names a compound, whatever its ending, as in "8-methoxypsoralen".
    lookup-only: yes
    entries: [acetyl, amino, aza, bromo, chloro, ethyl, fluoro, hydro, iodo, nitro, oxy, phenyl, thio]

  counted-nouns:
    description: They end as chemicals do, but a number before them counts them, as in "a 34-nucleotide tail".
    lookup-only: yes

spellings:
  # Where a group is attached, or how it is turned: 3, 4', 17β, N, cis, (S,S), (-).
  locant: >
    (1 to 2 digits, optional greek-letter or one of "RSEZHab") or greek-letter or [cis, trans, tert, sec, myo]
    or (one of "NORSDLdlnopm", optional digit),
    up to 2 primes
  locants: locant, up to 7 (",", locant)
  stereo-centre: up to 2 digits, one of "RSEZ"
  stereo-label: >
    one of "([", (stereo-centre, up to 7 (",", stereo-centre)) or one of "+±" or minus or ("+/", minus), one of ")]"
  # A side chain in brackets, which may hold one more pair: (4,5-dimethylthiazol-2-yl).
  side-chain-character: letter or digit or hyphen or prime or ","
  side-chain: >
    one of "([", 1 to 5 (side-chain-characters or ("(", 1 to 60 side-chain-characters, ")")),
    one of ")]" preceded by [yl, o, oxy] or (digit, "-", small letter)
  substituent: (3 to 60 letters taken whole ending with @substituent-endings) or [di, tri, poly], word-end
  compound-ending:
    - '@compound-endings or @substituent-endings, optional "s"'
    - '@substituents, 3 to 30 letters'
  not-a-compound:
    - (@counted-nouns, optional "s") or @units, word-end
    - modifier
  compound: >
    3 to 60 letters taken whole ending with compound-ending, any number of letters, optional digit, word-end,
    not starting with not-a-compound
  # One step of a name, with its hyphen: "2-", "(R)-", "(4-pyridyl)-", "methyl-", or the "glucose-" before "6-".
  chemical-step:
    - locants or stereo-label or ("(", locants, ")"), hyphen
    - up to 40 letters, side-chain, hyphen or (followed by letter)
    - substituent, hyphen
    - '[cis, trans], "," followed by (substituent, hyphen)'
    - >
      compound, hyphen,
      starting with (letters and digits, hyphen, locants or stereo-label, hyphen not followed by modifier)
  # The next two only spare the search on words such as "type" and "wild-type".
  before-first-hyphen: 1 to 70 letters and digits and primes and ",()[]+±/", minus
  not-plain-words: >
    not followed by (4 or more letters taken whole not ending with [a, o, s, y, yl], hyphen,
    4 or more small letters not followed by hyphen)

transducers:
  - id: chemical-name
    description: Locants, substituents and side chains are one token with the compound that ends them.
    spelled: >
      not-plain-words, 1 to 16 (chemical-step taken whole), compound or "CoA" or (digit, hyphen, [ol, one, yl], word-end),
      starting with before-first-hyphen
    not-after: digit, "."
    type: Chemical
    examples:
      - 2-mercaptoethanol-treated => 2-mercaptoethanol/Chemical | - | treated
      - 4',6-diamidino-2-phenylindole => 4',6-diamidino-2-phenylindole
      - (R)-2-hydroxyglutarate or glucose-6-phosphate => (R)-2-hydroxyglutarate | or | glucose-6-phosphate
      - 1-(5-isoquinolinylsulfonyl)-2-methylpiperazine => 1-(5-isoquinolinylsulfonyl)-2-methylpiperazine
    counterexamples:
      - a 3-fold rise

  - id: chemical-symbol
    description: The short form of a name keeps the locant that it starts with.
    spelled: >
      1 to 2 digits, optional greek-letter, up to 3 (",", 1 to 2 digits), hyphen, optional ([cis, OH, O], hyphen),
      (2 capitals, up to 5 letters and digits) not starting with (@units, word-end) or modifier
    not-after: digit, "." or hyphen
    not-before: letter or digit
    type: Chemical
    examples:
      - 5-HT and 6-OHDA => 5-HT/Chemical | and | 6-OHDA
    counterexamples:
      - a 10-IU dose
