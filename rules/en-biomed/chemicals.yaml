types:
  Chemical: {parent: BioName}

repositories:
  cations:
    description: With a plus sign they are ions. After any other name, as in "CD4+", the sign is a token.
    lookup-only: yes
    entries: [Ag, Al, Ba, Ca, Cd, Co, Cr, Cs, Cu, Fe, Gd, H, Hg, K, La, Li, Mg, Mn, Na, Ni, Pb, Rb, Sr, Zn, NH4, NAD, NADP]

  anions:
    lookup-only: yes
    entries: [Br, Cl, HCO3, NO2, NO3, O2, OH, ONOO, SCN, CO32, SO42, PO43]

  counted-nouns:
    description: They end as chemicals do, but a number before them counts them, as in "a 34-nucleotide tail".
    lookup-only: yes
    entries: [
      amino, base, bone, case, centimorgan, cytokine, dose, gene, kilobase, lane, line, megabase, membrane, nucleotide,
      peptide, phase, plane, plate, side, slide, state, tone, transmembrane, zone,
    ]

patterns:
  # Where a group is attached, or how it is turned: 3, 4', 17β, N, cis, (S,S), (-).
  locant: >
    ({digit}{1,2}+ ({greek-letter} | [RSEZHab])? | {greek-letter} | cis | trans | tert | sec | myo | [NORSDLdlnopm] {digit}?)
    {prime}{0,2}+
  locants: '{locant} (, {locant}){0,7}+'
  stereo-label: '[(\[] ({digit}{0,2}+ [RSEZ] (, {digit}{0,2}+ [RSEZ]){0,7}+ | [+±{minus}] | \+ / {minus}) [)\]]'
  # A side chain in brackets, which may hold one more pair: (4,5-dimethylthiazol-2-yl).
  side-chain: >
    [(\[] ([{alnum}{hyphen}{prime},]++ | \( [{alnum}{hyphen}{prime},]{1,60}+ \)){1,5}+ (?<= yl | o | oxy | {digit} - {lower}) [)\]]
  substituent: >
    ({letter}{0,40} (yl | oxy | ino | ido | oxo | aza | thio | keto | nitro | fluoro | chloro | bromo | iodo | hydro)
     | di | tri | poly) {word-end}
  chemical-word: >
    (?! ({@counted-nouns} s? | {@units}) {word-end} | {modifier})
    ( {letter}{1,60} (yl | ol | ine | ate | ide | ose | ase | one | ane | ene | rin | cin | lin | xin | tin | min | ran | can
                       | oic | ric | nic | lic | tic | tinal | ium | urea | acil | ole | yde | oxy | diyl) s? {digit}?
    | {letter}{0,20}? (methyl | ethyl | phenyl | acetyl | oxy | amino | hydro | chloro | fluoro | bromo | iodo | nitro | thio | aza) {letter}{3,}+
    | {substituent}
    ) {word-end}
  chemical-link: >
    ({locants} | {stereo-label} | \( {locants} \)) {hyphen}
    | ({letter}{0,40}+) {side-chain} ({hyphen} | (?= {letter}))
    | {substituent} [{hyphen},] (?<! , (?! (poly | di | tri) {hyphen}))
    | (cis | trans) , (?= {substituent} {hyphen})
    | {chemical-word} {hyphen} (?= ({locants} | {stereo-label}) {hyphen} (?! {modifier}))
  mass-number: '({digit}{1,3}+ m? | {superscript}{1,3}+)'
  tracer: '(Ca | Co | Cr | Cu | Fe | Ga | In | Lu | Tc | Tl | Zr | [CFHINOPSY])'
  formula-part: '(Al | Ba | Ca | Cl | Co | Cu | Fe | Mg | Mn | Na | Ni | Pb | Pt | Zn | [CDFHKNOPS]) {digit}{0,2}+'

transducers:
  - id: chemical-name
    description: Locants, substituents and side chains, and then a word that ends as the name of a compound does.
    match: '(?= [{alnum}{prime},(\[+±/)\]]{1,70}+ {minus}) (?> {chemical-link}){1,16} ({chemical-word} | CoA | {digit} {hyphen} (ol | one | yl) {word-end})'
    not-preceded-by: '{digit} \.'
    type: Chemical
    examples:
      - 2-mercaptoethanol-treated => 2-mercaptoethanol/Chemical | - | treated
      - 4',6-diamidino-2-phenylindole => 4',6-diamidino-2-phenylindole
      - (R)-2-hydroxyglutarate or glucose-6-phosphate => (R)-2-hydroxyglutarate | or | glucose-6-phosphate
      - 1-(5-isoquinolinylsulfonyl)-2-methylpiperazine => 1-(5-isoquinolinylsulfonyl)-2-methylpiperazine
    counterexamples:
      - a 34-nucleotide, 3-fold rise

  - id: chemical-symbol
    description: The short form of a name that starts with a locant.
    match: >
      {digit}{1,2}+ (, {digit}{1,2}+){0,3}+ {hyphen} ((cis | OH | O) {hyphen})?
      (?! {@units} {word-end} | {modifier}) {upper}{2} {alnum}{0,5}+
    not-preceded-by: '{digit} [.{hyphen}]'
    not-followed-by: '{alnum}'
    type: Chemical
    examples:
      - 5-HT and 6-OHDA => 5-HT/Chemical | and | 6-OHDA
    counterexamples:
      - a 10-IU dose

  - id: ion
    match: >
      {@cations} ([2-4]? \+{1,2}+ | \( [2-4]? \+{1,2} \) | [²³]? ⁺) (?! / [+{minus}] (?! {letter}))
      | ({@cations} | As | Pt | Ru) \( (I{1,3} | IV | VI?) \)
      | {@anions} ({minus} (?! [{alnum}/(]) | \( {minus} \) | ⁻)
    type: Chemical
    examples:
      - Ca2+-free, Mg(2+) and Cl- => Ca2+/Chemical | - | free | , | Mg(2+) | and | Cl-
    counterexamples:
      - CD4+ cells

  - id: bracketed-formula
    match: >
      ({digit}{1,2}+ ({greek-letter})? (, {digit}{2})? {hyphen}? (?= \( OH \)) | ({formula-part}){0,4}+)
      \( ({formula-part}){2,6}+ \) (?= {digit} | (?<= OH \)) D) {digit}? ({formula-part}){0,4}+
    not-followed-by: '{alnum}'
    type: Chemical
    examples:
      - (NH4)2SO4 and K3Fe(CN)6 => (NH4)2SO4/Chemical | and | K3Fe(CN)6
      - with 1,25(OH)2D3 => with | 1,25(OH)2D3

  - id: isotope
    description: A label in square brackets is split from what it labels.
    match: '\[ ({mass-number} | \( {mass-number} \)) {tracer} \] | \( {mass-number} \) {tracer} {word-end}'
    type: Chemical
    examples:
      - '[3H]uridine and (125)I => [3H]/Chemical | uridine | and | (125)I'

  - id: fatty-acid
    match: 'C {digit}{1,2} : {digit} (n {hyphen} {digit})?'
    not-followed-by: '{alnum}'
    type: Chemical
    examples:
      - rich in C18:2n-6 => rich | in | C18:2n-6/Chemical
