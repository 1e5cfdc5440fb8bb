repositories:
  units:
    entries: [
      kg, mg, µg, μg, ug, mcg, ng, pg, fg, microg, microgram, micrograms, Da, kDa, kD, MDa,
      dl, dL, ml, mL, µl, μl, µL, μL, ul, uL, nl, nL, fl, fL, microl, microL,
      mol, mmol, µmol, μmol, umol, nmol, pmol, fmol, micromol, mEq, mOsm, mM, µM, μM, uM, nM, pM, fM, microM,
      km, cm, mm, µm, μm, um, nm, Å, cm2, cm3, mm2, mm3, m2, µm2, μm2, cm², cm³, mm², mm³, m²,
      bp, kb, kbp, Mb, Mbp, nt, aa, cM,
      ms, msec, µs, μs, ns, sec, min, mins, hr, hrs, wk, wks, yr, yrs,
      °C, ºC, ℃, °F, Hz, kHz, MHz, rpm, bpm, cpm, dpm, ppm, ppb, dB,
      mV, kV, mA, nA, pA, µA, μA, pF, µF, μF, mW, kJ, mJ, kcal, keV, mmHg, cmH2O, kPa, MPa,
      Gy, cGy, mGy, mSv, Bq, kBq, MBq, mCi, µCi, μCi, IU, mIU, mU, pfu, PFU, cfu,
    ]
    examples:
      - 5 mM at 37°C => 5 | mM/Unit | at | 37 | °C/Unit

  number-suffixes:
    entries: [l, L, s, h, d, U, V, W, seconds]
    # "13k", "2MB" and "4PM" are more often the names of clones and cell lines.
    remove: [k, KB, MB, GB, TB, MW, AM, PM, mi, bn]
    examples:
      - at 24h => at | 24 | h/Unit

  time-words:
    description: They end a name, as in "wild-type-8-week-old".
    lookup-only: yes
    entries: [hour, day, week, month, year]
    examples:
      - control-8-week => control | - | 8 | - | week

transducers:
  - id: number-with-unit
    description: One digit and one letter, as in "2g", is left to the rule below, since it may be a figure's panel.
    tokens:
      - '(?! {digit} {letter} {word-end}) ({number})'
      - {match: '{@units} | (?<! ^ {digit}{3} 0) {@number-suffixes}', type: Unit}
    not-followed-by: '{alnum}'
    examples:
      - 131mmol/L after 24h => 131 | mmol/Unit | / | L | after | 24 | h/Unit

  - id: inverse-unit
    match: '({@units} | [ghlLs] | day) ([{minus}] [1-3] | \( {minus} [1-3] \) | ⁻ [¹²³])'
    not-followed-by: '{alnum}'
    type: Unit
    examples:
      - 3 ml kg-1 min⁻¹ => 3 | ml | kg-1/Unit | min⁻¹

rules:
  - id: short-measure
    rule: >
      if /{digit}[gshdmML]/ preceded by /after|at|every|for|of|within|with|[=<>~±]/
      then split before /{letter}/
    examples:
      - fixed for 2h => fixed | for | 2 | h/Unit
    counterexamples:
      - see Figure 2h

  - id: measure-word
    rule: if @number-suffixes and not Unit preceded by Number inline then type as Unit
    examples:
      - spun for 2 h => spun | for | 2 | h/Unit
    counterexamples:
      - vitamin K
