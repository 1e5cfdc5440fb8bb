# A line often ends at the hyphen between a verb and its pronoun, which must not be lost.
repositories:
  compound-starts:
    entries: [além, aquém, guarda, recém, vice]
    examples:
      - {text: "o vice-\nreitor", tokens: o | vice- reitor -> vice-reitor}

  words-after-hanging-hyphen:
    entries: [e, ou]
    examples:
      - {text: "pré-\ne pós-operatório", tokens: pré | - | e | pós-operatório}

conditions:
  # The rules below take over from those of base before a pronoun.
  second-half: >  # allow: replaces
    (token starting with letter) except @words-after-hanging-hyphen or @pronouns-after-verbs
  line-tie: glued (token spelled hyphen) newline ((token spelled hyphen) glued)?
  verb-before-se: >
    (Word ending with [ou, eu, iu, am, em, ndo, ar, er, ir]i) or (Word spelled (4 or more letters, "a"))

rules:
  - id: pronoun-at-line-start
    description: After the ending of a verb, the syllable on the next line is a pronoun.
    rule: >
      if <verb-before-se> or (Word ending with [ei, isse]i) <line-tie> [se, lhe, lhes]
      then expand into $1 " " $3, join, replace with $1 "-" $3 as Contraction
    examples:
      - {text: "trata-\nse", tokens: trata- se -> trata-se/Contraction, expansions: {"trata-\nse": trata se}}
      - {text: "deu-\n-lhe", tokens: deu- -lhe -> deu-lhe/Contraction}

  - id: object-at-line-start
    description: The same after an infinitive that has lost its "r".
    rule: >
      if Word ending with one of "áêô" <line-tie> [lo, la, los, las]
      then expand into $1 " " $3, join, replace with $1 "-" $3 as Contraction
    examples:
      - {text: "vê-\nlo", tokens: vê- lo -> vê-lo/Contraction}

  - id: syllable-at-line-start
    description: Otherwise it is likelier the end of one word.
    rule: >
      if <broken-word> newline @pronouns-after-verbs starting with small letter not in unpunctuated text
      then rejoin without hyphen or maybe rejoin
    examples:
      - {text: "uma análi-\nse", tokens: uma | análi- se -> análise}

  - id: repeated-hyphen
    description: The spelling rules repeat a word's own hyphen at the start of the next line.
    rule: >
      if Word glued (token spelled hyphen) newline (token spelled hyphen) glued Lowercase or Hyphenated or Contraction
      not in unpunctuated text then join, replace with $1 $2 $4
    examples:
      - {text: "o guarda-\n-chuva", tokens: o | guarda- -chuva -> guarda-chuva}
