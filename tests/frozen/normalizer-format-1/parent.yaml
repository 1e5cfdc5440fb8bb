format: 1
kind: normalizer
patterns:
  letter: '[a-z]'
lists:
  stop-words: [the, et al]
  irregular: {entries: {mice: mouse, data: datum}}
  endings: [ing]
tokenizer:
  - {id: lowercase, convert: lowercase}
  - {id: symbols, match: '[^{letter}0-9$ ]', replace: ' '}
  - {id: numbers, match: '[0-9]+', replace: ''}
stemmer:
  - {id: irregular, lookup: irregular, stop: yes}
  - {id: ending, match: '{@endings} $', replace: ''}
  - {id: plural, match: s, replace: ''}
