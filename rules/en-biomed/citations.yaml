# A citation that follows the period belongs to the sentence before it.
conditions:
  reference-number: '/{digit}{1,3}|[⁰¹²³⁴-⁹]+/'
  references: '<reference-number> (/[,{minus}˒]/ <reference-number>)*'
  cited: '("[" <references> "]") or ("(" <references> ")") or /\({digit}+\)/'

rules:
  - id: citation-after-period
    rule: >
      if SentenceEnd (glued <closer>)? (glued (<references> or <cited>+)) preceded by not Number
      followed by spaced not Lowercase and not Punctuation then no break inside, break after
    examples:
      - sentences: ['Statins help.[3,4]', 'So does sport.12-14', Few do it.]
