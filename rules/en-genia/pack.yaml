format: 1
name: en-genia
description: Biomedical English as the GENIA treebank splits it, with hyphenated and slashed words whole
extends: [en-biomed]
disable: [gene-with-allele, list-label, number-with-unit, short-measure, ampersand-name]

patterns:
  # Brackets inside a word stay in it, but for a plural "(s)".
  inner-brackets: '\( (?! s \)) [{alnum}+\-/,;.]{1,30}+ \) | \[ [{alnum}+\-,()]{1,30}+ \]'
  word-part: >
    [{alnum}{invisible}+/*_]
    | {hyphen} (?! {hyphen})
    | \. (?= {alnum})
    | (?<= {digit}) (, (?= {digit}) | : (?= {digit}{2} {word-end}) | {prime} (?! s {word-end}))
    | {inner-brackets}

repositories:
  run-together-words:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
    examples:
      - it cannot bind => it | can | not | bind

transducers:
  - id: compound
    match: '(?! [Cc]annot {word-end} | {letter}+ n {apostrophe} t) ({alnum} | [+\-/] (?= [{alnum}/]) | \[ {digit}* {upper} {alnum}* \+? \] (?= {alnum} | -)) ({word-part})++'
    examples:
      - IL-2-induced CD4+ T-cell/B-cell => IL-2-induced | CD4+ | T-cell/B-cell
