spellings:
  # "St.", "1:0", "H&M" and "Kund*innen" can all come before a hyphen.
  compound-part:
    - 1 to 3 (capital, up to 4 small letters, ".")
    - digits, optional (one of ".,:", digits), optional "%"
    - capital, "&", capital
    - word, optional (one of "*:_", "innen")
  gender-ending:
    - one of "*:_·" or ("/", optional hyphen), "in", optional ("nen", any number of small letters)
    - '"(", optional hyphen, "in", optional "nen", ")"'
    - one of "*:_", one of "enr"

transducers:
  - id: hyphenated-compound
    description: A compound with hyphens is one token, but a decimal at its end is a value.
    spelled: 1 to 12 (compound-part, hyphen followed by letter or digit), (word not starting with decimal)
    examples:
      - die Kfz-Steuer für 2,5-Liter-Motoren => die | Kfz-Steuer/Hyphenated | für | 2,5-Liter-Motoren
      - 5%-Hürde, 1:0-Sieg, St.-Anna-Kirche => 5%-Hürde | , | 1:0-Sieg | , | St.-Anna-Kirche
      - ein T-Wert-2,5 => ein | T-Wert | - | 2,5

  - id: truncated-compound
    description: A compound that leaves its last part to the next word keeps its hyphen.
    spelled: word, up to 5 (hyphen, word), (hyphen preceded by letter)
    before: one of ",/)" or end
    examples:
      - Ein-, Um- und Ausbau => Ein-/TrailingHyphen | , | Um- | und | Ausbau

  - id: gender-form
    description: A word keeps an ending that includes all genders.
    spelled: word, up to 5 (hyphen, word), gender-ending
    not-before: letter or digit
    type: Word
    examples:
      - Lehrer*innen, jede:r Schüler/-in => Lehrer*innen/Word | , | jede:r | Schüler/-in

rules:
  - id: compound-tail
    description: A compound that leaves its first part to the word before keeps its hyphen.
    rule: >
      if (token spelled hyphen) glued Lowercase preceded by [und, oder, sowie, bzw., u.] or "," or "/" then join
    examples:
      - Textanfang und -ende => Textanfang | und | -ende/LeadingHyphen
