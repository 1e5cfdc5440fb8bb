characters:
  thousands-mark: "."

repositories:
  units:
    entries: [cl, dl, kcal, km/h, kW, kWh, mg, ml, mmHg, µg, μg, °C, ºC]
    examples:
      - a 50 km/h => a | 50 | km/h/Unit

  number-joiners:
    entries: ['-', ‐, ‑, /]
    examples:
      - 2-1 em 1994/95 => 2-1/Number | em | 1994/95/Number

  number-prefixes:
    entries: ["'", +, '-', −]
    examples:
      - a -5 graus => a | -5/Number | graus

  ordinal-endings:
    entries: [º, ª, ºs, ªs, .º, .ª, .ºs, .ªs, °, .°]
    examples:
      - o 1.º e a 2ª => o | 1.º/Ordinal | e | a | 2ª/Ordinal

transducers:
  - id: currency-with-country
    description: The letters before a dollar sign say whose money it is.
    spelled: 1 to 3 letters, "$"
    type: Symbol
    examples:
      - R$ 5 ou US$2 => R$/Symbol | 5 | ou | US$ | 2

  - id: escudos
    description: A dollar sign stood for the decimal comma in prices.
    spelled: number, "$", 2 digits
    type: Number
    examples:
      - custa 2.500$00 => custa | 2.500$00/Number

  - id: race-time
    description: Hours, minutes and seconds are one token.
    spelled: digits, 1 to 2 (one of "hm", number), optional ("s" or "min" or "m")
    whole-word: yes
    type: Number
    examples:
      - às 19h30 em 1m23,456s => às | 19h30/Number | em | 1m23,456s/Number
