format: 1
characters:
  delimiter: " "
  digit: {unicode: Nd}
  letter: {unicode: [Lu, Ll], remove: "ß"}
  alnum: {classes: [letter, digit]}
patterns:
  word: '{alnum}+'
types:
  Word: {match: '{letter}+', aliases: [Ta], description: Letters.}
  Number: {match: '{digit}+', tag: CD}
repositories:
  units: {type: Word, entries: [m/s, km/h]}
  old: {entries: [x-y]}
transducers:
  - {id: word, match: '{word}'}
  - {id: unwanted, match: '-+'}
rules:
  - {id: end, rule: if "." then maybe break after}
  - {id: pair, rule: if "a" "b" then merge}
