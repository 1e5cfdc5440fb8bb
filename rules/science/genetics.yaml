types:
  Variant: {parent: BioName}
  Sequence: {parent: BioName}
  Genotype: {parent: Symbol}

patterns:
  # In a coding sequence a position may lie before it (-14), after it (*46) or in an intron (88+1).
  base-position: '[*{minus}]? {digit}++ ([+{minus}] {digit}++)?'
  base-change: >
    [ACGTUacgu] ({hyphen}{0,2} > | →) [ACGTUacgu]
    | (delins | del | ins | dup | inv) ([ACGT]++ | {digit}++)? (ins [ACGT]++)?
  residue: '{upper} ({lower}{2})?'
  residue-change: >
    {residue} {digit}++ (_ {residue} {digit}++)?
    ({letter}{1,30}+ (\*? {digit}*+) | [*=?])
  # Floxed, null, wild type, knocked out or in, deleted, targeted, trapped. "neo" needs a digit before it: "Borneo".
  allele-mark: >
    ([Ff]lox (ed | P)? | [Ll]oxP | null | WT | [Cc]? KO | Cre (ERT? 2?)? | [Ll]acZ | Δ {alnum}*+ | tm {digit} {alnum}*+
     | (?<= {digit}) (neo | wt | ko | fl | cre | Gt | Tg))
  band: '[pq] ({digit}{1,2}+ (\. {digit}{1,3}+)? | ter)'

transducers:
  - id: sequence-variant
    description: The notation of the Human Genome Variation Society, and its older forms without the "c.".
    match: >
      ([cgmnr] \. | IVS | (?= {digit})) {base-position} (_ {base-position})? ({base-change})
      | p \. ({residue-change} | \( {residue-change} \))
    not-followed-by: '{alnum}'
    type: Variant
    examples:
      - carried c.76A>T. => carried | c.76A>T/Variant | .
      - c.88+1G>A and c.112_117delinsTG => c.88+1G>A | and | c.112_117delinsTG
      - (p.Trp26*) or p.(Arg97Glyfs*23) => ( | p.Trp26* | ) | or | p.(Arg97Glyfs*23)

  - id: star-allele
    description: The numbered alleles of the enzymes that break down drugs.
    match: '(CYP | UGT | SLCO | NAT | NUDT | GST | TPMT | DPYD | VKORC) {alnum}{0,5}+ \* {digit}{1,3}+ {upper}?'
    not-followed-by: '{alnum}'
    type: Variant
    examples:
      - CYP2D6*4 and TPMT*3A carriers => CYP2D6*4/Variant | and | TPMT*3A | carriers

  - id: virus-lineage
    description: With one number, as in "BA.2", it looks like a word and a citation, so those are listed in "names".
    match: '{upper}{1,3} (\. {digit}{1,3}+){2,4}+'
    not-preceded-by: '{alnum} \.'
    not-followed-by: '{alnum}'
    type: Variant
    examples:
      - B.1.1.7 and XBB.1.5 spread => B.1.1.7/Variant | and | XBB.1.5 | spread

  - id: rearrangement
    match: >
      (t | inv | del | der | dup | ins) \( ({digit}{1,2} | [XY]) (; ({digit}{1,2} | [XY])){0,3} [pq]? \)
      (\( {band} (;? {band}){0,3} \))?
    type: Variant
    examples:
      - with t(9;22)(q34;q11) => with | t(9;22)(q34;q11)/Variant

  - id: chromosome-band
    match: '({digit}{1,2} | [XY]) {band}'
    not-followed-by: '{alnum}'
    type: BioName
    examples:
      - lost 1p36.33. => lost | 1p36.33/BioName | .

  - id: karyotype
    match: '4 [4-9] , X [XY]{0,4}'
    not-followed-by: '{alnum}'
    type: Variant
    examples:
      - a 47,XXY boy => a | 47,XXY/Variant | boy

  - id: genotype
    description: It is split from its gene. The same signs stand for "plus or minus".
    match: '[+{minus}] / [+{minus}]'
    type: Genotype
    examples:
      - Apoe-/- and Apoe+/+ mice => Apoe | -/-/Genotype | and | Apoe | +/+ | mice

  - id: gene-with-allele
    description: The allele is a superscript, which plain text runs into the gene's symbol.
    tokens:
      - >
        (?! {upper} {lower}++ (?<! lox | loxed | null) {word-end} | {upper}++ {word-end})
        ({upper} {letter}{0,5}? [{lower}{digit}] | p {digit}) {digit}*+ {lower}?? (?= {allele-mark} {word-end})
      - '{allele-mark}'
    examples:
      - Ptenflox/flox, Sox2Cre and ApcΔ14 => Pten | flox | / | flox | , | Sox2 | Cre | and | Apc | Δ14
    counterexamples:
      - in Borneo

  - id: strand-end
    match: '[35] {prime}'
    not-preceded-by: '{digit} [.,]'
    examples:
      - the 5'-flanking and 3′ parts => the | 5' | - | flanking | and | 3′ | parts

  - id: oligonucleotide
    match: '[35] {prime} {hyphen}? [ACGTUNRYacgtu]{4,}+ {hyphen}? [35] {prime}'
    type: Sequence
    examples:
      - primer 5'-GATTACA-3' => primer | 5'-GATTACA-3'/Sequence
