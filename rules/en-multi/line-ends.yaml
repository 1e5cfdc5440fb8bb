# A word that is hyphenated at the end of a line becomes one token. Its text still holds the line break.
characters:
  soft-hyphen: "\u00ad"

repositories:
  compound-starts:
    description: The hyphen after them belongs to the word, wherever the line ends.
    lookup-only: yes
    ignore-case: yes
    entries: [double, full, half, high, large, long, low, non, self, short, small, three, two, well]
    examples:
      - {text: "a self-\nmade man", tokens: a | self- made -> self-made | man}

transducers:
  - id: soft-hyphen-at-end
    description: A soft hyphen at the end of a word is a token, so that the rules below can see it.
    tokens:
      - spelled: letters, any number of (soft-hyphen, letters)
      - spelled: soft-hyphen
    before: end
    examples:
      - {text: "ap\u00ad\nplied", tokens: "ap\u00ad plied -> applied"}

rules:
  - id: compound-at-line-end
    description: A compound that is broken at its hyphen keeps it. A short ending, as in "high-ly", is a suffix.
    rule: >
      if (@compound-starts glued token spelled hyphen newline token spelled 4 or more letters)
      or (Capitalized or Uppercase glued token spelled hyphen newline Capitalized)
      or (Uppercase spelled 2 or more characters glued token spelled hyphen newline Lowercase) then join
    examples:
      - {text: "an Anglo-\nSaxon hoard", tokens: an | Anglo- Saxon -> Anglo-Saxon | hoard}

  - id: word-at-line-end
    description: Any other broken word loses its hyphen, unless that hangs, as in "pre- and post-war".
    rule: >
      if token spelled (letter, letters and hyphens and invisibles) glued token spelled (hyphen or soft-hyphen)
      newline token spelled (small letter, any number of letters and hyphens)
      where $3 != "and" and not ($3 = "or" and $1 in @prefixes) then replace with $1 $3
    examples:
      - {text: "are ap-\nplied", tokens: are | ap- plied -> applied}
    counterexamples:
      - "pre-\nand post-war"
