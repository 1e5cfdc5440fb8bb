format: 1
characters:
  delimiter: " \n"
  heading-colon: ":"
  heading-separator: "-"
  heading-ornament: "*"
  heading-underline: "="
  heading-level: "#"
  heading-bullet: "•"
  heading-closer: ")"
  heading-gap: ";"
  sentence-end: "."
types: {Word: {match: '\p{L}+'}}
transducers:
  - {id: word, match: '\w+', examples: [w x => w -> w | x]}
patterns: {heading-number: '\d\.'}
repositories:
  plans: {heading: plan, entries: [Plan]}
