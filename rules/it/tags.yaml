# The tagger learned from a few thousand sentences, so it is told what they may not show.
types:
  Punctuation: {tag: PUNCT}
  Emoji: {tag: SYM}
  Address: {tag: SYM}
  Number: {tag: [NUM, ADJ]}
  Ordinal: {tag: ADJ}

repositories:
  function-words:
    description: Common words, with the only tags that they can have.
    lexicon: yes
    ignore-case: yes
    file: function-words.csv
