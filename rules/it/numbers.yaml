characters:
  thousands-mark: "."

repositories:
  units:
    entries: [cl, dl, kcal, km/h, kW, kWh, mg, ml, mmHg, mq, kmq, µg, μg, °C, ºC]
    examples:
      - a 50 km/h => a | 50 | km/h/Unit

  number-suffixes:
    entries: [cc, euro, GB, gr, h, ha, l, L, MB, min, mln, UI]
    examples:
      - costa 20euro => costa | 20 | euro/Unit

  number-joiners:
    entries: [/]
    examples:
      - la legge 241/90 => la | legge | 241/90/Number

  number-prefixes:
    entries: ["'", +, '-', −]
    examples:
      - nel '68 a -5 gradi => nel | '68/Number | a | -5/Number | gradi

  ordinal-endings:
    entries: [º, ª, ^, esimo, esima, esimi, esime, -esimo, -esima]
    examples:
      - la 3ª e il 25esimo => la | 3ª/Ordinal | e | il | 25esimo/Ordinal

transducers:
  - id: number-with-ring
    description: The degree sign also marks an ordinal, so it stays on its number unless a scale follows.
    spelled: number, "°"
    not-before: [letter, digit]
    type: Number
    examples:
      - il 2° giorno a 38°C => il | 2°/Number | giorno | a | 38 | °C

  - id: inserted-article
    description: A Latin numeral marks an article that was added to a law.
    spelled: digits, hyphen, [bis, ter, quater, quinquies, sexies, septies, octies]
    whole-word: yes
    type: Number
    examples:
      - il 416-bis => il | 416-bis/Number

  - id: number-sign
    description: '"n°" stands for "numero".'
    spelled: '"n"i, optional ".", one of "°º"'
    type: Abbreviation
    priority: 1
    examples:
      - al n°5 => al | n°/Abbreviation | 5

rules:
  - id: minute-mark
    description: An apostrophe marks the minute of a match.
    rule: if Integer from 1 to 120 glued token spelled apostrophe preceded by Contraction then join as Number
    examples:
      - gol al 45' => gol | al | 45'/Number
