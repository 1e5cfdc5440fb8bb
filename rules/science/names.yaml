# Names of genes, proteins, cell lines and the like.
types:
  BioName: {parent: Mixture, description: 'A name with punctuation inside it, such as "IL-2".'}

patterns:
  # What follows a hyphen in a name: IL-2, OM-10.1, TNF-α, NF-kappaB, SP-C, IGF-II, HLA-B27, Bcl-xL, acyl-CoA.
  name-ending: >
    {hyphen} (?! {@not-name-endings} {word-end}) (
        {digit} {alnum}*+ (\. {digit}{1,2}+ (?! [,{minus}]? {digit}))?+
      | ({greek} | {@greek-letters} (?! {lower}{2}) ) {alnum}*+
      | (?<! {digit} .) (?! {modifier}) ({upper} {digit}*+ {lower}? | {lower} {upper} | [b-z]) {word-end}
      | ((?<! ^ [IVX]+ .) [IVX]{2,4} [abAB]? | CoA | xl | [Ss]eq) {word-end}
    )
    ((?<= {letter}) (?= \( {letter}) {bracketed-subscript})?
    (?! {hyphen} ({@count-words} | {@time-words}) {word-end})
  # A letter or two in brackets, as plain text writes a subscript: gamma(c), T(h)1, H(2)O(2), IC(50).
  bracketed-subscript: '\( (?! s \)) ({alnum}{1,3} | {@greek-letters} | max | cat) \)'
  capitalized: '{upper} {mark}*+ [{lower}{mark}]{2,}+'
  symbol-rest: '[{alnum}{invisible}{subscript}]'
  not-a-word: '(?! {letter} {lower}*+ \.)'
  # "E11.5-E12.5" is a range of days.
  not-a-range: '(?! {upper} {digit} [{digit}.]{0,5}+ {hyphen} {upper}? {digit}{1,2} \. {digit})'

transducers:
  - id: numbered-name
    description: A word with a number, a letter or a Greek letter after its hyphen.
    match: '{not-a-range} (?! {@not-names} {hyphen}) {letter} {symbol-rest}*+ ({name-ending}){1,4}'
    type: BioName
    examples:
      - IL-2-activated cells => IL-2/BioName | - | activated | cells
      - TGF-β1, IFN-gamma and IGF-I => TGF-β1 | , | IFN-gamma | and | IGF-I
    counterexamples:
      - a wild-type strain

  - id: lettered-name
    description: A word with a letter or a Greek letter before its hyphen.
    match: >
      ({letter} | {greek-letter} ({upper} | {digit}{1,2})?) {hyphen} (?! {modifier}) {letter} {symbol-rest}++
      ({name-ending}){0,3}
    not-preceded-by: '{digit} [{prime}]?'
    type: BioName
    examples:
      - c-kit, β2-microglobulin and c-erbB-2 => c-kit/BioName | , | β2-microglobulin | and | c-erbB-2

  - id: two-part-symbol
    description: Two short symbols make one name, but a symbol that ends in a number is complete.
    match: >
      (?! [IVX]++ {hyphen} [IVX]++ {word-end})
      ({upper} {letter}? {upper} | {upper} {lower}{2} | {digit}{1,3} {upper}) {hyphen}
      {upper}{2,3}+ ({digit}++ {upper}?)? {lower}? {word-end}
      ({name-ending}){0,3}
    type: BioName
    examples:
      - GM-CSF on HLA-DR4 and MDA-MB-231 => GM-CSF/BioName | on | HLA-DR4 | and | MDA-MB-231
    counterexamples:
      - CD43-DC

  - id: eponym
    description: It takes a chain of amino acids too.
    match: '{capitalized} ({hyphen} (?! {modifier}) {capitalized}){1,20}'
    not-followed-by: '{alnum} | {hyphen} {digit}'
    type: BioName
    examples:
      - Epstein-Barr virus => Epstein-Barr/BioName | virus

  - id: subscripted-name
    match: >
      ({upper}{2} | {letter} | {greek-letter} | {upper} {letter}{1,2} O | {@subscripted-stems})
      ({bracketed-subscript} (({upper} {letter}?)? {digit}*+ | {upper}{3}) {word-end}){1,4}
    type: BioName
    examples:
      - gamma(c)-deficient T(h)1 cells => gamma(c)/BioName | - | deficient | T(h)1 | cells
      - a poly(A) tail => a | poly(A) | tail
    counterexamples:
      - the factor(s) in imaging(MRI)

  - id: dotted-symbol
    description: >
      A number after the period of a word with no digit is taken for a citation, so such names are listed in "names".
    match: >
      {not-a-word} {letter} {alnum}*+
      ( (?<= {digit} {letter}{0,3}) \. {digit} {alnum}{0,3}+ (?! [,–] {digit})
      | (?<! ^ {letter}) \. (?! {upper} {lower}{2,} {word-end} | {@sentence-starters} {word-end}) {upper} {alnum}*+
      ){1,3}
      {word-end} ((?! {hyphen} {digit}{1,2} \. {digit}) {name-ending})?
    type: BioName
    examples:
      - RAW264.7 cells, B10.Q mice => RAW264.7/BioName | cells | , | B10.Q | mice
      - at e11.5-13.5 => at | e11.5 | - | 13.5
    counterexamples:
      - in smokers.14
      - with CsA.Grafts

  - id: microrna
    match: '{lower}{3} {hyphen} (miR | mir | let) ({name-ending}){1,3}'
    type: BioName
    examples:
      - hsa-miR-146a-5p => hsa-miR-146a-5p/BioName

  - id: radiotracer
    match: '{@isotopes} {hyphen} {upper}{2,8}+ {digit}*+'
    not-followed-by: '{alnum}'
    type: BioName
    examples:
      - 99mTc-MDP and 68Ga-PSMA scans => 99mTc-MDP/BioName | and | 68Ga-PSMA | scans

  - id: mouse-strain
    match: >
      (C57B[Ll] | BALB | Balb | DBA | C3H | CBA | FVB | SJL | AKR | NZB | NZW | CAST | 129 ([PSTX] {digit})?) /
      ({digit}{1,2} | c | He | Sv | Ca | Ei | Ola | [JN]) ({upper} {letter}{0,7})?
    not-followed-by: '{alnum}'
    type: BioName
    examples:
      - C57BL/6J and BALB/c mice => C57BL/6J/BioName | and | BALB/c | mice

  - id: slashed-name
    match: '{@slashed-names} ({hyphen}? {greek-letter})?'
    not-followed-by: '{alnum}'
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
