repositories:
  word-joiners:
    entries: ['-', ‐, ‑, "'"]
    examples:
      - o ex-vice-presidente bebe um copo d'água => o | ex-vice-presidente/Hyphenated | bebe | um | copo | d'água

  contractions:
    description: A preposition and an article, a pronoun or an adverb.
    type: Contraction
    also-capitalized: yes
    file: contractions.csv
    examples:
      - {text: Do mar à serra, tokens: Do/Contraction | mar | à/Contraction | serra, expansions: {Do: De o, à: a a}}

  words-before-pronouns:
    description: A pronoun goes before its verb after these, so "nos" is seldom "em os" there.
    lookup-only: yes
    ignore-case: yes
    entries: [não, nunca, ninguém, nada, tudo, quem, nós, ele, ela, eles, elas, você, vocês, isso, isto]
    examples:
      - Ela nos viu. => Ela | nos/Lowercase | viu | .

transducers:
  - id: gender-form
    description: A second ending after a slash or in brackets belongs to its word.
    spelled: 2 or more letters, ("/", [a, as, o, os]) or ("(", [a, as, o, os, s, es], ")")
    not-before: [letter, digit]
    type: Word
    examples:
      - caros/as aluno(a) => caros/as/Word | aluno(a)

rules:
  - id: pronoun-nos
    description: The tagger tells the pronoun in "que nos viu" from the "em os" in "nos dias".
    rule: >
      if "nos" and Contraction preceded by @words-before-pronouns followed by Lowercase not ending with "s"
      then expand into "" as Lowercase
      otherwise maybe expand into "" as Lowercase
    examples:
      - Ninguém nos disse. => Ninguém | nos/Lowercase | disse | .
    counterexamples:
      - Vive nos montes.
