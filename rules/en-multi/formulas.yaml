types:
  Formula: {parent: MultiToken, tag: NN}

conditions:
  relation: '/[=<>≤≥≈≠]|[<>]=/'
  operand: '/{letter}{digit}?/ or Number'

rules:
  - id: tex-formula
    description: A dollar sign before an amount closes no formula, so "$5-$8" is left alone.
    rule: >
      if /\${1,2}/ glued (not /\$+/){1,40} glued /\${1,2}/ not followed by glued Number or Word
      then replace with $1..$3.text as Formula
    examples:
      - an $n x n$ grid => an | $n x n$/Formula | grid
    counterexamples:
      - from $5 to $8, or $5-$8

  - id: equation
    rule: >
      if /{letter}/ (/[+×*^\/]/ <operand>){0,6} <relation> (Dash glued)? <operand> (/[+×*^\/]/ <operand>){0,6}
      where inline($1, $6) then replace with $1..$6.text as Formula
    examples:
      - so y = a + 2 (p < 0.05) => so | y = a + 2/Formula | ( | p < 0.05/Formula | )
