format: 1
name: es-gsd
description: Spanish, as the GSD treebank splits it
extends: [es]

# An exponent is a token, and so is the sign of a degree.
disable: [square-metres, spaced-degrees]
repositories:
  units:
    remove: [°C, ºC, °F, ºF]

transducers:
  - id: degrees
    description: The ordinal mark, typed for the degree sign, is a token of its own.
    tokens:
      - spelled: optional number
      - {spelled: '"º"', type: Symbol}
      - spelled: one of "CF"
    not-before: letter or digit
    examples:
      - a 38,5ºC => a | 38,5 | º | C

rules:
  - id: starter-after-semicolon
    description: A clause after a semicolon starts in lower case. "El" or "En" there starts a sentence.
    rule: if ";" followed by spaced (@sentence-starters not <capital>) or ("¿" or "¡" <capital>) then break after
    examples:
      - sentences: ['El puente está cerrado;', Se abrirá en mayo.]
    counterexamples:
      - Escribió Marianela; La Fontana de Oro también.

examples:
  - 40 km² => 40 | km | ²
