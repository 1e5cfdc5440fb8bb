types:
  Ordinal: {parent: Number, tag: ADJ}

repositories:
  units:
    entries: [cl, dl, kcal, km/h, kW, kWh, mg, ml, mmHg, µg, μg, °C, ºC, °F, ºF]
    examples:
      - a 50 km/h => a | 50 | km/h/Unit

  number-suffixes:
    entries: [am, cc, GB, gr, h, ha, hs, l, L, MB, min, pm, UI]
    examples:
      - a las 9h => a | las | 9 | h/Unit

transducers:
  - id: ordinal
    match: '{digit}++ (\.? (º (?! [CF] (?! {alnum})) s? | ªs? | ᵉʳ | er) | e?r[oa] | [dtmvn] [oa] | av[oa])'
    not-followed-by: '{alnum}'
    type: Ordinal
    examples:
      - el 3.er piso, 2.ª puerta, 5to día => el | 3.er/Ordinal | piso | , | 2.ª/Ordinal | puerta | , | 5to/Ordinal | día

  - id: degrees
    description: The ordinal mark is often typed for the degree sign. No ordinal has a decimal comma.
    tokens: ['{digit}++ [.,] {digit}++', {match: 'º [CF]?', type: Unit}]
    not-followed-by: '{alnum}'
    examples:
      - de 37,5º a 39ºC => de | 37,5 | º/Unit | a | 39 | ºC/Unit

  - id: number-range
    match: '{number} ({hyphen} {number}){1,2}'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - en 1936-1939, 2,5-3 cm => en | 1936-1939/Number | , | 2,5-3 | cm

  - id: signed-number
    match: '[+−{hyphen}] {number}'
    preceded-by: '^ \(?'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - a -5 grados => a | -5/Number | grados

  - id: short-year
    match: '{apostrophe} {digit}{2}'
    not-preceded-by: '{alnum}'
    not-followed-by: '[{alnum}{apostrophe}]'
    type: Number
    examples:
      - los años '70 => los | años | '70/Number

  - id: raised-comma
    match: '{digit}++ {apostrophe} {digit}++'
    type: Number
    examples:
      - mide 1'75 => mide | 1'75/Number

rules:
  - id: spaced-degrees
    description: Before "C" or "F" the ordinal mark is a degree sign.
    rule: if /{digit}{2,3}º/ followed by inline "C" or "F" then split before "º"
    examples:
      - a 38º C => a | 38/Integer | º | C

  - id: spaced-thousands
    rule: >
      if /[1-9]{digit}{0,2}/ (spaced inline /{digit}{3}([.,]{digit}++)?/){1,4} not preceded by Number
      not followed by Number where not $1..$2 matches /[6-9]..( ...){2}/ then join as Number
    examples:
      - unos 25 000 euros => unos | 25 000/Number | euros
    counterexamples:
      - llame al 612 345 678
