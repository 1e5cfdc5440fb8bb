characters:
  thousands-mark: "."  # allow: unused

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
    description: A number keeps the ending that makes it an ordinal. In "39ºC" the mark is a degree sign.
    spelled:
      - digits, optional ".", ("º" not followed by (one of "CF" not followed by letter or digit)), optional "s"
      - digits, optional ".", [ª, ªs, ᵉʳ, er]
      - digits, [er, r, d, t, m, v, n, av], one of "oa"
    not-before: letter or digit
    type: Ordinal
    examples:
      - el 3.er piso, 2.ª puerta, 5to día => el | 3.er/Ordinal | piso | , | 2.ª/Ordinal | puerta | , | 5to/Ordinal | día

  - id: degrees
    description: The ordinal mark is often typed for the degree sign. No ordinal has a decimal comma.
    tokens:
      - spelled: digits, one of ".,", digits
      - {spelled: '[º, ºC, ºF]', type: Unit}
    not-before: letter or digit
    examples:
      - de 37,5º a 39ºC => de | 37,5 | º/Unit | a | 39 | ºC/Unit

  - id: number-range
    description: Two or three numbers with hyphens between them are one number.
    spelled: number, 1 to 2 (hyphen, number)
    not-before: letter or digit
    type: Number
    examples:
      - en 1936-1939, 2,5-3 cm => en | 1936-1939/Number | , | 2,5-3 | cm

  - id: signed-number
    description: A sign belongs to its number, unless something else is written before it.
    spelled: one of "+−" or hyphen, number
    after: start, optional "("
    not-before: letter or digit
    type: Number
    examples:
      - a -5 grados => a | -5/Number | grados

  - id: short-year
    description: A year of two digits keeps the apostrophe before it.
    spelled: apostrophe, 2 digits
    not-after: letter or digit
    not-before: letter or digit or apostrophe
    type: Number
    examples:
      - los años '70 => los | años | '70/Number

  - id: raised-comma
    description: An apostrophe can stand for the decimal comma.
    spelled: digits, apostrophe, digits
    type: Number
    examples:
      - mide 1'75 => mide | 1'75/Number

rules:
  - id: spaced-degrees
    description: Before "C" or "F" the ordinal mark is a degree sign.
    rule: if token spelled (2 to 3 digits, "º") followed by inline "C" or "F" then split before "º"
    examples:
      - a 38º C => a | 38/Integer | º | C

  - id: spaced-thousands
    description: Groups of three digits are one number, unless they look like a telephone number.
    rule: >
      if (token spelled ("1" to "9", up to 2 digits))
      (spaced inline token spelled (3 digits, optional (one of ".,", digits))){1,4}
      not preceded by Number not followed by Number
      where not $1..$2 is spelled ("6" to "9", 2 characters, 2 (" ", 3 characters)) then join as Number
    examples:
      - unos 25 000 euros => unos | 25 000/Number | euros
    counterexamples:
      - llame al 612 345 678
