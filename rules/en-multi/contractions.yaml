# The parts of a contraction get the words that they stand for as their forms, in lower case.
# A possessive stays as it is.
conditions:
  negation: glued token spelled (("n", optional apostrophe, "t") or "not" in any case)
  clitic-host: '[he, here, how, it, she, that, there, what, when, where, who, why]i glued'
  subject: '[I, he, it, she, that, there, they, we, who, you]i glued'
  participle: >
    token spelled (small letters, character except "e", "ed")
    or [been, begun, bought, brought, done, eaten, felt, found, given, gone, got, had, heard, kept, known, left, lost,
    made, met, paid, said, seen, sent, spent, taken, thought, told, won, written]
  adverb: '[already, also, always, just, never, not, really]'
  apostrophe-s: token spelled (apostrophe, "s"i)
  apostrophe-d: token spelled (apostrophe, "d"i)

rules:
  - id: spell-can
    description: The "ca" of "can't" is read as "can".
    rule: if "ca"i followed by <negation> then replace with "can"
    examples:
      - I can't => I | ca -> can | n't -> not

  - id: spell-will
    description: The "wo" of "won't" is read as "will".
    rule: if "wo"i followed by <negation> then replace with "will"
    examples:
      - I won't => I | wo -> will | n't

  - id: spell-shall
    description: The "sha" of "shan't" is read as "shall".
    rule: if "sha"i followed by <negation> then replace with "shall"
    examples:
      - I shan't => I | sha -> shall | n't

  - id: spell-not
    description: The ending "n't" is read as "not".
    rule: if token spelled ("n"i, optional apostrophe, "t"i) preceded by Word glued then replace with "not"
    examples:
      - it doesn't => it | does | n't -> not

  - id: spell-am
    description: The "'m" of "I'm" is read as "am".
    rule: if token spelled (optional apostrophe, "m"i) preceded by "I"i glued then replace with "am"
    examples:
      - I'm here => I | 'm -> am | here

  - id: spell-are
    description: The ending "'re" is read as "are".
    rule: if token spelled (apostrophe, "re"i) preceded by Word glued then replace with "are"
    examples:
      - we're here => we | 're -> are | here

  - id: spell-have
    description: The ending "'ve" is read as "have".
    rule: if token spelled (apostrophe, "ve"i) preceded by Word glued then replace with "have"
    examples:
      - we've won => we | 've -> have | won

  - id: spell-future
    description: The ending "'ll" is read as "will".
    rule: if token spelled (apostrophe, "ll"i) preceded by Word glued then replace with "will"
    examples:
      - we'll win => we | 'll -> will | win

  - id: spell-us
    description: The "'s" of "let's" is read as "us".
    rule: if <apostrophe-s> preceded by "let"i glued then replace with "us"
    examples:
      - let's go => let | 's -> us | go

  - id: spell-has
    description: After a pronoun, "'s" is read as "has" before a few participles.
    rule: >
      if <apostrophe-s> preceded by <clitic-host> followed by <adverb>? [been, become, got, had]
      then replace with "has"
    examples:
      - it's never been => it | 's -> has | never | been

  - id: spell-is
    description: Any other "'s" after a pronoun is read as "is".
    rule: if <apostrophe-s> preceded by <clitic-host> then replace with "is"
    examples:
      - it's Jo's => it | 's -> is | Jo | 's -> 's

  - id: spell-had
    description: After a pronoun, "'d" is read as "had" before a participle or "better".
    rule: >
      if <apostrophe-d> preceded by <subject> followed by <adverb>? <participle> or "better" then replace with "had"
    examples:
      - she'd just arrived => she | 'd -> had | just | arrived

  - id: spell-would
    description: Any other "'d" after a pronoun is read as "would".
    rule: if <apostrophe-d> preceded by <subject> then replace with "would"
    examples:
      - she'd agree => she | 'd -> would | agree
