repositories:
  linking-words:
    remove: [visit]

  short-headings:
    entries: [
      CC, PC, HPC, HPI, Hx, PMH, PMHx, PSH, PSHx, DH, DHx, FH, FHx, SH, SHx, ROS, O/E, OE, Ex, Ix, Dx, DDx, Imp, Mx,
    ]
    examples:
      - sentences: [HPC. longer and heavier periods]

  statement-openers:
    description: In a note of one statement a line, a line that starts with one of them does not go on with the last.
    lookup-only: yes
    ignore-case: yes
    entries: [he, she, we, you, your, they, pt, patient, no, nil, denies]
    examples:
      - text: "advised rest and fluids\npatient agrees\nworse at night and when lying\nyour rash is mild"
        sentences: [advised rest and fluids, patient agrees, worse at night and when lying, your rash is mild]

conditions:
  line-opener: (@sentence-starters except (token spelled capital)) or "Pt."

rules:
  - id: line-before-statement  # allow: shadowed, no-example
    description: It holds in any letter case, where the lines nearby have no end marks either.
    rule: if <line-end> followed by unwrapped @statement-openers inline any in unpunctuated text then break after

  - id: side-ends-sentence
    description: After "on the", L and R are left and right, and no initials.
    rule: if [L., R.] preceded by [on, to, from]i "the" followed by Capitalized then split before ".", break after
    examples:
      - Worse on the R. Pulses are equal. => Worse | on | the | R | . || Pulses | are | equal | .

  - id: frequency-ends-sentence
    description: Unlike "U.S.A.", a dosing frequency in capitals is no part of a name that goes on.
    rule: >
      if @dosing-abbreviations spelled 3 or more (capital, ".") followed by spaced Capitalized then break after
    examples:
      - sentences: [Give it T.I.D., Rest at home.]

  - id: spaced-query-mark
    description: English sets no space before a question's mark, so after a space it means "possibly".
    rule: if <query> preceded by spaced followed by inline Word except @sentence-starters then no break after
    examples:
      - sentences: ['Abdominal pain ? Cause']

examples:
  - text: "She reports that the rash on both of her forearms has been fading since the visit\nNo fever"
    sentences: [She reports that the rash on both of her forearms has been fading since the visit, No fever]
  - {text: "She was started on\nKeflex.", sentences: ["She was started on\nKeflex."]}
