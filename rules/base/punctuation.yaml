transducers:
  - id: end-marks
    match: '{sentence-end}{2,}'
    examples:
      - well... what?! => well | .../Ellipsis | what | ?!/SentenceEnd

  - id: repeated-symbol
    match: '{hyphen}{2,} | \*{2,} | ={2,} | _{2,} | ~{2,} | \#{2,}'
    examples:
      - late--again => late | --/Dash | again

  - id: typewriter-quote
    match: "'' | ``"
    examples:
      - "``Yes'' => ``/Quote | Yes | ''/Quote"
