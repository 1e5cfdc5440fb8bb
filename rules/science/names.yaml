# Names of genes, proteins, cell lines and the like.
types:
  BioName: {parent: Mixture, description: 'A name with punctuation inside it, such as "IL-2".'}

spellings:
  # What can follow a hyphen in a name: IL-2, OM-10.1, TNF-α, NF-kappaB, SP-C, IGF-II, HLA-B27, Bcl-xL, acyl-CoA.
  number-in-name: >
    digit, any number of letters and digits,
    optional (".", 1 to 2 digits not followed by (optional "," or minus, digit)) taken whole
  greek-in-name: greek or (@greek-letters not followed by 2 small letters), any number of letters and digits
  letter-in-name: >
    (capital, any number of digits, optional small letter) or (small letter, capital) or "b" to "z", word-end,
    not starting with modifier, not preceded by (digit, character)
  numeral-in-name: 2 to 4 of "IVX" not preceded by (start, 1 or more of "IVX", character), optional one of "abAB"
  name-ending: >
    hyphen not followed by (@not-name-endings, word-end),
    number-in-name or greek-in-name or letter-in-name or (numeral-in-name or [CoA, xl, seq, Seq], word-end),
    optional (bracketed-subscript starting with ("(", letter) and preceded by letter),
    not followed by (hyphen, @count-words or @time-words, word-end)
  # A letter or two in brackets, as plain text writes a subscript: gamma(c), T(h)1, H(2)O(2), IC(50).
  bracketed-subscript: '"(" not followed by "s)", 1 to 3 letters and digits or @greek-letters or [max, cat], ")"'
  capitalized: capital, any number of marks taken whole, 2 or more small letters and marks
  symbol-rest: letter or digit or invisible or subscript
  not-a-word: not followed by (letter, any number of small letters, ".")
  # "E11.5-E12.5" is a range of days.
  not-a-range: >
    not followed by (capital, digit, up to 5 digits and ".", hyphen, optional capital, 1 to 2 digits, ".", digit)
  # What can follow a period in a name: RAW264.7, B10.Q.
  dotted-name-part:
    - >
      "." preceded by (digit, up to 3 letters), digit, up to 3 letters and digits,
      not followed by (one of ",–", digit)
    - >
      "." not preceded by (start, letter),
      capital not starting with ((capital, 2 or more small letters) or @sentence-starters, word-end),
      any number of letters and digits

transducers:
  - id: numbered-name
    description: A word keeps a number, a letter or a Greek letter after its hyphen.
    spelled: >
      not-a-range, letter not starting with (@not-names, hyphen), any number of symbol-rest, 1 to 4 name-endings
    type: BioName
    examples:
      - IL-2-activated cells => IL-2/BioName | - | activated | cells
      - TGF-β1, IFN-gamma and IGF-I => TGF-β1 | , | IFN-gamma | and | IGF-I
    counterexamples:
      - a wild-type strain

  - id: lettered-name
    description: A word keeps a letter or a Greek letter before its hyphen.
    spelled: >
      letter or (greek-letter, optional capital or 1 to 2 digits), hyphen not followed by modifier,
      letter, 1 or more symbol-rest, up to 3 name-endings
    not-after: digit, optional prime
    type: BioName
    examples:
      - c-kit, β2-microglobulin and c-erbB-2 => c-kit/BioName | , | β2-microglobulin | and | c-erbB-2

  - id: two-part-symbol
    description: Two short symbols with a hyphen make one name, but a symbol that ends in a number is complete.
    spelled: >
      (capital, optional letter, capital) or (capital, 2 small letters) or (1 to 3 digits, capital), hyphen,
      2 to 3 capitals, optional (digits, optional capital), optional small letter, word-end, up to 3 name-endings,
      not starting with (1 or more of "IVX", hyphen, 1 or more of "IVX", word-end)
    type: BioName
    examples:
      - GM-CSF on HLA-DR4 and MDA-MB-231 => GM-CSF/BioName | on | HLA-DR4 | and | MDA-MB-231
    counterexamples:
      - CD43-DC

  - id: eponym
    description: Capitalized words with hyphens between them are one name, as is a chain of amino acids.
    spelled: capitalized, 1 to 20 (hyphen not followed by modifier, capitalized)
    not-before: letter or digit or (hyphen, digit)
    type: BioName
    examples:
      - Epstein-Barr virus => Epstein-Barr/BioName | virus

  - id: subscripted-name
    description: A short symbol keeps a subscript that is written in brackets.
    spelled: >
      2 capitals or letter or greek-letter or (capital, 1 to 2 letters, "O") or @subscripted-stems,
      1 to 4 (bracketed-subscript, (optional (capital, optional letter), any number of digits) or 3 capitals, word-end)
    type: BioName
    examples:
      - gamma(c)-deficient T(h)1 cells => gamma(c)/BioName | - | deficient | T(h)1 | cells
      - a poly(A) tail => a | poly(A) | tail
    counterexamples:
      - the factor(s) in imaging(MRI)

  - id: dotted-symbol
    description: A symbol keeps a period inside it. Those that look like a word and a citation are in "names".
    spelled: >
      not-a-word, letter, any number of letters and digits, 1 to 3 dotted-name-parts, word-end,
      optional (name-ending not starting with (hyphen, 1 to 2 digits, ".", digit))
    type: BioName
    examples:
      - RAW264.7 cells, B10.Q mice => RAW264.7/BioName | cells | , | B10.Q | mice
      - at e11.5-13.5 => at | e11.5 | - | 13.5
    counterexamples:
      - in smokers.14
      - with CsA.Grafts

  - id: microrna
    description: A microRNA keeps the three letters of its species.
    spelled: 3 small letters, hyphen, [miR, mir, let], 1 to 3 name-endings
    type: BioName
    examples:
      - hsa-miR-146a-5p => hsa-miR-146a-5p/BioName

  - id: radiotracer
    description: One of the isotopes and the symbol after its hyphen are one name.
    spelled: '@isotopes, hyphen, 2 to 8 capitals, any number of digits'
    not-before: letter or digit
    type: BioName
    examples:
      - 99mTc-MDP and 68Ga-PSMA scans => 99mTc-MDP/BioName | and | 68Ga-PSMA | scans

  - id: mouse-strain
    description: A strain of mice keeps the substrain after its slash.
    spelled: >
      [C57BL, C57Bl, BALB, Balb, DBA, C3H, CBA, FVB, SJL, AKR, NZB, NZW, CAST]
      or ("129", optional (one of "PSTX", digit)),
      "/", 1 to 2 digits or [c, He, Sv, Ca, Ei, Ola, J, N], optional (capital, up to 7 letters)
    not-before: letter or digit
    type: BioName
    examples:
      - C57BL/6J and BALB/c mice => C57BL/6J/BioName | and | BALB/c | mice

  - id: slashed-name
    description: One of the slashed-names is one token, with any Greek letter after it.
    spelled: '@slashed-names, optional (optional hyphen, greek-letter)'
    not-before: letter or digit
    type: BioName
    examples:
      - C/EBPβ binds => C/EBPβ/BioName | binds

repositories:
  names:
    description: Names that no pattern can tell from two words, or from a word and a citation.
    type: BioName
    entries: [
      PU.1, Pu.1, Thy.1, H2A.X, H2A.Z, 14-3-3, 2-D, 3-D, 3T3-L1, 'poly(I:C)', poly(ADP-ribose),
      SDS-PAGE, RT-qPCR, qRT-PCR, MALDI-TOF, HOMA-IR, SARS-CoV, SARS-CoV-1, SARS-CoV-2, MERS-CoV,
      BA.1, BA.2, BA.4, BA.5, BQ.1, JN.1,
    ]
    examples:
      - PU.1 binds 14-3-3 => PU.1/BioName | binds | 14-3-3

  subscripted-stems:
    description: Longer words that take a subscript, as one or two letters do.
    lookup-only: yes
    entries: [poly, Poly, oligo, apo, lipoprotein, Lp, FEV, PGE, PGF, LTB, GABA, HbA]

  isotopes:
    description: They label tracers.
    lookup-only: yes
    entries: [11C, 18F, 64Cu, 67Ga, 68Ga, 89Zr, 90Y, 99mTc, 111In, 123I, 125I, 131I, 177Lu]

  slashed-names:
    description: The slash in them does not mean "and".
    lookup-only: yes
    entries: [C/EBP, F4/80, NIH/3T3, Ba/F3, Sp2/0, SP2/0, Arp2/3]

  not-names:
    description: A number after their hyphen makes no name, as in "anti-5-HT".
    lookup-only: yes
    entries: [anti, Anti, non, Non, pre, Pre, post, Post, pro, hyper]

  not-name-endings:
    description: After a hyphen they are grammar and no part of a name, as in the French "va-t-il".
    lookup-only: yes

  time-words:
    description: The number before one is no part of a name, as in "control-8-week". A language lists them.
    lookup-only: yes

  count-words:
    description: The same holds for these, as in "rose-2-fold".
    lookup-only: yes
