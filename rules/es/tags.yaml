# The tagger learned from a few thousand sentences, so it is told what they may not show.
types:
  Punctuation: {tag: PUNCT}
  Emoji: {tag: SYM}
  Address: {tag: SYM}
  Number: {tag: [NUM, ADJ]}

repositories:
  function-words:
    description: Words that have only one tag.
    lexicon: yes
    ignore-case: yes
    file: function-words.csv
