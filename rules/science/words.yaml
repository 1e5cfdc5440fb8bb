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

spellings:
  greek-letter: greek or @greek-letters
  modifier: '@modifiers, word-end'

transducers:
  - id: split-slash
    description: A slash is a token. Disable this to keep "wash/rinse" and "IL-2/CD34" whole.
    spelled: one of "/∕／"
    type: Symbol
    examples:
      - IL-2/CD34 in mg/kg => IL-2 | / | CD34 | in | mg | / | kg

  - id: inner-slash  # allow: shadowed, no-example
    description: Once split-slash is disabled, this marks a slash inside a word for joining.
    spelled: one of "/∕／⁄"
    after: letter or digit
    before: letter or digit
    priority: -1
    type: InnerSlash

rules:
  - id: slashed-word  # allow: never-matches, no-example
    description: Joins the tokens around a slash that inner-slash has marked.
    rule: if any (InnerSlash any)+ then join
