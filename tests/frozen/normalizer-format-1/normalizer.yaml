format: 1
kind: normalizer
name: frozen
description: Every key of format 1
extends: [parent.yaml]
disable: numbers
lists:
  irregular: {file: irregular.csv, remove: [data]}
  endings: {replace: yes, entries: [ed]}
  greek: {entries: {α: alpha}}
tokenizer:
  - id: plain
    convert: nfkc
  - id: greek
    before: symbols
    match: '\p{Greek}'
    lookup: greek
  - id: price
    after: lowercase
    match: '([0-9]+) [ ] dollars'
    replace: $$$1
    examples:
      - 5 Dollars => $5
    counterexamples:
      - many dollars
stemmer:
  - {id: latin, match: us $, stop: yes}
  - {id: plural, match: s $, replace: ''}
examples:
  - Mice, geese and ﬁsh => mouse goose and fish
