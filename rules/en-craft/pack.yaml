format: 1
name: en-craft
description: Biomedical English as the CRAFT treebank splits it, at nearly every hyphen, slash and bracket
extends: [en-biomed]
disable: [
  numbered-name, lettered-name, two-part-symbol, eponym, subscripted-name, microrna, mouse-strain, slashed-name,
  names, chemical-name, chemical-symbol, bracketed-formula, fatty-acid, sequence-variant, rearrangement, karyotype,
  genotype, gene-with-allele, strand-end, oligonucleotide, accession, clock-time, negative-number, power-of-ten,
  exponent-notation, times-ten, inverse-unit, isotope, list-label, half-bracketed-label, first-inline-label,
  next-inline-label, short-measure, ampersand-name, slash-abbreviations, decade,
]

overrides: [units, number-suffixes, count-words]

repositories:
  prefixes:
    entries: [auto, hetero, homo, hypo, immuno, mal, peri, uni]
    remove: [e, ex, de, vice]
    examples:
      - auto-antibodies => auto-antibodies

  fused-words:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
    examples:
      - it cannot bind => it | can | not | bind

transducers:
  - id: prefixed-word
    description: '"Pro" and "CO" before a capital or a digit are a residue and a code, and "post-hoc" is Latin.'
    match: '(?! Pro - {upper} | CO - | post - hoc) ({@prefixes} -){1,2} (?! (and | or) {word-end}) {word}'
    examples:
      - anti-CD3 and non-post-mitotic => anti-CD3 | and | non-post-mitotic

  - id: suffixed-word
    match: >
      ({number} | two | three | four | five | ten | many | several) - fold | [Xx] - rays?
      | {letter}{3,20}+ - (wise | less | most)
    not-followed-by: '{alnum}'
    examples:
      - a 2.5-fold dose of X-rays => a | 2.5-fold | dose | of | X-rays

  - id: dotted-symbol
    match: >
      (?! {letter} {lower}{3,}+ \. | al \.) {letter} {alnum}*+
      (\. ({digit} | (?<= {alnum}{2} \.) (?! {@sentence-starters} {word-end}) {upper}) {alnum}*+){1,3}
      | {digit}++ \. {upper}{2} {alnum}*+ | {digit}++ \. {digit}++ {upper} {word-end}
    examples:
      - B10.Q on chr.4 in 0.5X buffer => B10.Q | on | chr.4 | in | 0.5X | buffer

  - id: number-with-unit
    description: A number and a unit that are written together are left so.
    match: '({number}) ({@units} | {@number-suffixes})'
    not-followed-by: '{alnum}'
    examples:
      - 2.2kb in 24hr => 2.2kb | in | 24hr

  - id: deleted-allele
    tokens: ['{letter}{2,5}+ {digit}{1,2}+', 'Δ {digit}*+']
    not-followed-by: '{alnum}'
    examples:
      - Pax6Δ => Pax6 | Δ

  - id: ion
    match: 'Ca2 \+'
    examples:
      - Ca2+ and K+ => Ca2+ | and | K | +

  - id: registered-name
    match: '{word} ®'
    examples:
      - TRIzol® => TRIzol®

  - id: doi
    match: '(doi :)? 10 \. {digit}{4,9} / (?= {alnum}) {url-path}'
    type: Url
    examples:
      - at doi:10.1000/j.12 => at | doi:10.1000/j.12

models:
  boundaries: boundaries.model
