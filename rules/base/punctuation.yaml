transducers:
  - id: end-marks
    match: '(\.{2,}+ | …++ | \.? [{sentence-end}--[.…]]{1,50}+ (\. (?! \.))? | \.) {invisible}*+'
    examples:
      - well... what?! => well | .../Ellipsis | what | ?!/SentenceEnd
      - and so...? => and | so | ... | ?
      - Acme Ltd... or Acme Ltd.... => Acme | Ltd | ... | or | Acme | Ltd. | ...

  - id: repeated-symbol
    match: '[{hyphen}=]{4,} | {hyphen}{2,} | \*{2,} | ={2,} | _{2,} | ~{2,} | \#{2,} | §{2} | <{2,} | >{2,}'
    examples:
      - late--again => late | --/Dash | again

  - id: typewriter-quote
    match: "'' | `` | ‘[‘’] | ’’"
    examples:
      - "``Yes'' => ``/Quote | Yes | ''/Quote"
