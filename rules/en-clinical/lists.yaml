# A plus sign between two things gets the form "and". Elsewhere it means "positive", and is left as it is.
conditions:
  ingredient: token containing 3 small letters except @linking-words or @sentence-starters

rules:
  - id: plus-and
    description: A plus sign between two ingredients is read as "and".
    rule: >
      if <ingredient> or Unit or "%" "+" <ingredient> where inline($1, $3) and (spaced($1, $3) or glued($1, $3))
      then replace $2 with "and"
    examples:
      - Paracetamol + caffeine => Paracetamol | + -> and | caffeine
    counterexamples:
      - culture + for yeast

  - id: plus-after-symbol
    description: '"TAH + BSO" is a list and "HIV + patient" is a result, so the tagger chooses.'
    rule: >
      if "+" preceded by <capital> except <ingredient> spaced inline followed by spaced inline <capital>
      then maybe replace with "and"
    examples:
      - had TAH + BSO today => had | TAH | + -> and | BSO | today
