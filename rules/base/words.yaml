conditions:
  # What "near" and "within" may look across.
  between-near-words: not SentenceEnd  # allow: unused

spellings:
  word: letter or digit, any number of letters and digits and invisibles and subscripts
  word-end: not followed by letter or digit or invisible  # allow: unused

transducers:
  - id: word
    description: A run of letters and digits is one token.
    spelled: up to 3 invisibles, word
    examples:
      - "Zoë B12, naïve => Zoë/Capitalized | B12/Alphanumeric | , | naïve"
      - "co\u00adoperate => co\u00adoperate/Lowercase"
      - DNA mRNA H₂O 東京 => DNA/Uppercase | mRNA/MixedCase | H₂O/Alphanumeric | 東京/Word

  - id: underscored-name
    description: Words that underscores join are one token.
    spelled: word, 1 or more ("_", word)
    examples:
      - set max_depth to _two_ => set | max_depth | to | _ | two | _
