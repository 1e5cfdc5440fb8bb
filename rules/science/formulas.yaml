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

spellings:
  mass-number: (1 to 3 digits, optional "m") or 1 to 3 superscripts
  tracer: '[Ca, Co, Cr, Cu, Fe, Ga, In, Lu, Tc, Tl, Zr, C, F, H, I, N, O, P, S, Y]'
  formula-part: '[Al, Ba, Ca, Cl, Co, Cu, Fe, Mg, Mn, Na, Ni, Pb, Pt, Zn, C, D, F, H, K, N, O, P, S], up to 2 digits'
  positive-charge:
    - optional "2" to "4", 1 to 2 "+"
    - '"(", optional "2" to "4", 1 to 2 "+", ")"'
    - optional one of "²³", "⁺"
  # The "1,25-" of "1,25-(OH)2D3".
  hydroxyl-places: 1 to 2 digits, optional greek-letter, optional (",", 2 digits), optional hyphen, followed by "(OH)"

transducers:
  - id: ion
    description: An ion keeps its charge or its oxidation state.
    spelled:
      - '@cations, positive-charge not followed by ("/", "+" or minus not followed by letter)'
      - '@cations or [As, Pt, Ru], "(", [I, II, III, IV, V, VI], ")"'
      - '@anions, (minus not followed by letter or digit or one of "/(") or ("(", minus, ")") or "⁻"'
    type: Chemical
    examples:
      - Ca2+-free, Mg(2+) and Cl- => Ca2+/Chemical | - | free | , | Mg(2+) | and | Cl-
    counterexamples:
      - CD4+ cells

  - id: bracketed-formula
    description: A formula keeps a group in brackets.
    spelled: >
      hydroxyl-places or up to 4 formula-parts,
      "(", 2 to 6 formula-parts, ")" followed by digit or ("D" preceded by "OH)"),
      optional digit, up to 4 formula-parts
    not-before: letter or digit
    type: Chemical
    examples:
      - (NH4)2SO4 and K3Fe(CN)6 => (NH4)2SO4/Chemical | and | K3Fe(CN)6
      - with 1,25(OH)2D3 => with | 1,25(OH)2D3

  - id: isotope
    description: An isotope keeps its brackets, and is cut from what it labels.
    spelled:
      - '"[", mass-number or ("(", mass-number, ")"), tracer, "]"'
      - '"(", mass-number, ")", tracer, word-end'
    type: Chemical
    examples:
      - '[3H]uridine and (125)I => [3H]/Chemical | uridine | and | (125)I'

  - id: fatty-acid
    description: The counts of carbons and double bonds that name a fatty acid are one token.
    spelled: '"C", 1 to 2 digits, ":", digit, optional ("n", hyphen, digit)'
    not-before: letter or digit
    type: Chemical
    examples:
      - rich in C18:2n-6 => rich | in | C18:2n-6/Chemical
