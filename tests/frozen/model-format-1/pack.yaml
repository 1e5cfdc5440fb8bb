format: 1
characters: {delimiter: " "}
types:
  Lowercase: {match: '[a-z]+'}
  Capitalized: {match: '[A-Z][a-z]*'}
  Number: {match: '[0-9.]*[0-9]'}
repositories:
  words: {lexicon: yes, file: words.lex}
transducers:
  - {id: word, match: '[A-Za-z]+|[0-9]+'}
rules:
  - {id: period, rule: if "." followed by spaced then maybe break after}
