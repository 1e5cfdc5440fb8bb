characters:
  thousands-mark: "."

repositories:
  units:
    entries: [cl, dl, kcal, km/u, km/h, kW, kWh, mg, ml, mmHg, µg, μg, °C, ºC]
    examples:
      - met 50 km/u => met | 50 | km/u/Unit

  number-joiners:
    entries: ['-', ‐, ‑, /]
    examples:
      - 2-1 in 1994/95 => 2-1/Number | in | 1994/95/Number

  number-prefixes:
    entries: ["'", +, '-', −]
    examples:
      - in '68 vroor het -5 => in | '68/Number | vroor | het | -5/Number

  ordinal-endings:
    entries: [e, de, ste]
    examples:
      - de 2e en 21ste => de | 2e/Ordinal | en | 21ste/Ordinal

transducers:
  - id: round-price
    description: A dash stands for no cents.
    spelled: number, ",", 1 to 2 (hyphen or dash or "=")
    not-before: [letter, digit]
    type: Number
    examples:
      - voor € 25,- erbij => voor | € | 25,-/Number | erbij

  - id: open-period
    description: Dots stand for the last year of a period that goes on.
    spelled: 4 digits, hyphen, "..." or "…"
    type: Number
    examples:
      - voorzitter (2019-...) => voorzitter | ( | 2019-.../Number | )

  - id: percentage
    description: A percent sign that is written onto a number stays there.
    spelled: number, "%"
    type: Number
    examples:
      - ruim 2,5% meer => ruim | 2,5%/Number | meer
