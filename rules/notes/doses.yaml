repositories:
  units:
    entries: [mg, µg, μg, mcg, ml, mL, dl, dL, mmol, mEq, mmHg, °C, cc, gtt, meq, mmhg, mosm]
    examples:
      - 35 cc => 35 | cc/Unit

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

rules:
  - id: liters-or-units
    rule: >
      if /{digit}{1,2}[LU]/ not preceded by @graded-words followed by inline Word or "/" then split before /[LU]/
    examples:
      - on 2L oxygen => on | 2 | L | oxygen
