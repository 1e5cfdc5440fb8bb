# The shapes of the dTagger paper. Each is a type with a tag, so the tagger never has to guess at one.
types:
  Integer: {tag: [CD, LS]}
  PunctuatedNumber: {tag: CD}
  Fraction: {parent: MultiToken, tag: CD}
  Percentage: {parent: MultiToken, tag: NN}
  Measurement: {parent: MultiToken, tag: NN}
  Significance: {parent: MultiToken, tag: NN}
  SampleCount: {parent: MultiToken, tag: NN}
  Participial: {parent: MultiToken, tag: JJ, description: 'A noun and a participle that modify together: "x-induced".'}

rules:
  - id: significance
    description: A P value is one token with its letter and its sign.
    rule: if [P, p] token spelled (1 to 2 of "<>=≤≥") Number where number($3) <= 1 then merge as Significance
    examples:
      - rose (P < .005) => rose | ( | P < .005/Significance | )
    counterexamples:
      - at P = 40 kPa

  - id: sample-count
    description: The size of a sample is one token with its "N=".
    rule: if [N, n] "=" Integer then merge as SampleCount
    examples:
      - rats (N=20) => rats | ( | N=20/SampleCount | )

  - id: fraction
    description: A whole number over a larger one is one token.
    rule: >
      if Integer glued "/" glued Integer not preceded by "/" not followed by "/"
      where number($1) < number($3) then merge as Fraction
    examples:
      - in 2/3 of them => in | 2/3/Fraction | of | them
    counterexamples:
      - at 120/80 today

  - id: percentage
    description: A number and its percent sign are one token.
    rule: if Number "%" or "‰" then merge as Percentage
    examples:
      - up 3.5 % or 45% => up | 3.5 %/Percentage | or | 45%/Percentage

  - id: measurement
    description: A number and its units are one token.
    rule: if Number Unit (glued "/" glued Unit){0,3} then merge as Measurement
    examples:
      - given 10 mg/kg daily => given | 10 mg/kg/Measurement | daily

  - id: participial
    description: A word, a hyphen and a participle are one token.
    rule: >
      if Word or Mixture glued "-" glued token spelled (3 or more small letters, [ed, ing])
      not followed by glued "-" then merge as Participial
    examples:
      - heat-induced or IL-2-binding => heat-induced/Participial | or | IL-2-binding/Participial
    counterexamples:
      - a far-red filter
