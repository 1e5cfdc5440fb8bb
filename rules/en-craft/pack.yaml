format: 1
name: en-craft
description: Biomedical English as the CRAFT treebank splits it, at nearly every hyphen, slash and bracket
extends: [en-biomed]
disable: [
  numbered-name, lettered-name, two-part-symbol, eponym, subscripted-name, mouse-strain, slashed-name, names,
  chemical-name, chemical-symbol, bracketed-formula, fatty-acid, sequence-variant, rearrangement, karyotype, genotype,
  gene-with-allele, strand-end, oligonucleotide, accession, clock-time, negative-number, power-of-ten,
  exponent-notation, list-label, short-measure, ampersand-name,
]

repositories:
  prefixes:
    entries: [auto, cross, extra, hetero, homo, hyper, hypo, macro, mal, micro, mini, neo, pan, peri, pseudo, super, tri, ultra, uni]
  run-together-words:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
    examples:
      - it cannot bind => it | can | not | bind

transducers:
  - id: prefixed-word
    match: '({@prefixes} -){1,2} {word}'
    examples:
      - anti-CD3 and auto-antibodies => anti-CD3 | and | auto-antibodies

  - id: fold
    match: '({number}) - fold | [Xx] - rays?'
    examples:
      - a 2.5-fold dose of X-rays => a | 2.5-fold | dose | of | X-rays

  - id: dotted-name
    match: '(?! {letter} {lower}{3,}+ \.) {letter} {alnum}*+ (\. ({digit} | (?<= {alnum}{2} \.) {upper}) {alnum}*+){1,3}'
    examples:
      - B10.Q at E9.5 => B10.Q | at | E9.5

  - id: ion
    match: 'Ca2 \+'
    not-followed-by: '[{hyphen}/]'
    examples:
      - Ca2+ and K+ => Ca2+ | and | K | +
