# The parts of a contraction get the words that they stand for as their forms, in lower case.
# A possessive stays as it is.
conditions:
  negation: 'glued /n{apostrophe}?t|not/i'
  clitic-host: '/he|here|how|it|she|that|there|what|when|where|who|why/i glued'
  subject: '/I|he|it|she|that|there|they|we|who|you/i glued'
  participle: >
    /{lower}+[^e]ed|been|begun|bought|brought|done|eaten|felt|found|given|gone|got|had|heard|kept|known|left|lost/
    or /made|met|paid|said|seen|sent|spent|taken|thought|told|won|written/
  adverb: '/already|also|always|just|never|not|really/'

rules:
  - id: spell-can
    rule: if "ca"i followed by <negation> then replace with "can"
    examples:
      - I can't => I | ca -> can | n't -> not

  - id: spell-will
    rule: if "wo"i followed by <negation> then replace with "will"
    examples:
      - I won't => I | wo -> will | n't

  - id: spell-shall
    rule: if "sha"i followed by <negation> then replace with "shall"
    examples:
      - I shan't => I | sha -> shall | n't

  - id: spell-not
    rule: if /n{apostrophe}?t/i preceded by Word glued then replace with "not"
    examples:
      - it doesn't => it | does | n't -> not

  - id: spell-am
    rule: if /{apostrophe}?m/i preceded by "I"i glued then replace with "am"
    examples:
      - I'm here => I | 'm -> am | here

  - id: spell-are
    rule: if /{apostrophe}re/i preceded by Word glued then replace with "are"
    examples:
      - we're here => we | 're -> are | here

  - id: spell-have
    rule: if /{apostrophe}ve/i preceded by Word glued then replace with "have"
    examples:
      - we've won => we | 've -> have | won

  - id: spell-future
    rule: if /{apostrophe}ll/i preceded by Word glued then replace with "will"
    examples:
      - we'll win => we | 'll -> will | win

  - id: spell-us
    rule: if /{apostrophe}s/i preceded by "let"i glued then replace with "us"
    examples:
      - let's go => let | 's -> us | go

  - id: spell-has
    rule: >
      if /{apostrophe}s/i preceded by <clitic-host> followed by <adverb>? /been|become|got|had/ then replace with "has"
    examples:
      - it's never been => it | 's -> has | never | been

  - id: spell-is
    rule: if /{apostrophe}s/i preceded by <clitic-host> then replace with "is"
    examples:
      - it's Jo's => it | 's -> is | Jo | 's -> 's

  - id: spell-had
    rule: >
      if /{apostrophe}d/i preceded by <subject> followed by <adverb>? <participle> or "better" then replace with "had"
    examples:
      - she'd just arrived => she | 'd -> had | just | arrived

  - id: spell-would
    rule: if /{apostrophe}d/i preceded by <subject> then replace with "would"
    examples:
      - she'd agree => she | 'd -> would | agree
