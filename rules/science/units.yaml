repositories:
  units:
    entries: [
      kg, mg, µg, μg, ug, mcg, ng, pg, fg, kDa, kD, MDa,
      dl, dL, ml, mL, µl, μl, µL, μL, ul, uL, nl, nL, fl, fL,
      mol, mmol, µmol, μmol, umol, nmol, pmol, fmol, mEq, mOsm, mM, µM, μM, uM, nM, pM, fM,
      km, cm, mm, µm, μm, nm, Å, cm2, cm3, mm2, mm3, m2, µm2, μm2, cm², cm³, mm², mm³, m²,
      bp, kb, kbp, Mb, Mbp, nt, cM,
      ms, µs, μs, ns, min,
      °C, ºC, ℃, °F, Hz, kHz, MHz, rpm, bpm, cpm, dpm, ppm, ppb, dB,
      mV, kV, mA, nA, pA, µA, μA, pF, µF, μF, mW, kJ, mJ, kcal, keV, mmHg, cmH2O, kPa, MPa,
      Gy, cGy, mGy, mSv, Bq, kBq, MBq, mCi, µCi, μCi, IU, mIU, mU, pfu, PFU, cfu,
    ]
    examples:
      - 5 mM at 37°C => 5 | mM/Unit | at | 37 | °C/Unit

  number-suffixes:
    entries: [l, L, s, h, d, U, V, W, Da]
    examples:
      - at 24h => at | 24 | h/Unit

  words-before-measures:
    description: After one, "2h" is a measure and not a figure's panel. A language lists them.
    lookup-only: yes

spellings:
  other-denominator: '[g, h, l, L, s]'

transducers:
  - id: number-with-unit
    description: A unit is cut from its number, but "2g" may be a figure's panel, and "1990s" is a decade.
    tokens:
      - spelled: number not starting with (digit, letter, word-end)
      - {spelled: '@units or (@number-suffixes not preceded by (start, 3 digits, "0"))', type: Unit}
    not-before: letter or digit
    examples:
      - 131mmol/L after 24h => 131 | mmol/Unit | / | L | after | 24 | h/Unit

  - id: inverse-unit
    description: A unit keeps its negative exponent.
    spelled: >
      @units or other-denominator,
      (minus, "1" to "3") or ("(", minus, "1" to "3", ")") or ("⁻", one of "¹²³")
    not-before: letter or digit
    type: Unit
    examples:
      - 3 ml kg-1 min⁻¹ => 3 | ml | kg-1/Unit | min⁻¹

rules:
  - id: short-measure
    description: One digit and one letter are a measure after a sign or one of the words-before-measures.
    rule: >
      if token spelled (digit, one of "gshdmML") preceded by @words-before-measures or [=, <, >, ~, ±]
      then split before letter
    examples:
      - t = 2h => t | = | 2 | h/Unit
    counterexamples:
      - see Figure 2h

  - id: measure-word
    description: One of the number-suffixes is a unit after a number and a space too.
    rule: if @number-suffixes and not Unit preceded by Number inline then type as Unit
    examples:
      - spun for 2 h => spun | for | 2 | h/Unit
    counterexamples:
      - vitamin K
