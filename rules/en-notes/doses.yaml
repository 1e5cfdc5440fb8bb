repositories:
  units:
    entries: [gm, gtts, mcl, iu, tbsp, tsp, Fr, hpf, lpf, HPF]
    remove: [aa, ns, nt]  # arteries, normal saline and nontender
    examples:
      - 2 tsp => 2 | tsp/Unit

  number-suffixes:
    entries: [
      u, ppd, AM, PM, mo, mos, day, week, month, year, hour, minute, unit, units, tab, tabs, puff, puffs, drops,
      gram, grams, kilogram, kilograms, milligram, milligrams, liter, liters, litre, litres, millilitres, milliliters,
    ]
    examples:
      - 2.4kilograms => 2.4 | kilograms/Unit

  vital-sign-names:
    entries: [BP, HR, RR, Sat, Sats]
    examples:
      - BP120/80 HR72 => BP | 120/80 | HR | 72

transducers:
  - id: number-before-word
    description: A number is cut from a word, an age or a cell count that is written onto it.
    spelled: number not followed by (@units or @number-suffixes, word-end)
    before: 4 or more small letters or [y/o, yo, y.o., WBC, WBCs, RBC, RBCs], not followed by letter or digit or hyphen
    priority: 1
    examples:
      - a 33yo took 2tablets => a | 33 | yo | took | 2 | tablets

  - id: frequency
    description: '"q" and a number of hours, minutes, days or weeks are one token.'
    spelled:
      - '"q.", 1 to 2 digits, ".h."'
      - >
        one of "qQ", optional ".", 1 to 2 digits, optional (minus, 1 to 2 digits),
        optional [h, H, hr, hrs, min, d, wk, wks]
    not-after: letter or digit, minus or one of ";("
    not-before: letter or digit or (".", digit)
    type: Frequency
    examples:
      - q4-6h or q.8.h. => q4-6h/Frequency | or | q.8.h./Frequency

  - id: for-a-duration
    description: The "x" is cut from a number of hours, days, weeks or months, as in "x3/7".
    spelled: one of "x×"
    not-after: letter or digit
    before: 1 to 2 digits, "/", [24, 7, 52, 12], word-end
    type: Symbol
    priority: 2
    examples:
      - cough x3/7 => cough | x | 3/7/Fraction

  - id: oriented
    description: The letters for "alert and oriented" are cut from their "x3".
    spelled: '[AO, A&O, AAO, AA&O]'
    before: '"x", digit'
    priority: 1
    type: Abbreviation
    examples:
      - A&Ox3 => A&O | x | 3
