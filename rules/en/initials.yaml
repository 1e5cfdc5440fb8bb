repositories:
  lettered-words:
    entries: [
      annex, appendix, block, category, class, column, exhibit, factor, fig., figure, form, gate, grade, group,
      influenza, kinase, letter, level, model, option, panel, part, phase, plan, point, protein, room, row,
      schedule, section, series, size, stage, table, type, unit, volume, war, ward, zone,
    ]
    examples:
      - Try plan B. Sailors did. => Try | plan | B | . || Sailors | did | .

rules:
  - id: initial-i
    description: '"I." is an initial only inside a name.'
    rule: >
      if "I" glued "." preceded by (Capitalized except @lettered-words or @sentence-starters) or Abbreviation
      followed by <surname> then join as Abbreviation
    examples:
      - ask Ada I. Moss => ask | Ada | I./Abbreviation | Moss
    counterexamples:
      - So did I. Moss did not.
