repositories:
  graded-words:
    entries: [ASA, classe, facteur, Garden, GOLD, grade, Killip, nerf, NYHA, palier, phase, segment, stade, type]
    examples:
      - stade IV, voie IV => stade | IV/RomanNumeral | , | voie | IV/Uppercase

  vital-sign-names:
    entries: [TA, PA, PAS, PAD, PAM, FC, FR, IMC, Sat, Pouls, Glasgow]
    examples:
      - TA135/85 FC72 => TA | 135/85/BloodPressure | FC | 72

transducers:
  - id: unit-inside-number
    description: The unit stands for the decimal comma in a temperature, a height or a weight, so these are one number.
    spelled:
      - integer from 34 to 42, one of "°º", digit
      - one of "012", "m", 2 digits
      - 1 to 2 digits, "kg", 3 digits
    whole-word: yes
    type: Number
    priority: 2
    examples:
      - 38°5, 1m75, 3kg250 => 38°5/Number | , | 1m75/Number | , | 3kg250/Number

  - id: day-of-care
    description: A day or a month that is counted from an operation or a dose is one token.
    spelled: one of "JMH", one of "+-", 1 to 3 digits
    whole-word: yes
    examples:
      - sortie à J+3 => sortie | à | J+3

examples:
  - vu le 03/04/2024, en 05/2019 => vu | le | 03/04/2024/Number | , | en | 05/2019/Number
