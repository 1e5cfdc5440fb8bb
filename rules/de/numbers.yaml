repositories:
  units:
    entries: [ccm, cl, dl, kcal, km/h, kW, kWh, mg, ml, mmHg, qkm, qm, µg, μg, °C, ºC]
    examples:
      - mit 50 km/h => mit | 50 | km/h/Unit

  number-suffixes:
    entries: [EUR, Euro, GB, h, ha, IE, l, MB, min, PS, t, Uhr]
    examples:
      - um 8Uhr => um | 8 | Uhr/Unit

transducers:
  - id: round-price
    match: '{number} [.,] [{hyphen}{dash}]{1,2}'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - für 25,- Euro => für | 25,-/Number | Euro

  - id: number-range
    match: '{number} ({hyphen} {number}){1,4}'
    not-followed-by: '{hyphen}? {alnum}'
    type: Number
    examples:
      - Krieg 1914-1918 => Krieg | 1914-1918/Number

  - id: signed-number
    match: '[+−{hyphen}] {number}'
    preceded-by: '^ \(?'
    not-followed-by: '{alnum}'
    type: Number
    examples:
      - bei -5 Grad => bei | -5/Number | Grad

  - id: swiss-thousands
    match: '{digit}{1,3} ({apostrophe} {digit}{3}){1,6} ([.,] {digit}++)?'
    not-followed-by: '{digit}'
    type: Number
    examples:
      - 1'250'000 Franken => 1'250'000/Number | Franken

  - id: decimal-adjective
    match: '{digit}++ (, {digit}++)? (% ig | fach | jährig | prozentig | stündig) {lower}*+'
    examples:
      - eine 0,9%ige Lösung => eine | 0,9%ige | Lösung

rules:
  - id: spaced-thousands
    rule: >
      if /[1-9]{digit}{0,2}/ (spaced inline /{digit}{3}(,{digit}++)?/){1,4} not preceded by Number
      not followed by Number then join as Number
    examples:
      - rund 30 000 Gäste => rund | 30 000/Number | Gäste
    counterexamples:
      - Ruf 0171 555 123 an
