format: 1
name: base
description: Characters, basic types, numbers, addresses, emoji and sentence ends, for any language
include:
  - characters.yaml
  - types.yaml
  - words.yaml
  - abbreviations.yaml
  - numbers.yaml
  - joining.yaml
  - names.yaml
  - web.yaml
  - punctuation.yaml
  - line-ends.yaml
  - doubts.yaml
  - sentences.yaml
  - quotes.yaml
  - lines.yaml
  - headings.yaml
former-ids:
  end-of-list: [heading]
  word-before-ellipsis: []
