characters:
  thousands-mark: "."  # allow: unused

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
    description: A dash stands for the cents of a round price.
    spelled: number, one of ".,", (hyphen or dash), optional (hyphen or dash)
    not-before: letter or digit
    type: Number
    examples:
      - für 25,- Euro => für | 25,-/Number | Euro

  - id: number-range
    description: Numbers with hyphens between them are one number.
    spelled: number, 1 to 4 (hyphen, number)
    not-before: optional hyphen, letter or digit
    type: Number
    examples:
      - Krieg 1914-1918 => Krieg | 1914-1918/Number
    counterexamples:
      - 1,5-2,5mg

  - id: signed-number
    description: A sign belongs to its number, unless something else is written before it.
    spelled: one of "+−" or hyphen, number
    after: start, optional "("
    not-before: letter or digit
    type: Number
    examples:
      - bei -5 Grad => bei | -5/Number | Grad

  - id: swiss-thousands
    description: In Switzerland an apostrophe parts the thousands.
    spelled: 1 to 3 digits, 1 to 6 (apostrophe, 3 digits), optional (one of ".,", digits)
    not-before: digit
    type: Number
    examples:
      - 1'250'000 Franken => 1'250'000/Number | Franken

  - id: decimal-adjective
    description: An adjective that is made of a number is one word.
    spelled: digits, optional (",", digits), ["%ig", fach, jährig, prozentig, stündig], any number of small letters
    examples:
      - eine 0,9%ige Lösung => eine | 0,9%ige | Lösung

rules:
  - id: spaced-thousands
    description: Groups of three digits are one number, unless more numbers stand around them.
    rule: >
      if (token spelled ("1" to "9", up to 2 digits))
      (spaced inline token spelled (3 digits, optional (",", digits))){1,4}
      not preceded by Number not followed by Number then join as Number
    examples:
      - rund 30 000 Gäste => rund | 30 000/Number | Gäste
    counterexamples:
      - Ruf 0171 555 123 an
