repositories:
  clipped-dose-forms:
    description: Abbreviations for a tablet, an ampoule and the like. Each language lists its own.
    lookup-only: yes
    ignore-case: yes

  giving-words:
    description: A dose after one of them comes before the name of its drug. Each language lists its own.
    lookup-only: yes
    ignore-case: yes

  units:
    entries: [mg, µg, μg, mcg, ml, mL, dl, dL, mmol, mEq, mmHg, °C, cc, gtt, meq, mmhg, mosm]
    examples:
      - 35 cc => 35 | cc/Unit

  number-suffixes:
    # In capitals most are acronyms too, so they are units only after a number.
    entries: [MG, MCG, KG, ML, DL, CC, MM, CM, MMOL, MEQ, MMHG]
    examples:
      - LASIX 40MG => LASIX | 40 | MG/Unit

transducers:
  - id: glued-dose  # allow: shadowed, no-example
    description: A unit is cut from its number. In a note "2g" is a dose, and never a figure's panel.
    tokens:
      - spelled: number
      - {spelled: '@units or @number-suffixes', type: Unit}
    not-before: letter or digit

  - id: number-before-short-form
    description: A number is cut from an abbreviation that is written onto it, which then keeps its period.
    spelled: number
    not-after: letter or digit
    before: (@name-abbreviations or @final-abbreviations) starting with (letter, letter or (".", letter))
    priority: 1
    examples:
      - day 1, 2etc. => day | 1 | , | 2 | etc./Abbreviation

  - id: numbered-subtype  # allow: shadowed, no-example
    description: A small number keeps one capital, which names a subtype, and "60s" is a span of values.
    spelled:
      - 1 to 2 digits, capital
      - 1 to 2 digits, "0s"
    not-before: letter or digit
    priority: 1

  - id: times
    description: An "x" that means "times" is cut from the number after it.
    tokens:
      - {spelled: one of "x×", type: Symbol}
      - spelled: number
    after: start or digit or one of "(," or [AO, &O, cm, mm]
    not-after: 3 (one of "x×", 1 to 4 digits)
    not-before: letter or digit not starting with (@units or @number-suffixes, word-end) or ("x", digit)
    priority: 1
    examples:
      - given x2 => given | x/Symbol | 2

  - id: times-power
    description: An "x" is cut from the power of ten after it.
    tokens:
      - {spelled: one of "x×", type: Symbol}
      - {spelled: '"10^", digits', type: Number}
    not-after: letter
    priority: 1
    examples:
      - WBC 11 x10^9/L => WBC | 11 | x | 10^9/Number | / | L

  - id: size
    description: A number is cut from the "x" of a size.
    spelled: number
    not-after: 2 (one of "x×", 1 to 4 digits), one of "x×"
    before: one of "x×", digit
    priority: 1
    examples:
      - a 2x3.5cm mass => a | 2 | x | 3.5 | cm | mass

rules:
  - id: dose-before-drug  # allow: never-matches, no-example
    description: No drug has been named yet, so the capital after one of the clipped-dose-forms starts its name.
    rule: >
      if @clipped-dose-forms preceded by (newline or ((@giving-words or SentenceEnd or "+") inline)) Number
      followed by inline Capitalized except @sentence-starters not followed by any ":" then no break after

  - id: liters-or-units
    description: An "L" or a "U" after a small number is a unit if a word or a slash follows.
    rule: >
      if token spelled (1 to 2 digits, one of "LU") not preceded by @graded-words followed by inline Word or "/"
      then split before letter
    examples:
      - on 2L oxygen => on | 2 | L | oxygen

# Their rules make a difference only after "science", or in a language that reads them otherwise.
examples:
  - took 1g => took | 1 | g/Unit
  - dystrophy type 2L, pulse 60s => dystrophy | type | 2L | , | pulse | 60s
