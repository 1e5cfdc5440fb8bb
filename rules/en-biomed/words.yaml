# A hyphen or a slash is a token, unless it is part of a name (names.yaml) or follows a prefix.
characters:
  greek: {unicode: Greek, add: "µ∆"}
  prime: "′″'’"
  minus: "-‐‑–−"

types:
  InnerSlash: {parent: Symbol, description: A slash that is about to be joined to its neighbours.}

repositories:
  greek-letters:
    description: Spelled out, as in "TNF-alpha".
    lookup-only: yes
    ignore-case: yes
    entries: [alpha, beta, gamma, delta, epsilon, zeta, eta, theta, iota, kappa, lambda, mu, sigma, omega]

  modifiers:
    description: >
      They say something about the name before the hyphen, and are no part of it: "IL-2-specific", "X-linked".
      Words that end in "ed", "ing", "ive" or "ible" count without being listed.
    lookup-only: yes
    ignore-case: yes
    entries: [
      bound, bright, competent, deficient, dense, dependent, dim, dominant, driven, fed, fold, free, high, incompetent,
      independent, insufficient, intact, labile, like, low, mutant, naive, null, old, only, permeable, poor,
      proficient, prone, proximal, distal, resistant, rich, soluble, specific, stable, sufficient, tolerant, type, wide,
      and, or, to, by, of, in, the, versus, vs,
    ]

patterns:
  word-end: '(?! [{alnum}{invisible}])'
  greek-letter: '({greek} | {@greek-letters})'
  modifier: '({@modifiers} | {letter} {lower}{2,24} (ed | ing | ive | ible)) {word-end}'

transducers:
  - id: prefixed-word
    description: >
      A prefix keeps its hyphen before a plain word, but a name after it is a token of its own.
      So is what an antibody is raised against: "anti" stays only on an adjective.
    match: >
      {@prefixes} {hyphen} {lower} [{lower}{mark}{invisible}]{2,}+
      (?<! [Aa]nti {hyphen} {letter}+ (?<! ic | al | ory | ive | ant | ar | ing | sense))
    not-followed-by: '{alnum} | {hyphen} {digit}'
    examples:
      - non-invasive anti-CD3 => non-invasive | anti | - | CD3
      - anti-inflammatory anti-sheep sera => anti-inflammatory | anti | - | sheep | sera

  - id: split-slash
    description: Disable it to keep "wash/rinse" and "IL-2/CD34" whole.
    match: '[/∕／]'
    type: Symbol
    examples:
      - IL-2/CD34 in mg/kg => IL-2 | / | CD34 | in | mg | / | kg

  - id: inner-slash
    description: It loses to split-slash, and so takes only the slash of a fraction until that is disabled.
    match: '[/∕／⁄]'
    preceded-by: '{alnum}'
    followed-by: '{alnum}'
    priority: -1
    type: InnerSlash
    examples:
      - 3⁄4 full => 3⁄4 | full

rules:
  - id: slashed-word
    rule: if any (InnerSlash any)+ then join
    examples:
      - 1⁄2 dose => 1⁄2 | dose
