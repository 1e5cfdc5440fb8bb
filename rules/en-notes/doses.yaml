types:
  Frequency: {parent: Abbreviation}

repositories:
  units:
    entries: [cc, gm, gtt, gtts, meq, mcl, mmhg, mosm, iu, tbsp, tsp, Fr, hpf, lpf, HPF]
    remove: [aa, ns, nt]  # arteries, normal saline and nontender
    examples:
      - 35 cc => 35 | cc/Unit

  number-suffixes:
    entries: [
      u, AM, PM, mo, mos, day, week, month, year, hour, minute, unit, units, tab, tabs, puff, puffs, drops,
      gram, grams, kilogram, kilograms, milligram, milligrams, liter, liters, litre, litres, millilitres, milliliters,
    ]
    examples:
      - 2.4kilograms => 2.4 | kilograms/Unit

transducers:
  - id: glued-dose
    description: In a note "2g" is a dose and never a figure's panel.
    tokens: ['{number}', {match: '{@units} | {@number-suffixes}', type: Unit}]
    not-followed-by: '{alnum}'
    examples:
      - took 1g => took | 1 | g/Unit

  - id: numbered-subtype
    description: One capital after a small number names a subtype. "60s" is a span of values, as in "pulse 60s".
    match: '{digit}{1,2} {upper} | {digit}{1,2} 0 s'
    not-followed-by: '{alnum}'
    priority: 1
    examples:
      - dystrophy type 2L, pulse 60s => dystrophy | type | 2L | , | pulse | 60s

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

  - id: times
    tokens: [{match: '[x×]', type: Symbol}, '{number}']
    preceded-by: '^ | {digit} | [(,] | [A&] O | [cm]m'
    not-preceded-by: '([x×] {digit}{1,4}){3}'
    not-followed-by: '(?! {@units} {word-end} | {@number-suffixes} {word-end} | x {digit}) {alnum}'
    priority: 1
    examples:
      - given x2 => given | x/Symbol | 2

  - id: times-power
    tokens: [{match: '[x×]', type: Symbol}, {match: '10 \^ {digit}++', type: Number}]
    not-preceded-by: '{letter}'
    priority: 1
    examples:
      - WBC 11 x10^9/L => WBC | 11 | x | 10^9/Number | / | L

  - id: size
    match: '{number}'
    not-preceded-by: '([x×] {digit}{1,4}){2} [x×]'
    followed-by: '[x×] {digit}'
    priority: 1
    examples:
      - a 2x3.5cm mass => a | 2 | x | 3.5 | cm | mass

  - id: oriented
    match: 'A{1,2} &? O'
    followed-by: 'x {digit}'
    priority: 1
    type: Abbreviation
    examples:
      - A&Ox3 => A&O | x | 3

rules:
  - id: liters-or-units
    rule: >
      if /{digit}{1,2}[LU]/ not preceded by @graded-words followed by inline Word or "/" then split before /[LU]/
    examples:
      - on 2L oxygen => on | 2 | L | oxygen
