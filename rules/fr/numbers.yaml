characters:
  thousands-mark: "."  # allow: unused

types:
  Ordinal: {parent: Number, tag: ADJ}

spellings:
  # After these words a hyphen is a minus sign, even with no space.
  before-minus: "[à, a, a\u0300, de, et, ou, entre, vers]"
  ordinal-ending:
    - optional "i", one of "èe", optional mark, [me, mes, re, res]
    - '[er, ers, re, res, nd, nde, nds, ndes, e, es, ᵉʳ, ʳᵉ, ᵉ]'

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
    description: A number keeps the ending that makes it an ordinal. "Vers" and "Ie" are none.
    spelled:
      - digits or 2 to 6 of "IVX", ordinal-ending
      - (one of "VX" followed by ("e" not followed by "r") or one of "èᵉ"), ordinal-ending
      - ("I" followed by [er, re, ère, ᵉ, ʳ]), ordinal-ending
    not-before: letter or digit or apostrophe
    type: Ordinal
    examples:
      - le 1er mai du XXe siècle => le | 1er/Ordinal | mai | du | XXe/Ordinal | siècle

  - id: hour
    description: '"20h30" gives the same tokens as "20 h 30".'
    tokens:
      - spelled: 1 to 2 digits
      - {spelled: one of "hH", type: Unit}
      - spelled: optional (2 digits)
    not-before: letter or digit
    examples:
      - de 9h à 20h30 => de | 9 | h/Unit | à | 20 | h | 30

  - id: signed-number
    description: A sign belongs to its number, also where it is written onto a word such as "à".
    spelled: one of "+−" or hyphen, number
    after:
      - start, optional ("(" or before-minus)
      - '"qu", apostrophe, "à"'
    not-before: letter or digit
    type: Number
    examples:
      - de -0,8 à +2 => de | -0,8/Number | à | +2
      - de-1 à-2,5 => de | -1/Number | à | -2,5/Number

  - id: number-range
    description: Numbers with hyphens between them are one number.
    spelled: number, 1 to 4 (hyphen, number)
    not-before: optional hyphen, letter or digit
    type: Number
    examples:
      - en 1914-1918 => en | 1914-1918/Number

  - id: swiss-thousands
    description: In Switzerland an apostrophe parts the thousands.
    spelled: 1 to 3 digits, 1 to 6 (apostrophe, 3 digits), optional (one of ".,", digits)
    not-before: digit
    type: Number
    examples:
      - 1'250'000 francs => 1'250'000/Number | francs

rules:
  - id: spaced-thousands
    description: Groups of three digits are one number, unless more numbers stand around them.
    rule: >
      if (token spelled (optional (one of "+−" or hyphen), "1" to "9", up to 2 digits))
      (spaced inline token spelled (3 digits, optional (",", digits))){1,4}
      not preceded by Number not followed by Number then join as Number
    examples:
      - près de 1 250 000,50 euros => près | de | 1 250 000,50/Number | euros
    counterexamples:
      - au 0 800 123 456
