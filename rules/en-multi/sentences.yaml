# The inherited rules look for single tokens. These do the same for what this pack has merged.
rules:
  - id: multi-token-before-starter
    rule: >
      if MultiToken and /.+\./ (glued <closer>)* followed by spaced ((Quote or OpenBracket) glued)? <starter>
      then maybe break after
    examples:
      - sentences: [He joined Acme Inc., He starts at 9 a.m., We wish him well.]

  - id: merged-time-before-name
    rule: if Time and /.+\./ preceded by Lowercase followed by Name or <name-word> then maybe break after
    examples:
      - sentences: [The shop shut at 6 p.m., Mr. Ng went home.]

  - id: citation-after-end
    rule: >
      if SentenceEnd (glued <closer>)* (glued Citation)+ followed by spaced not <small> then maybe break after
    examples:
      - sentences: ['It is rare.[12]', We saw two.]
