types:
  Formula: {parent: MultiToken, tag: NN}

conditions:
  relation: '[=, <, >, ≤, ≥, ≈, ≠, <=, >=]'
  operand: token spelled (letter, optional digit) or Number
  operator-sign: '[+, ×, *, ^, /]'

rules:
  - id: tex-formula
    description: What stands between dollar signs is one formula, unless an amount follows, as in "$5-$8".
    rule: >
      if [$, $$] glued (token not spelled (1 or more "$")){1,40} glued [$, $$] not followed by glued Number or Word
      then replace with $1..$3.text as Formula
    examples:
      - an $n x n$ grid => an | $n x n$/Formula | grid
    counterexamples:
      - from $5 to $8, or $5-$8

  - id: equation
    description: A short equation or comparison on one line is one formula.
    rule: >
      if token spelled letter (<operator-sign> <operand>){0,6} <relation>
      (Dash glued)? <operand> (<operator-sign> <operand>){0,6}
      where inline($1, $6) then replace with $1..$6.text as Formula
    examples:
      - so y = a + 2 (p < 0.05) => so | y = a + 2/Formula | ( | p < 0.05/Formula | )
