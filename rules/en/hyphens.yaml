repositories:
  prefixes:
    description: They keep their hyphen. Every other hyphen between words is a token.
    lookup-only: yes
    ignore-case: yes
    entries: [
      anti, arch, bi, co, counter, cross, de, e, ex, extra, hyper, inter, intra, macro, micro, mid, mini, mis, multi,
      neo, non, over, pan, post, pre, pro, pseudo, psycho, quasi, re, semi, socio, sub, super, tri, ultra, un, vice,
    ]
    examples:
      - a neo-Gothic hall => a | neo-Gothic | hall

transducers:
  - id: prefixed-word
    description: One of the prefixes, its hyphen and the word after it are one token.
    spelled: '@prefixes, hyphen, 2 to 4 (capital, ".") or (word not followed by (one of ".,", digit))'
    examples:
      - a non-profit e-mail, well-known => a | non-profit | e-mail | , | well | - | known
      - a non-U.S. firm => a | non-U.S. | firm

  - id: suffixed-word
    description: A word keeps a suffix that a hyphen joins to it.
    spelled: 3 to 20 letters, hyphen, [esque, ish, wise]
    not-before: letter or digit
    examples:
      - good price-wise => good | price-wise
