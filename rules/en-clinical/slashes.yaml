# A slash gets the form "per" in a rate, and "and" between two words.
repositories:
  denominators:
    description: With the units, they are what a rate is counted by.
    lookup-only: yes
    entries: [
      d, day, daily, dose, g, h, hour, l, L, liter, litre, m, minute, month, mo, night, s, second, tablet, week, year,
      actuation, puff, spray, vial,
    ]
    examples:
      - 90 mcg/puff => 90 | mcg | / -> per | puff

  alternatives:
    description: The slash in them means "or", and is left as it is.
    lookup-only: yes
    ignore-case: yes
    entries: [he/she, him/her, his/her, m/f, male/female, pos/neg, positive/negative, y/n, yes/no]
    examples:
      - his/her dose => his | / -> / | her | dose

conditions:
  number-word: '[one, two, three, four, five, six, seven, eight, nine, ten, twelve, fifteen, twenty, several, few]i'
  denominator: 'Unit or @denominators'
  listed: token containing letter except Address or Variant

rules:
  - id: two-strengths
    description: The same unit on both sides gives the strengths of two drugs.
    rule: if Unit "/" Number Unit where $1 = $4 then replace $2 with "and"
    examples:
      - 5mg/325mg => 5 | mg | / -> and | 325 | mg

  - id: slash-per
    description: A slash between an amount and what it is counted by is read as "per".
    rule: >
      if "/" preceded by Number or Unit or (Number or <number-word> Word) or [once, twice] or ([per, /] <denominator>)
      followed by <denominator> or (Number Unit) then replace with "per"
    examples:
      - 0.5 ml/g, 80/min => 0.5 | ml | / -> per | g | , | 80 | / -> per | min
      - 250mg/5ml => 250 | mg | / -> per | 5 | ml

  - id: count-per-unit
    description: A slash between a word and a unit or a length of time is read as "per".
    rule: >
      if "/" preceded by Word except @denominators followed by Unit or [minute, hour, day, week, month, year]
      then replace with "per"
    examples:
      - no WBC/hpf or cost/week => no | WBC | / -> per | hpf | or | cost | / -> per | week

  - id: plural-per-singular
    description: A slash after a plural is "per", unless another plural follows, as in "chills/night sweats".
    rule: >
      if "/" preceded by token spelled (3 or more small letters, character except one of "su", "s")
      followed by @denominators (end or token not spelled (small letters, "s")) then replace with "per"
    examples:
      - how many puffs/dose => how | many | puffs | / -> per | dose
    counterexamples:
      - no chills/night sweats

  - id: slash-and
    description: Any other slash between two words is read as "and", unless they are among the alternatives.
    rule: >
      if <listed> "/" <listed> where inline($1, $3) and not $1..$3 in @alternatives and not $3 in @denominators
      then replace $2 with "and"
    examples:
      - organ/system, fever/chills/sweats => organ | / -> and | system | , | fever | / -> and | chills | / -> and | sweats

  - id: slash-maybe-and
    description: '"capsule/tablet" is a list and "cost/tablet" is not, so the tagger chooses.'
    rule: if "/" preceded by <listed> followed by @denominators then maybe replace with "and"
    examples:
      - both capsule/tablet forms => both | capsule | / -> and | tablet | forms
