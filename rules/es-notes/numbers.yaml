repositories:
  graded-words:
    entries: [ASA, clase, estadio, estadío, factor, fase, GOLD, grado, Killip, nivel, NYHA, par, segmento, tipo]
    examples:
      - estadio IV, vía IV => estadio | IV/RomanNumeral | , | vía | IV/Uppercase

  vital-sign-names:
    entries: [TA, PA, TAS, TAD, PAM, FC, FR, IMC, Sat, SatO2, Tª, Glasgow]
    examples:
      - TA135/85 FC72 => TA | 135/85/BloodPressure | FC | 72

  month-names:
    description: Short names of the months, for dates such as "3-ene-2024".
    lookup-only: yes
    ignore-case: yes
    entries: [ene, feb, mar, abr, may, jun, jul, ago, sep, sept, oct, nov, dic]

transducers:
  - id: date-with-month
    description: A date with the name of its month inside is one number.
    spelled: 1 to 2 digits, one of "-/", @month-names, one of "-/", 4 digits or 2 digits
    whole-word: yes
    type: Number
    priority: 1
    examples:
      - el 3-ene-2024 => el | 3-ene-2024/Number

examples:
  - visto el 03/04/2024, en 05/2019 => visto | el | 03/04/2024/Number | , | en | 05/2019/Number
