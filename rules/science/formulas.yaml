# Ions, isotopes and formulas.
repositories:
  cations:
    description: With a plus sign they are ions. After any other name, as in "CD4+", the sign is a token.
    lookup-only: yes
    entries: [
      Ag, Al, Ba, Ca, Cd, Co, Cr, Cs, Cu, Fe, Gd, H, Hg, K, La, Li, Mg, Mn, Na, Ni, Pb, Rb, Sr, Zn, NH4, NAD, NADP,
    ]

  anions:
    lookup-only: yes
    entries: [Br, Cl, HCO3, NO2, NO3, O2, OH, ONOO, SCN, CO32, SO42, PO43]

patterns:
  mass-number: '({digit}{1,3}+ m? | {superscript}{1,3}+)'
  tracer: '(Ca | Co | Cr | Cu | Fe | Ga | In | Lu | Tc | Tl | Zr | [CFHINOPSY])'
  formula-part: '(Al | Ba | Ca | Cl | Co | Cu | Fe | Mg | Mn | Na | Ni | Pb | Pt | Zn | [CDFHKNOPS]) {digit}{0,2}+'

transducers:
  - id: ion
    match: >
      {@cations} ([2-4]? \+{1,2}+ | \( [2-4]? \+{1,2} \) | [²³]? ⁺) (?! / [+{minus}] (?! {letter}))
      | ({@cations} | As | Pt | Ru) \( (I{1,3} | IV | VI?) \)
      | {@anions} ({minus} (?! [{alnum}/(]) | \( {minus} \) | ⁻)
    type: Chemical
    examples:
      - Ca2+-free, Mg(2+) and Cl- => Ca2+/Chemical | - | free | , | Mg(2+) | and | Cl-
    counterexamples:
      - CD4+ cells

  - id: bracketed-formula
    match: >
      ({digit}{1,2}+ ({greek-letter})? (, {digit}{2})? {hyphen}? (?= \( OH \)) | ({formula-part}){0,4}+)
      \( ({formula-part}){2,6}+ \) (?= {digit} | (?<= OH \)) D) {digit}? ({formula-part}){0,4}+
    not-followed-by: '{alnum}'
    type: Chemical
    examples:
      - (NH4)2SO4 and K3Fe(CN)6 => (NH4)2SO4/Chemical | and | K3Fe(CN)6
      - with 1,25(OH)2D3 => with | 1,25(OH)2D3

  - id: isotope
    description: A label in square brackets is split from what it labels.
    match: '\[ ({mass-number} | \( {mass-number} \)) {tracer} \] | \( {mass-number} \) {tracer} {word-end}'
    type: Chemical
    examples:
      - '[3H]uridine and (125)I => [3H]/Chemical | uridine | and | (125)I'

  - id: fatty-acid
    match: 'C {digit}{1,2} : {digit} (n {hyphen} {digit})?'
    not-followed-by: '{alnum}'
    type: Chemical
    examples:
      - rich in C18:2n-6 => rich | in | C18:2n-6/Chemical
