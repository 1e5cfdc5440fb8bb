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
    rule: if /[Pp]/ /[<>=≤≥]{1,2}/ Number where number($3) <= 1 then merge as Significance
    examples:
      - rose (P < .005) => rose | ( | P < .005/Significance | )
    counterexamples:
      - at P = 40 kPa

  - id: sample-count
    rule: if /[Nn]/ "=" Integer then merge as SampleCount
    examples:
      - rats (N=20) => rats | ( | N=20/SampleCount | )

  - id: fraction
    rule: >
      if Integer glued "/" glued Integer not preceded by "/" not followed by "/"
      where number($1) < number($3) then merge as Fraction
    examples:
      - in 2/3 of them => in | 2/3/Fraction | of | them
    counterexamples:
      - at 120/80 today

  - id: percentage
    rule: if Number "%" or "‰" then merge as Percentage
    examples:
      - up 3.5 % or 45% => up | 3.5 %/Percentage | or | 45%/Percentage

  - id: measurement
    rule: if Number Unit (glued "/" glued Unit){0,3} then merge as Measurement
    examples:
      - given 10 mg/kg daily => given | 10 mg/kg/Measurement | daily

  - id: participial
    rule: >
      if Word or Mixture glued "-" glued /{lower}{3,}(ed|ing)/
      not followed by glued "-" then merge as Participial
    examples:
      - heat-induced or IL-2-binding => heat-induced/Participial | or | IL-2-binding/Participial
    counterexamples:
      - a far-red filter
