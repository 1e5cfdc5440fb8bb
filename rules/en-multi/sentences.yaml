# The inherited rules look for single tokens. These do the same for what this pack has merged.
rules:
  - id: multi-token-before-starter
    description: A multi-token that ends in a period may end the sentence before a starter.
    rule: >
      if MultiToken ending with "." (glued <closer>)* followed by spaced ((Quote or OpenBracket) glued)? <starter>
      then maybe break after
    examples:
      - sentences: [He joined Acme Inc., He starts at 9 a.m., We wish him well.]

  - id: merged-time-before-name
    description: A time that ends in a period may end the sentence before a name.
    rule: if Time ending with "." preceded by Lowercase followed by Name or <name-word> then maybe break after
    examples:
      - sentences: [The shop shut at 6 p.m., Mr. Ng went home.]

  - id: citation-after-end
    description: A citation after the period belongs to the sentence before it.
    rule: >
      if SentenceEnd (glued <closer>)* (glued Citation)+ followed by spaced not <small> then maybe break after
    examples:
      - sentences: ['It is rare.[12]', We saw two.]
