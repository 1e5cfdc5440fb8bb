# What arrowsmith's tokenizer throws away or misses. "TNF-α" and "TNF-alpha" are to give the same words.
format: 1
kind: normalizer
extends: arrowsmith

patterns:
  letter: '[\p{L}\p{M}]'
  digit: '[\p{N}]'

lists:
  greek-letters:
    entries: {
      α: alpha, β: beta, γ: gamma, δ: delta, ε: epsilon, ζ: zeta, η: eta, θ: theta, ι: iota, κ: kappa, λ: lambda,
      μ: mu, ν: nu, ξ: xi, ο: omicron, π: pi, ρ: rho, σ: sigma, τ: tau, υ: upsilon, φ: phi, χ: chi, ψ: psi, ω: omega,
      ∆: delta, ɑ: alpha, ɛ: epsilon}
  # Unicode does not take these apart into a letter and an accent.
  special-letters:
    entries: {æ: ae, œ: oe, ø: o, ł: l, đ: d, ð: d, þ: th, ı: i}
  irregular-negations:
    entries: {"can't": cannot, "won't": will not, "shan't": shall not, "ain't": is not}
  after-micro: [a, ci, eq, f, g, gy, iu, l, m, m2, m3, mol, s, sec, sv, u, v, w]
  time-units: [years, yrs, months, weeks, days, hours, seconds]

tokenizer:
  - id: invisible
    match: '[\p{Cf}\p{Variation_Selector}®©™℠]'
    replace: ''
    examples:
      - "hepa\u00adtitis Tween™ => hepatitis tween"

  - id: apostrophes
    match: '[‘’ʼ´′]'
    replace: "'"
    examples:
      - Crohn’s 5′-end => crohn 5'-end

  # Ligatures, superscripts and the micro sign become plain characters, and accents come off their letters.
  - id: plain-characters
    convert: nfkd
    examples:
      - ﬁbrin CO₂ => fibrin co2

  - id: hyphens
    match: '[‐‑−]'
    replace: '-'
    examples:
      - IL‑6 => il-6

  - id: other-punctuation
    match: '[[\p{P}\p{S}\p{Cc}]--[\x20-\x7e∆]]'
    replace: ' '
    examples:
      - dose–response “curve”—flat => dose response curve flat

  # The German letter is often typed for beta. In a German word it follows a vowel.
  - id: sharp-s-for-beta
    match: '(?<![aeiouy\p{M}]) ß'
    replace: β
    examples:
      - TGF-ß1 => tgf beta1
    counterexamples:
      - Weißbach Größe

  - id: lowercase
    convert: casefold
    examples:
      - Weißbach => weissbach

  # Cut at the apostrophe, "can't" would leave "can", the opposite of what was said.
  - id: irregular-negation
    after: lowercase
    match: '\b {@irregular-negations} \b'
    lookup: irregular-negations
    examples:
      - Can’t walk, won't eat => cannot walk will not eat

  - id: negation
    after: lowercase
    match: (?<={letter}) n't \b
    replace: ' not'
    examples:
      - didn't improve => did not improve

  - id: accents
    after: lowercase
    match: '(?<=[\p{Latin}\p{Greek}]) \p{M}++'
    replace: ''
    examples:
      - Ménière naïve => meniere naive
    counterexamples:
      - йод

  - id: special-letters
    after: lowercase
    match: '{@special-letters}'
    lookup: special-letters
    examples:
      - Sjøgren cæcum => sjogren caecum

  - id: micro
    after: lowercase
    match: '(?<!{letter}) μ (?= {@after-micro} (?![{letter}{digit}]))'
    replace: u
    examples:
      - 5 µg 10μM => ug 10um
    counterexamples:
      - μ-opioid

  # Five or more Greek letters in a row are a Greek word, and stay.
  - id: greek-letters
    after: lowercase
    match: '\p{Greek}{5,}+ | {@greek-letters}'
    lookup: greek-letters
    examples:
      - NF-κB α-synuclein Aβ42 ΔF508 => nf kappab alpha synuclein abeta42 deltaf508
    counterexamples:
      - καρδια

  - id: recompose
    after: lowercase
    convert: nfc
    examples:
      - йод => йод

  # These three only look at the characters around them, so that neighbours are treated alike.
  - id: hyphen
    match: (?<![{digit}']) - (?!{digit})
    replace: ' '
    examples:
      - anti-b-cell => anti b cell

  - id: duration
    match: '(?<={space}) {digit} [^{space}]*+ (?<=- {@time-units})'
    replace: ''
    examples:
      - 3-day 2-weeks courses => courses

  - id: ordinal
    match: '(?<={space}) {digit}++ (?:st|nd|rd|th) (?={space})'
    replace: ''
    examples:
      - the 2nd, 3rd, 4th and 5th ribs => the and ribs

stemmer:
  # The lists are in lowercase, so they could not protect a word that has not been through the tokenizer.
  - id: capitals
    after: exceptions
    match: \p{Lu}
    stop: yes
    examples:
      - Diabetes => Diabetes
