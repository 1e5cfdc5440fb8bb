repositories:
  prefixes:
    description: They keep their hyphen. Every other hyphen between words is a token.
    lookup-only: yes
    ignore-case: yes
    entries: [anti, bi, co, counter, de, e, ex, inter, intra, mid, mis, multi, non, over, post, pre, pro, re, semi, sub, un, vice]

transducers:
  - id: prefixed-word
    match: '{@prefixes} {hyphen} {word}'
    examples:
      - a non-profit e-mail, well-known => a | non-profit | e-mail | , | well | - | known
