# A word that is hyphenated at the end of a line becomes one token. Its text still holds the line break.
repositories:
  compound-starts:
    description: The hyphen after them belongs to the word, wherever the line ends. Each language lists its own.
    lookup-only: yes
    ignore-case: yes

  compound-ends:
    description: The same for the hyphen before them. Each language lists its own.
    lookup-only: yes
    ignore-case: yes

  words-after-hanging-hyphen:
    description: The hyphen before them waits for a later word, as in "pre- and post-war". Each language lists its own.
    lookup-only: yes
    ignore-case: yes

spellings:
  line-hyphen: hyphen or invisible
  # As "T", "β", "DNA", "mRNA" and "p53".
  symbol-name: (letter, any number of alnum, capital or digit, any number of alnum) or letter

conditions:
  # A pack may leave the hyphen on its word, or make a token of it.
  broken-word: >
    (token ending with (2 letters, line-hyphen)) or ((token ending with 2 letters) glued (token spelled line-hyphen))
  broken-symbol: >
    (token spelled (symbol-name, hyphen)) or ((token spelled symbol-name) glued (token spelled hyphen))
  broken-name: (token spelled (capital, small letters, hyphen)) or (Capitalized glued token spelled hyphen)
  second-half: '(token starting with letter) except @words-after-hanging-hyphen'

rules:
  - id: name-at-line-end
    description: A symbol keeps its hyphen, and so does a word before a digit or a capital. A list has no such words.
    rule: >
      if (<broken-symbol> newline (<second-half> starting with small letter) or (token starting with digit))
      or (<broken-word> wrapped token starting with ((capital, small letter) or digit or (capitals, digit)))
      or (<broken-name> newline Capitalized except @sentence-starters)
      not followed by glued ":" not in unpunctuated text then rejoin
    examples:
      - {text: "levels of IL-\n2 rose", tokens: levels | of | IL- 2 -> IL-2 | rose}
      - {text: "an Anglo-\nSaxon hoard", tokens: an | Anglo- Saxon -> Anglo-Saxon | hoard}
    counterexamples:
      - "feels well-\nPlan: rest"

  - id: listed-word-at-line-end  # allow: never-matches, no-example
    description: After one of the compound-starts, only a short ending is part of the same word, as in "high-ly".
    rule: >
      if (@compound-starts glued (token spelled hyphen)) or (token spelled (@compound-starts, hyphen))
      newline <second-half> starting with 4 small letters not followed by glued ":" not in unpunctuated text then rejoin

  - id: listed-word-at-line-start  # allow: never-matches, no-example
    description: Before one of the compound-ends, only a short prefix is part of the same word, as in "un-related".
    rule: >
      if (token spelled (4 or more letters, hyphen)) or ((token spelled 4 or more letters) glued (token spelled hyphen))
      newline @compound-ends not followed by glued ":" not in unpunctuated text then rejoin

  - id: word-at-line-end
    description: The hyphen only broke the word, unless the model finds a compound likelier.
    rule: >
      if <broken-word> newline <second-half> starting with small letter not in unpunctuated text
      then rejoin without hyphen or maybe rejoin
    examples:
      - {text: "are ap-\nplied", tokens: are | ap- plied -> applied}
      - {text: "ap\u00ad\nplied", tokens: "ap\u00ad plied -> applied"}
    counterexamples:
      - "no fever since the last visit\nfeels well-\nno cough\nsleeps badly"

  - id: capitals-at-line-end
    description: The same in capitals, where only a full line shows that the word goes on.
    rule: >
      if <broken-word> wrapped <second-half> starting with 2 capitals in caseless text
      then rejoin without hyphen or maybe rejoin
      otherwise rejoin
    examples:
      - text: "THE LUNGS SHOW NO SIGN OF ANY FOCAL CONSOLI-\nDATION."
        tokens: THE | LUNGS | SHOW | NO | SIGN | OF | ANY | FOCAL | CONSOLI- DATION -> CONSOLIDATION | .
