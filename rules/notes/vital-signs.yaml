types:
  BloodPressure: {parent: Fraction}

repositories:
  vital-sign-names:
    description: They are cut from a value that is written onto them. A language adds its own.
    lookup-only: yes
    entries: [Tmax, BMI, SaO2, SpO2]

transducers:
  - id: blood-pressure
    match: '([6-9] | [12] {digit}) {digit} / ([2-9] | 1 {digit}) {digit}'
    not-preceded-by: '{digit} [/.]'
    not-followed-by: '[/.]? {digit}'
    priority: 1
    type: BloodPressure
    examples:
      - 120/80mmHg => 120/80/BloodPressure | mmHg

  - id: temperature
    tokens: ['(3 [4-9] | 4 [0-2] | 9 [3-9] | 10 [0-8]) ({decimal-mark} {digit})?', {match: '[CF]', type: Unit}]
    not-followed-by: '{alnum}'
    priority: 2
    examples:
      - 104F or 38C => 104 | F/Unit | or | 38 | C/Unit

  - id: vital-sign
    description: Its name is cut from its value. A temperature has to be one, since "T10" is a vertebra.
    match: >
      {@vital-sign-names} (?= {digit}{2})
      | T c? (?= (3 [4-9] | 4 [0-2] | 9 [3-9] | 10 [0-8]) (?! {digit}))
    not-preceded-by: '{alnum}'
    priority: 1
    examples:
      - T99.0 SpO298 => T | 99.0 | SpO2 | 98
    counterexamples:
      - fracture at T10
