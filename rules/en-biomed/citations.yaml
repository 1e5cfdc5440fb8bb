rules:
  - id: citation-after-number
    description: Before a word that starts sentences, the point in "2019.14" or "IL-2.14" is a period.
    rule: >
      if token ending with (digit, ".", 1 to 3 digits) preceded by Lowercase except @lettered-words inline
      followed by inline (@sentence-starters and Capitalized) (not Capitalized and not SentenceEnd)
      then split at ("." followed by (digits, end))
    examples:
      - in 2019.14 The end => in | 2019 | . | 14 || The | end
      - by IL-6.2 We agree => by | IL-6 | . | 2 || We | agree
    counterexamples:
      - as in table 2.1 The rest
      - Uptake in RAW264.7 Cells Is Slow

examples:
  - sentences: [We follow Ng et al.12, Their dose was lower.]
  - sentences: [It appeared in J. Virol., We repeated it.]
  - sentences: [We grew Bacillus sp. Tu7 and Candida spp., Both died.]
  - sentences: ['It cuts deaths by 9%.(5)', p53 plays no part.]
