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
    match: '{@prefixes} {hyphen} (({upper} \.){2,4} | {word} (?! [.,] {digit}))'
    examples:
      - a non-profit e-mail, well-known => a | non-profit | e-mail | , | well | - | known
      - a non-U.S. firm => a | non-U.S. | firm

  - id: suffixed-word
    match: '{letter}{3,20}+ {hyphen} (esque | ish | wise)'
    not-followed-by: '{alnum}'
    examples:
      - good price-wise => good | price-wise
