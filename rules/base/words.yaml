patterns:
  word: '{alnum} [{alnum}{invisible}]*+'

transducers:
  - id: word
    match: '{word}'
    examples:
      - "Zoë takes B12, naïve => Zoë/Capitalized | takes/Lowercase | B12/Alphanumeric | , | naïve"
      - "co\u00adoperate => co\u00adoperate/Lowercase"
      - DNA mRNA 東京 => DNA/Uppercase | mRNA/MixedCase | 東京/Word
