patterns:
  word: '{alnum} [{alnum}{invisible}{subscript}]*+'
  word-end: '(?! [{alnum}{invisible}])'  # allow: unused

transducers:
  - id: word
    match: '{invisible}{0,3}+ {word}'
    examples:
      - "Zoë B12, naïve => Zoë/Capitalized | B12/Alphanumeric | , | naïve"
      - "co\u00adoperate => co\u00adoperate/Lowercase"
      - DNA mRNA H₂O 東京 => DNA/Uppercase | mRNA/MixedCase | H₂O/Alphanumeric | 東京/Word

  - id: underscored-name
    match: '{word} (_ {word})++'
    examples:
      - set max_depth to _two_ => set | max_depth | to | _ | two | _
