spellings:
  code-number: (digit, any number of letters and digits) not starting with decimal

transducers:
  - id: name-with-apostrophe
    description: Spanish has no elision, so an apostrophe between letters belongs to a foreign name or to speech.
    spelled: word, (apostrophe not followed by ("s" not followed by letter or digit)), letters
    examples:
      - O'Higgins en L'Hospitalet => O'Higgins | en | L'Hospitalet

  - id: clipped-word
    description: A word that speech cuts short keeps its apostrophe.
    spelled: '[pa, na, to], apostrophe'
    not-after: quote
    not-before: letter or digit
    ignore-case: yes
    examples:
      - pa' qué => pa' | qué

  - id: english-genitive
    description: The genitive of an English name is a token.
    spelled: apostrophe, "s"
    not-before: letter or digit or apostrophe
    examples:
      - en Macy's => en | Macy | 's

  - id: gender-form
    description: A word keeps an ending that includes all genders.
    spelled:
      - 2 to 30 letters, ["@", "@s"]
      - 2 to 30 letters, "/", [a, as, o, os]
      - 2 to 30 letters, "(", [a, as, o, os], ")"
    not-before: letter or digit or (".", small letter)
    type: Word
    examples:
      - querid@s alumnos/as => querid@s/Word | alumnos/as

  - id: letter-and-number
    description: A code of letters, a hyphen and a number is one token. Any other hyphen between words is a token.
    spelled:
      - 1 to 6 capitals, optional (hyphen, capital, up to 3 letters), hyphen, code-number
      - '[Covid, covid], hyphen, code-number'
      - 1 to 2 digits, hyphen, capital not followed by letter or digit
    examples:
      - la COVID-19 y el 11-M => la | COVID-19 | y | el | 11-M
      - la covid-19 => la | covid-19
    counterexamples:
      - un T-2,5
