types:
  Variant: {parent: BioName}
  Sequence: {parent: BioName}
  Genotype: {parent: Symbol}

spellings:
  # In a coding sequence a position may lie before it (-14), after it (*46) or in an intron (88+1).
  base-position: optional "*" or minus, digits, optional ("+" or minus, digits)
  base-change:
    - one of "ACGTUacgu", (up to 2 hyphens, ">") or "→", one of "ACGTUacgu"
    - '[delins, del, ins, dup, inv], optional 1 or more of "ACGT" or digits, optional ("ins", 1 or more of "ACGT")'
  residue: capital, optional 2 small letters
  residue-change: >
    residue, digits, optional ("_", residue, digits),
    (1 to 30 letters, optional "*", any number of digits) or one of "*=?"
  # Floxed, null, wild type, knocked out or in, deleted, targeted, trapped. "neo" needs a digit before it: "Borneo".
  allele-mark:
    - '[flox, Flox], optional [ed, P]'
    - '[loxP, LoxP, null, WT, KO, cKO, CKO, lacZ, LacZ, Cre, CreER, CreERT, CreER2, CreERT2]'
    - '"Δ" or ("tm", digit), any number of letters and digits'
    - '[neo, wt, ko, fl, cre, Gt, Tg] preceded by digit'
  word-with-no-allele:
    - capital, small letters taken whole not ending with [lox, loxed, null], word-end
    - capitals, word-end
  chromosome-name: 1 to 2 digits or one of "XY"
  band: one of "pq", (1 to 2 digits, optional (".", 1 to 3 digits)) or "ter"

transducers:
  - id: sequence-variant
    description: A variant is one token, as the Human Genome Variation Society writes it or without its "c.".
    spelled:
      - '[c., g., m., n., r., IVS] or (followed by digit), base-position, optional ("_", base-position), base-change'
      - '"p.", residue-change or ("(", residue-change, ")")'
    not-before: letter or digit
    type: Variant
    examples:
      - carried c.76A>T. => carried | c.76A>T/Variant | .
      - c.88+1G>A and c.112_117delinsTG => c.88+1G>A | and | c.112_117delinsTG
      - (p.Trp26*) or p.(Arg97Glyfs*23) => ( | p.Trp26* | ) | or | p.(Arg97Glyfs*23)

  - id: star-allele
    description: An enzyme that breaks down drugs keeps the number of its allele.
    spelled: >
      [CYP, UGT, SLCO, NAT, NUDT, GST, TPMT, DPYD, VKORC], up to 5 letters and digits,
      "*", 1 to 3 digits, optional capital
    not-before: letter or digit
    type: Variant
    examples:
      - CYP2D6*4 and TPMT*3A carriers => CYP2D6*4/Variant | and | TPMT*3A | carriers

  - id: virus-lineage
    description: A lineage of two or more numbers is one token. Those of one, such as "BA.2", are in "names".
    spelled: 1 to 3 capitals, 2 to 4 (".", 1 to 3 digits) taken whole
    not-after: letter or digit, "."
    not-before: letter or digit
    type: Variant
    examples:
      - B.1.1.7 and XBB.1.5 spread => B.1.1.7/Variant | and | XBB.1.5 | spread

  - id: rearrangement
    description: A rearrangement is one token with its chromosomes and bands.
    spelled: >
      [t, inv, del, der, dup, ins], "(", chromosome-name, up to 3 (";", chromosome-name), optional one of "pq", ")",
      optional ("(", band, up to 3 (optional ";", band), ")")
    type: Variant
    examples:
      - with t(9;22)(q34;q11) => with | t(9;22)(q34;q11)/Variant

  - id: chromosome-band
    description: A chromosome and its band are one token.
    spelled: chromosome-name, band
    not-before: letter or digit
    type: BioName
    examples:
      - lost 1p36.33. => lost | 1p36.33/BioName | .

  - id: karyotype
    description: The count of chromosomes and the sex chromosomes are one token.
    spelled: integer from 44 to 49, ",X", up to 4 of "XY"
    not-before: letter or digit
    type: Variant
    examples:
      - a 47,XXY boy => a | 47,XXY/Variant | boy

  - id: genotype
    description: The signs of two alleles are one token, apart from their gene. They also mean "plus or minus".
    spelled: '"+" or minus, "/", "+" or minus'
    type: Genotype
    examples:
      - Apoe-/- and Apoe+/+ mice => Apoe | -/-/Genotype | and | Apoe | +/+ | mice

  - id: gene-with-allele
    description: An allele is cut from its gene. It is a superscript, which plain text runs into the symbol.
    tokens:
      # The two regular expressions take as few letters as they can, so that the "c" of "cKO" goes with the allele.
      - spelled: >
          (capital, /{letter}{0,5}?/, small letter or digit) or ("p", digit), any number of digits, /{lower}??/,
          followed by (allele-mark, word-end), not starting with word-with-no-allele
      - spelled: allele-mark
    examples:
      - Ptenflox/flox, Sox2Cre and ApcΔ14 => Pten | flox | / | flox | , | Sox2 | Cre | and | Apc | Δ14
    counterexamples:
      - in Borneo

  - id: strand-end
    description: The end of a strand keeps its prime.
    spelled: one of "35", prime
    not-after: digit, one of ".,"
    examples:
      - the 5'-flanking and 3′ parts => the | 5' | - | flanking | and | 3′ | parts

  - id: oligonucleotide
    description: A sequence of bases is one token with its two ends.
    spelled: one of "35", prime, optional hyphen, 4 or more of "ACGTUNRYacgtu", optional hyphen, one of "35", prime
    type: Sequence
    examples:
      - primer 5'-GATTACA-3' => primer | 5'-GATTACA-3'/Sequence
