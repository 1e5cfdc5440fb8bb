spellings:
  end-marks-together:
    - 2 or more "."
    - 1 or more "…"
    - optional ".", 1 to 50 sentence-ends except one of ".…", optional ("." not followed by ".")
    - '"."'

transducers:
  - id: end-marks
    description: The dots of an ellipsis are one token, and so are question and exclamation marks in a row.
    spelled: end-marks-together, any number of invisibles
    examples:
      - well... what?! => well | .../Ellipsis | what | ?!/SentenceEnd
      - and so...? => and | so | ... | ?
      - Acme Ltd... or Acme Ltd.... => Acme | Ltd | ... | or | Acme | Ltd. | ...

  - id: repeated-symbol
    description: A row of one symbol is one token.
    spelled:
      - 4 or more hyphens and "="
      - 2 or more hyphens
      - 2 or more "*" or 2 or more "=" or 2 or more "_" or 2 or more "~" or 2 or more "#"
      - 2 or more "<" or 2 or more ">" or "§§"
    examples:
      - late--again => late | --/Dash | again

  - id: typewriter-quote
    description: Two single quotes that stand for a double one are one token.
    spelled: >
      ["''", ``, ‘‘, ‘’, ’’]
    examples:
      - "``Yes'' => ``/Quote | Yes | ''/Quote"
