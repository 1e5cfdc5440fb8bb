format: 1
name: de-gsd
description: German, as the GSD treebank splits it
extends: [de]

# Every hyphen is a token, and so is each group of "30 000".
disable: [hyphenated-compound, truncated-compound, compound-tail, number-range, spaced-thousands, number-with-unit]
overrides: [abbreviations, clipped-adjective, end-marks, figure-words]

transducers:
  - id: single-mark
    description: Each question mark and exclamation mark is a token.
    spelled: one of "!?"
    priority: 1
    examples:
      - Toll!! => Toll | ! | !

rules:
  - id: split-abbreviation
    description: Only a capitalized abbreviation keeps its period.
    rule: if Abbreviation spelled (2 or more small letters, ".") except can-end then split before ".", no break after
    examples:
      - in ca. 7 Tagen => in | ca | . | 7 | Tagen

  - id: clause-after-colon
    description: A colon or a semicolon ends a sentence before one of the sentence-starters.
    rule: if ":" or ";" followed by spaced (Quote glued)? <starter> then break after
    examples:
      - sentences: ['Eines ist klar:', Die Preise steigen.]

  - id: missing-period
    description: Reviews often leave the period out. "Sie", "Ihr" and "Du" have their capital anywhere.
    rule: >
      if Word followed by inline @sentence-starters except [Sie, Du] or (token starting with [Ih, Dein]) Lowercase
      then break after
    examples:
      - sentences: [Sehr zu empfehlen, Wir kommen wieder.]

examples:
  - die EU-Staaten => die | EU | - | Staaten
  - Ein- und Ausbau => Ein | - | und | Ausbau
  - rund 30 000 Gäste => rund | 30 | 000 | Gäste
  - Steak, 250g => Steak | , | 250g
