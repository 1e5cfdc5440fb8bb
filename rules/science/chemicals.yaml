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

patterns:
  # Where a group is attached, or how it is turned: 3, 4', 17β, N, cis, (S,S), (-).
  locant: >
    ({digit}{1,2}+ ({greek-letter} | [RSEZHab])? | {greek-letter} | cis | trans | tert | sec | myo
     | [NORSDLdlnopm] {digit}?)
    {prime}{0,2}+
  locants: '{locant} (, {locant}){0,7}+'
  stereo-label: '[(\[] ({digit}{0,2}+ [RSEZ] (, {digit}{0,2}+ [RSEZ]){0,7}+ | [+±{minus}] | \+ / {minus}) [)\]]'
  # A side chain in brackets, which may hold one more pair: (4,5-dimethylthiazol-2-yl).
  side-chain: >
    [(\[] ([{alnum}{hyphen}{prime},]++ | \( [{alnum}{hyphen}{prime},]{1,60}+ \)){1,5}+
    (?<= yl | o | oxy | {digit} - {lower}) [)\]]
  substituent: '({letter}{3,60}+ (?<= {@substituent-endings}) | di | tri | poly) {word-end}'
  compound: >
    (?= {letter}{3,60}+ (?<= {@compound-endings} s? | {@substituent-endings} s? | {@substituents} {letter}{3,30}))
    (?! ({@counted-nouns} s? | {@units}) {word-end} | {modifier})
    {letter}++ {digit}? {word-end}
  # One step of a name, with its hyphen: "2-", "(R)-", "(4-pyridyl)-", "methyl-", or the "glucose-" before "6-".
  chemical-step: >
    ({locants} | {stereo-label} | \( {locants} \)) {hyphen}
    | {letter}{0,40}+ {side-chain} ({hyphen} | (?= {letter}))
    | {substituent} {hyphen}
    | (cis | trans) , (?= {substituent} {hyphen})
    | (?= {alnum}++ {hyphen} ({locants} | {stereo-label}) {hyphen} (?! {modifier})) {compound} {hyphen}
  # It spares the pattern the work on "wild-type".
  not-plain-words: '(?! {letter}{4,}+ (?<! [aosy] | yl) {hyphen} {lower}{4,}+ (?! {hyphen}))'

transducers:
  - id: chemical-name
    description: Locants, substituents and side chains, and then a word that ends as the name of a compound does.
    match: >
      (?= [{alnum}{prime},(\[+±/)\]]{1,70}+ {minus}) {not-plain-words}
      (?> {chemical-step}){1,16} ({compound} | CoA | {digit} {hyphen} (ol | one | yl) {word-end})
    not-preceded-by: '{digit} \.'
    type: Chemical
    examples:
      - 2-mercaptoethanol-treated => 2-mercaptoethanol/Chemical | - | treated
      - 4',6-diamidino-2-phenylindole => 4',6-diamidino-2-phenylindole
      - (R)-2-hydroxyglutarate or glucose-6-phosphate => (R)-2-hydroxyglutarate | or | glucose-6-phosphate
      - 1-(5-isoquinolinylsulfonyl)-2-methylpiperazine => 1-(5-isoquinolinylsulfonyl)-2-methylpiperazine
    counterexamples:
      - a 3-fold rise

  - id: chemical-symbol
    description: The short form of a name that starts with a locant.
    match: >
      {digit}{1,2}+ {greek-letter}? (, {digit}{1,2}+){0,3}+ {hyphen} ((cis | OH | O) {hyphen})?
      (?! {@units} {word-end} | {modifier}) {upper}{2} {alnum}{0,5}+
    not-preceded-by: '{digit} [.{hyphen}]'
    not-followed-by: '{alnum}'
    type: Chemical
    examples:
      - 5-HT and 6-OHDA => 5-HT/Chemical | and | 6-OHDA
    counterexamples:
      - a 10-IU dose
