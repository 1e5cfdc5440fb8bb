types:
  Frequency: {parent: Abbreviation}

repositories:
  units:
    entries: [gm, gtts, mcl, iu, tbsp, tsp, Fr, hpf, lpf, HPF]
    remove: [aa, ns, nt]  # arteries, normal saline and nontender
    examples:
      - 2 tsp => 2 | tsp/Unit

  number-suffixes:
    entries: [
      u, AM, PM, mo, mos, day, week, month, year, hour, minute, unit, units, tab, tabs, puff, puffs, drops,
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
    match: '{number}'
    followed-by: >
      (?! ({@units} | {@number-suffixes}) {word-end}) ({lower}{4,}+ | y/o | yo | y\.o\. | [WR]BCs?) (?! [{alnum}{hyphen}])
    priority: 1
    examples:
      - a 33yo took 2tablets => a | 33 | yo | took | 2 | tablets

  - id: frequency
    match: 'q \. {digit}{1,2} \. h \. | [qQ] \.? {digit}{1,2} ({minus} {digit}{1,2})? (h | H | hrs? | min | d | wks?)?'
    not-preceded-by: '{alnum} [{minus};(]'
    not-followed-by: '{alnum} | \. {digit}'
    type: Frequency
    examples:
      - q4-6h or q.8.h. => q4-6h/Frequency | or | q.8.h./Frequency

  - id: oriented
    match: 'A{1,2} &? O'
    followed-by: 'x {digit}'
    priority: 1
    type: Abbreviation
    examples:
      - A&Ox3 => A&O | x | 3
