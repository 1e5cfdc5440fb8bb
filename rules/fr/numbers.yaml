types:
  Ordinal: {parent: Number, tag: ADJ}

patterns:
  # After these words a hyphen is a minus sign, even with no space.
  before-minus: 'à | a \u0300? | de | et | ou | entre | vers'
  ordinal-ending: 'i? [èe] {mark}? [mr]es? | ers? | res? | nde?s? | es? | ᵉʳ | ʳᵉ | ᵉ'

repositories:
  units:
    entries: [cl, dl, kcal, km/h, kW, kWh, mg, ml, mmHg, µg, μg, °C, ºC]
    examples:
      - à 50 km/h => à | 50 | km/h/Unit

  number-suffixes:
    entries: [an, ans, euros, Go, ha, j, Ko, l, L, min, mn, Mo, mois, t, To, UI]
    examples:
      - à 20ans => à | 20 | ans

transducers:
  - id: ordinal
    match: '({digit}++ | [IVX]{2,6} | [VX] (?= e (?! r) | è | ᵉ) | I (?= er | re | ère | ᵉ | ʳ)) {ordinal-ending}'
    not-followed-by: '[{alnum}{apostrophe}]'
    type: Ordinal
    examples:
      - le 1er mai du XXe siècle => le | 1er/Ordinal | mai | du | XXe/Ordinal | siècle

  - id: hour
    description: '"20h30" gives the same tokens as "20 h 30".'
    tokens: ['{digit}{1,2}', {match: '[hH]', type: Unit}, '({digit}{2})?']
    not-followed-by: '{alnum}'
    examples:
      - de 9h à 20h30 => de | 9 | h/Unit | à | 20 | h | 30

  - id: signed-number
    match: '[+−{hyphen}] {number}'
    preceded-by: '^ (\( | {before-minus})? | qu {apostrophe} à'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - de -0,8 à +2 => de | -0,8/Number | à | +2
      - de-1 à-2,5 => de | -1/Number | à | -2,5/Number

  - id: number-range
    match: '{number} ({hyphen} {number}){1,4}'
    not-followed-by: '{hyphen}? {alnum}'
    type: Number
    examples:
      - en 1914-1918 => en | 1914-1918/Number

  - id: swiss-thousands
    match: '{digit}{1,3} ({apostrophe} {digit}{3}){1,6} ([.,] {digit}++)?'
    not-followed-by: '{digit}'
    type: Number
    examples:
      - 1'250'000 francs => 1'250'000/Number | francs

rules:
  - id: spaced-thousands
    rule: >
      if /[+−{hyphen}]?[1-9]{digit}{0,2}/ (spaced inline /{digit}{3}(,{digit}++)?/){1,4} not preceded by Number
      not followed by Number then join as Number
    examples:
      - près de 1 250 000,50 euros => près | de | 1 250 000,50/Number | euros
    counterexamples:
      - au 0 800 123 456
