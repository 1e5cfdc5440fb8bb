format: 1
characters: {delimiter: " "}
types: {Word: {match: '\p{L}+'}}
transducers:
  - {id: word, match: '\w+', examples: [w x => w -> w | x]}
