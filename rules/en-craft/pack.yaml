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

spellings:
  capital-inside-symbol: capital preceded by (2 letters and digits, ".") and not starting with (@sentence-starters, word-end)

transducers:
  - id: prefixed-word
    description: Prefixes keep their hyphen, but "Pro-Leu" is two residues, "CO-" a code and "post-hoc" Latin.
    spelled: >
      1 to 2 (@prefixes, "-") not starting with ("Pro-", capital) or [CO-, post-hoc],
      word not starting with ([and, or], word-end)
    examples:
      - anti-CD3 and non-post-mitotic => anti-CD3 | and | non-post-mitotic

  - id: suffixed-word
    description: A number keeps "-fold", an X keeps "-ray", and a word keeps a few suffixes.
    spelled:
      - number or [two, three, four, five, ten, many, several], "-fold"
      - one of "Xx", "-ray", optional "s"
      - 3 to 20 letters, "-", [wise, less, most]
    not-before: letter or digit
    examples:
      - a 2.5-fold dose of X-rays => a | 2.5-fold | dose | of | X-rays

  - id: dotted-symbol
    description: A symbol keeps a period before a digit or a capital, unless it is a plain word.
    spelled:
      - >
        letter not starting with ((letter, 3 or more small letters) or "al", "."), any number of letters and digits,
        1 to 3 (".", digit or capital-inside-symbol, any number of letters and digits)
      - digits, ".", 2 capitals, any number of letters and digits
      - digits, ".", digits, capital, word-end
    examples:
      - B10.Q on chr.4 in 0.5X buffer => B10.Q | on | chr.4 | in | 0.5X | buffer

  - id: number-with-unit
    description: A number and a unit that are written together are left so.
    spelled: number, @units or @number-suffixes
    not-before: letter or digit
    examples:
      - 2.2kb in 24hr => 2.2kb | in | 24hr

  - id: deleted-allele
    description: The delta of a deletion is cut from its gene.
    tokens:
      - spelled: 2 to 5 letters, 1 to 2 digits
      - spelled: '"Δ", any number of digits'
    not-before: letter or digit
    examples:
      - Pax6Δ => Pax6 | Δ

  - id: ion
    description: Only calcium keeps its charge.
    spelled: '"Ca2+"'
    examples:
      - Ca2+ and K+ => Ca2+ | and | K | +

  - id: registered-name
    description: A name keeps its "®".
    spelled: word, "®"
    examples:
      - TRIzol® => TRIzol®

  - id: doi
    description: The digital object identifier of an article is an address, with its "doi:".
    spelled: optional "doi:", "10.", 4 to 9 digits, "/" followed by letter or digit, url-path
    type: Url
    examples:
      - at doi:10.1000/j.12 => at | doi:10.1000/j.12
