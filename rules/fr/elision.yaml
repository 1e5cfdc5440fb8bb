characters:
  apostrophe: {add: "´‘"}  # common slips for ’

spellings:
  elided: >
    ((one of "cçdjlmnsty", optional mark) or (optional [jus, lors, puis, quoi, quel, pres], "qu")) in any case,
    apostrophe

transducers:
  - id: elision
    description: An elided word is a token, with its apostrophe. A letter between single quotes is none.
    spelled: elided
    not-after:
      - letter or digit
      - start, apostrophe followed by (character, apostrophe not followed by letter or digit)
    type: Word
    examples:
      - Lorsqu'il pleut, j’attends l'« été » => Lorsqu' | il | pleut | , | j’ | attends | l' | « | été | »
    counterexamples:
      - la lettre 'd' manque

  - id: inner-apostrophe
    description: Any other word with an apostrophe inside is one word, and so are names such as "N'Djamena".
    spelled: >
      (word not starting with elided)
      or (one of "MN" followed by (apostrophe, capital except one of "AEIOUYHÉÈÊ", small letter)),
      apostrophe, letter, any number of letters and digits and invisibles, compound-rest
    examples:
      - aujourd'hui aux prud’hommes de N'Djamena => aujourd'hui | aux | prud’hommes | de | N'Djamena

  - id: frozen-elision
    description: These start with an elision but are one word.
    spelled:
      - '"c", apostrophe, "est", hyphen, one of "àa", optional mark, hyphen, "dire"'
      - '"quelqu", apostrophe, [un, une]'
      - '"presqu", apostrophe, one of "îi", optional mark, [le, les]'
      - '"l", apostrophe, "on"'
      - '"qu", apostrophe, "en-dira-t-on"'
      - '"m", apostrophe, "as-tu-vu"'
    not-before: letter or digit
    ignore-case: yes
    type: Word
    examples:
      - c'est-à-dire quelqu’un que l'on voit => c'est-à-dire | quelqu’un | que | l'on | voit
