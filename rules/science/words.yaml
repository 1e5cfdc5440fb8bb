# A slash is a token, unless it is part of a name (names.yaml).
characters:
  greek: {unicode: Greek, add: "µ∆"}
  prime: "′″'’"

types:
  InnerSlash: {parent: Symbol, description: A slash that is about to be joined to its neighbours.}

repositories:
  greek-letters:
    description: Spelled out, as in "TNF-alpha".
    lookup-only: yes
    ignore-case: yes
    entries: [alpha, beta, gamma, delta, epsilon, zeta, eta, theta, iota, kappa, lambda, mu, sigma, omega]

  modifiers:
    description: They say something about the name before the hyphen, and are no part of it. A language lists them.
    lookup-only: yes
    ignore-case: yes

patterns:
  greek-letter: '({greek} | {@greek-letters})'
  modifier: '{@modifiers} {word-end}'

transducers:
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
