repositories:
  units:
    lookup-only: yes
    entries: [am, pm, AM, PM, cm, ft, g, gb, GB, hr, hrs, k, K, kg, km, lb, lbs, m, mb, MB, mg, min, ml, mm, mph, oz]

transducers:
  - id: number-with-unit
    tokens: ['{number} (: {digit}+)?', {match: '{@units}', type: Unit}]
    not-followed-by: '{alnum}'
    examples:
      - 10kg at 5:30pm => 10 | kg/Unit | at | 5:30 | pm

  - id: slashed-date
    match: '{digit}{1,2} / {digit}{1,2} / {digit}{2,4}'
    type: Number
    examples:
      - on 08/16/2000 => on | 08/16/2000/Number

  - id: phone-number
    match: '({digit}{3} -){1,2} {digit}{4}'
    not-followed-by: '{digit}'
    type: Number
    examples:
      - call 713-555-0142 => call | 713-555-0142

  - id: decade
    match: '{digit}{1,3} 0 {apostrophe} s | {apostrophe} {digit}{2} s?'
    not-preceded-by: '{alnum}'
    not-followed-by: '[{alnum}{apostrophe}]'
    examples:
      - the 80's and '90s => the | 80's | and | '90s
