types:
  BloodPressure: {parent: Fraction}

repositories:
  vital-sign-names:
    description: They are cut from a value that is written onto them. A language adds its own.
    lookup-only: yes
    entries: [Tmax, BMI, SaO2, SpO2]

spellings:
  # In degrees Celsius or Fahrenheit.
  body-degrees: integer from 34 to 42 or integer from 93 to 108

transducers:
  - id: blood-pressure
    description: Two numbers with a slash are a blood pressure if both are in its range.
    spelled: integer from 60 to 299, "/", integer from 20 to 199
    not-after: digit, one of "/."
    not-before: optional one of "/.", digit
    priority: 1
    type: BloodPressure
    examples:
      - 120/80mmHg => 120/80/BloodPressure | mmHg

  - id: temperature
    description: The letter of the scale is cut from a body temperature.
    tokens:
      - spelled: body-degrees, optional (decimal-mark, digit)
      - {spelled: one of "CF", type: Unit}
    not-before: letter or digit
    priority: 2
    examples:
      - 104F or 38C => 104 | F/Unit | or | 38 | C/Unit

  - id: vital-sign
    description: A vital sign's name is cut from its value. After "T" that must be a temperature, as "T10" is a vertebra.
    spelled:
      - '@vital-sign-names followed by 2 digits'
      - '[T, Tc] followed by (body-degrees not followed by digit or "m")'
    not-after: letter or digit
    priority: 1
    examples:
      - T99.0 SpO298 => T | 99.0 | SpO2 | 98
    counterexamples:
      - fracture at T10
      - a Tc99m scan
