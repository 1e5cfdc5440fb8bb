repositories:
  units:
    entries: [mg, ml, ft, yd, mph, kph, lb, lbs, oz, Hz, kHz, MHz, GHz, kW, kWh, kb, °C, °F]
    examples:
      - 60mph or 2 lbs => 60 | mph | or | 2 | lbs/Unit

  number-suffixes:
    entries: [
      am, pm, AM, PM, a.m., p.m., sec, secs, min, mins, minutes, hr, hrs, hours, days, weeks, months, yr, yrs, years,
      mi, MW, KB, mb, MB, gb, GB, TB, k, K, M, bn, million, billion, percent,
    ]
    examples:
      - 2TB by 5:30pm => 2 | TB | by | 5:30 | pm

transducers:
  - id: month-and-day
    description: The day has two digits, so "1/2" is left as a fraction.
    match: '(0? [1-9] | 1 [0-2]) / [0-3] [0-9]'
    not-followed-by: '{alnum} | / {digit}'
    type: Number
    examples:
      - due 9/14 => due | 9/14/Number

  - id: phone-number
    description: It takes an extension and a ZIP+4 code too, but not a round range such as 500-1000.
    match: >
      (1 -)? {digit}{3} [\-/] {digit}{3} - {digit}{4}
      | ({digit}{3} | {digit}{5} | x? {digit}) - (?! {digit}{2} 00) {digit}{4}
    not-followed-by: '{digit}'
    type: Number
    examples:
      - call 1-800-555-0142 or 555-0143 => call | 1-800-555-0142 | or | 555-0143
    counterexamples:
      - 500-1000 people

  - id: decade
    match: '{digit}{1,3} 0 {apostrophe} s | {apostrophe} {digit}{2} s?'
    not-preceded-by: '{alnum}'
    not-followed-by: '[{alnum}{apostrophe}]'
    examples:
      - the 80's and '90s => the | 80's | and | '90s

  - id: dotted-code
    match: '[v{upper}] {digit}{1,3}+ (\. {digit}++)++'
    not-followed-by: '{alnum}'
    examples:
      - in v2.10.1, code E11.9 => in | v2.10.1 | , | code | E11.9

  - id: national-dollar
    match: '(US | AU | CA | NZ | HK) \$ | [ACSU] \$ (?= {digit})'
    type: Symbol
    examples:
      - US$40 => US$ | 40
