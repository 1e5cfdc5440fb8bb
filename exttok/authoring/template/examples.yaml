# yaml-language-server: $schema=../pack.schema.json
# Texts that must keep their tokens, whichever rule makes them. || is a sentence break.
format: 1
examples:
  - $example
