patterns:
  number: '{digit}++ ([.,] {digit}++)*'
  decimal: '{digit}++ [.,] {digit}'  # allow: unused

repositories:
  units:
    type: Unit
    entries: [mm, cm, km, kg]
    examples:
      - 3 km => 3 | km/Unit

  number-suffixes:
    description: They are units only when written onto a number.
    lookup-only: yes
    entries: [g, m, mg, ml]
    examples:
      - 5g => 5 | g/Unit

transducers:
  - id: number
    match: '{digit}++ ([.,:] {digit}++)+'
    examples:
      - 0.123 of 10,000. => 0.123/PunctuatedNumber | of | 10,000 | .
      - at 10:30 => at | 10:30/Number
      - ٣.١٤ => ٣.١٤/Number

  - id: bare-decimal
    match: '\. {digit}+'
    not-preceded-by: '[{alnum}{close-bracket}.]'
    examples:
      - P < .05 => P | < | .05/Number
    counterexamples:
      - in smokers.14

  - id: superscript-number
    match: '{superscript}++'
    examples:
      - as shown¹² => as | shown | ¹²/Number

  - id: square-metres
    match: '[kdcmµμn]? m [²³]'
    not-followed-by: '{superscript}'
    type: Unit
    examples:
      - 40 km² => 40 | km²/Unit

  - id: number-with-unit
    tokens: ['{number} (: {digit}+)?', {match: '{@units} | {@number-suffixes}', type: Unit}]
    not-followed-by: '{alnum}'
    examples:
      - 10kg or 1.5m => 10 | kg/Unit | or | 1.5 | m

  - id: slashed-date
    match: '{digit}{1,2} / {digit}{1,2} / {digit}{2,4} | {digit}{4} / {digit}{2} / {digit}{2}'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - on 08/16/2000 => on | 08/16/2000/Number

  - id: hyphenated-date
    match: '{digit}{4} - [01] {digit} - [0-3] {digit} | {digit}{1,2} - {digit}{1,2} - (19 | 20) {digit}{2}'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - by 2021-03-09 => by | 2021-03-09/Number
