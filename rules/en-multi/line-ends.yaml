# A word that is hyphenated at the end of a line becomes one token. Its text still holds the line break.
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
    tokens: ['{letter}++ (\u00ad {letter}++)*+', '\u00ad']
    followed-by: '$'
    examples:
      - {text: "ap\u00ad\nplied", tokens: "ap\u00ad plied -> applied"}

rules:
  - id: compound-at-line-end
    description: After a listed word a short ending is a suffix, as in "high-ly".
    rule: >
      if (@compound-starts glued /{hyphen}/ newline /{letter}{4,}/)
      or (Capitalized or Uppercase glued /{hyphen}/ newline Capitalized)
      or (Uppercase and /..+/ glued /{hyphen}/ newline Lowercase) then join
    examples:
      - {text: "an Anglo-\nSaxon hoard", tokens: an | Anglo- Saxon -> Anglo-Saxon | hoard}

  - id: word-at-line-end
    description: Before "and" or "or" the hyphen of a prefix hangs, as in "pre- and post-war".
    rule: >
      if /{letter}[{letter}{hyphen}{invisible}]+/ glued /[{hyphen}\u00ad]/ newline /{lower}[{letter}{hyphen}]*/
      where $3 != "and" and not ($3 = "or" and $1 in @prefixes) then replace with $1 $3
    examples:
      - {text: "are ap-\nplied", tokens: are | ap- plied -> applied}
    counterexamples:
      - "pre-\nand post-war"
