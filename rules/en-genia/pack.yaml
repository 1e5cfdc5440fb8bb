format: 1
name: en-genia
description: Biomedical English as the GENIA treebank splits it, with hyphenated and slashed words whole
extends: [en-biomed]
disable: [
  gene-with-allele, sequence-variant, list-label, half-bracketed-label, first-inline-label, next-inline-label,
  number-with-unit, short-measure, times-ten,
]
overrides: [science, en-biomed, underscored-name, slashed-date, hyphenated-date, initials-before-name]

patterns:
  # Brackets inside a word stay in it, but for a plural "(s)", a journal's issue, as in "17(4):235",
  # and those after a long plain word, which lack only their space.
  inner-brackets: >
    \( (?! s \) | {digit}++ \) :) ([{alnum}+\-/,;.'] | \( [{alnum}+\-,]{1,20}+ \)){1,60}+ \)
    | \[ [{alnum}+\-,()]{1,60}+ \]
  word-part: >
    [{alnum}{invisible}+/*_&]
    | {hyphen} (?! {hyphen})
    | \. (?= {alnum}) (?! (?<= {lower}{4} \.) [{upper}{digit}])
    | , (?= {locant} [{hyphen},(] | {digit}{3} {word-end}) (?<= {locant} ,) | (?<= {digit}) , (?= {digit})
    | (?<= {digit}) {prime} (?! s {word-end})
    | (?<! ^ {lower}{6,}) {inner-brackets}

repositories:
  fused-words:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
    examples:
      - it cannot bind => it | can | not | bind

transducers:
  - id: compound
    description: A word runs on to the next space or separator. It can start with a sign, an isotope or an ion.
    match: >
      (?! www \. | {lower}{3,}+ \. {lower} | 10 \. {digit}{4,}+ /)
      (?! {letter}++ (?! [{alnum}{invisible}{hyphen}+/*_&(\[] | [.,] {alnum}))
      ({alnum} | [+\-/] (?= [{alnum}/]) | \[ {digit}*+ {upper} {alnum}*+ \+? \] (?= {alnum} | -)) ({word-part})++
      | \[ {@cations} {digit}? \+ \]
    examples:
      - IL-2-induced CD4+ T-cell/B-cell => IL-2-induced | CD4+ | T-cell/B-cell
      - (IL)-2 and [3H]thymidine => ( | IL | ) | -2 | and | [3H]thymidine

rules:
  - id: broken-compound
    description: >
      The treebank joins the halves of a compound that has a space after its hyphen.
      After a symbol, as in "ER- tumors", the sign more often means "negative".
    rule: >
      if /.*{alnum}[\-\/]/ spaced /{letter}.*/ and not /and|or|to|but|as|nor|than|plus|versus|vs\.?|and.or|cells/
      where $1 matches /.*({lower}-|\/)/ or $2 matches /{modifier}|{greek-letter}.*|cell/ then merge
    examples:
      - TNF- induced, T- and B-cell => TNF- induced | , | T- | and | B-cell

  - id: numbered-point
    rule: if /{digit}/ glued "." preceded by start or SentenceEnd followed by <capital> then join as ListLabel
    examples:
      - 1. It binds. 2. It cuts. => 1./ListLabel | It | binds | . || 2. | It | cuts | .

models:
  tagger: tagger.model
  boundaries: boundaries.model
