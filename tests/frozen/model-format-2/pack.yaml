format: 1
characters: {delimiter: " \n"}
repositories:
  short-forms: {lookup-only: yes, entries: [approx., pv]}
transducers:
  - {id: word, match: '[A-Za-z]+|[0-9]+'}
rules:
  - {id: line, rule: if any followed by newline any then maybe no break after}
  - {id: period, rule: if "." then maybe break after}
