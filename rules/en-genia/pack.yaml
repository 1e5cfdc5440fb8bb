format: 1
name: en-genia
description: Biomedical English as the GENIA treebank splits it, with hyphenated and slashed words whole
extends: [en-biomed]
disable: [
  gene-with-allele, sequence-variant, list-label, half-bracketed-label, first-inline-label, next-inline-label,
  number-with-unit, short-measure, times-ten,
]
overrides: [
  science, en-biomed, underscored-name, slashed-date, hyphenated-date, initials-before-name,
  words-after-hanging-hyphen, ordinal-endings, number-with-ordinal-ending, It rose by 5.Nobody knew.,
]

spellings:
  # Brackets inside a word stay in it, but for a plural "(s)", a journal's issue, as in "17(4):235",
  # and those after a long plain word, which lack only their space.
  inner-brackets:
    - >
      "(" not followed by "s)" or (digits, "):"),
      1 to 60 (letter or digit or one of "+-/,;.'" or ("(", 1 to 20 letters and digits and "+-,", ")")), ")"
    - '"[", 1 to 60 letters and digits and "+-,()", "]"'
  word-part:
    - letter or digit or invisible or one of "+/*_&"
    - hyphen not followed by hyphen
    - '"." followed by letter or digit and not followed by (capital or digit preceded by (4 small letters, "."))'
    - '"," followed by (locant, hyphen or one of ",(") or (3 digits, word-end) and preceded by locant'
    - '"," preceded by digit and followed by digit'
    - prime preceded by digit and not followed by ("s", word-end)
    - inner-brackets not preceded by (start, 6 or more small letters)
  compound-start:
    - letter or digit
    - one of "+-/" followed by letter or digit or "/"
    - '"[", any number of digits, capital, any number of letters and digits, optional "+", "]" followed by letter or digit or "-"'
  # Addresses, and plain words, which other transducers read.
  no-compound:
    - '"www." or (3 or more small letters, ".", small letter) or ("10.", 4 or more digits, "/")'
    - >
      letters not followed by letter or digit or invisible or hyphen or one of "+/*_&(["
      or (one of ".,", letter or digit)

repositories:
  fused-words:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
    examples:
      - it cannot bind => it | can | not | bind

transducers:
  - id: compound
    description: A word runs on to the next space or separator. It can start with a sign, an isotope or an ion.
    spelled:
      - compound-start not starting with no-compound, word-parts
      - '"[", @cations, optional digit, "+]"'
    examples:
      - IL-2-induced CD4+ T-cell/B-cell => IL-2-induced | CD4+ | T-cell/B-cell
      - (IL)-2 and [3H]thymidine => ( | IL | ) | -2 | and | [3H]thymidine

rules:
  - id: broken-compound
    description: A compound with a space after its hyphen is merged, but in "ER- tumors" the sign means "negative".
    rule: >
      if token ending with (letter or digit, one of "-/") spaced token starting with letter
      except [and, or, to, but, as, nor, than, plus, versus, vs, vs., cells] or token spelled ("and", character, "or")
      where $1 ends with ((small letter, "-") or "/") or $2 is spelled (modifier or "cell") or $2 starts with greek-letter
      then merge
    examples:
      - TNF- induced, T- and B-cell => TNF- induced | , | T- | and | B-cell

  - id: numbered-point
    description: A digit that numbers a sentence keeps its period.
    rule: >
      if token spelled digit glued "." preceded by start or SentenceEnd followed by <capital> then join as ListLabel
    examples:
      - 1. It binds. 2. It cuts. => 1./ListLabel | It | binds | . || 2. | It | cuts | .

models:
  tagger: tagger.model
