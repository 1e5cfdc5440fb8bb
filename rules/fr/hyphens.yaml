# A hyphenated word is one token. A pronoun that a hyphen ties to a verb is another, with its hyphen.
spellings:
  # A verb ends in c, d or t before "-il", unlike "Jong-il".
  pronoun:
    - '"t"i, hyphen or apostrophe, [il, ils, elle, elles, on]i'
    - '[il, ils, elle, elles, on]i preceded by ([c, d, t]i, character)'
    - '[je, tu, nous, vous, ce, moi, toi, lui, leur, le, les]i'
    - '[la, là]i, optional mark'
    - '[y, en, ci]i'
    - '[m, t, l]i, apostrophe followed by [en, y]i'
  # "donne-le-moi" ends in pronouns; "Marne-la-Vallée" does not.
  last-pronouns:
    - 1 to 3 (hyphen, pronoun) ending with apostrophe
    - 1 to 3 (hyphen, pronoun) not followed by (optional (hyphen or apostrophe), letter or digit)
  next-part: >
    hyphen, optional (one of "dlDL", apostrophe followed by letter or digit), (word not starting with decimal)
  compound-rest: any number of (next-part not starting with last-pronouns)

repositories:
  words-ending-in-pronouns:
    ignore-case: yes
    entries: [
      celle-ci, celle-là, celles-ci, celles-là, celui-ci, celui-là, ceux-ci, ceux-là, de-ci, de-là, jusque-là, par-ci,
      par-là, halte-là, rendez-vous, garde-à-vous, chez-moi, chez-nous, chez-vous, sur-moi, add-on, sot-l'y-laisse,
    ]
    examples:
      - celui-ci a rendez-vous => celui-ci | a | rendez-vous

  not-name-endings:  # allow: unused, no-example
    description: The pack "science" would take "va-t" for a name like "Bcl-x".
    lookup-only: yes
    entries: [t-il, t-elle, t-on, t-ils, t-elles, "t'en", y, "d'", "l'", "m'en"]

transducers:
  - id: hyphenated-compound
    description: A word with hyphens is one token, up to its pronouns or a negative number.
    spelled: (word followed by hyphen) not starting with (before-minus, hyphen, digit), compound-rest
    examples:
      - un chef-d'œuvre à Marne-la-Vallée => un | chef-d'œuvre/Hyphenated | à | Marne-la-Vallée
      - un T-score-2,5 => un | T-score | - | 2,5

  - id: tied-pronoun
    description: A pronoun that a hyphen ties to a word is a token, with that hyphen.
    spelled: hyphen, pronoun
    after: letter
    not-before: letter or digit not preceded by apostrophe
    examples:
      - Viendra-t-il ce jour-là ? => Viendra | -t-il | ce | jour | -là | ?
      - donne-le-moi et va-t'en => donne | -le | -moi | et | va | -t' | en
    counterexamples:
      - Kim Jong-il

  - id: inclusive-form
    description: A word keeps the endings that include all genders.
    spelled:
      - word, 1 to 2 (one of "·⋅•", 1 to 5 small letters)
      - word, ".", [e, ne, le, te, rice, euse], optional ".", "s"
      - word, "(", [e, s, es, ne, le, x], ")", optional ["s", "(s)"]
    not-before: letter or digit
    type: Word
    examples:
      - les étudiant·e·s inscrit(e)s => les | étudiant·e·s/Word | inscrit(e)s

rules:
  - id: truncated-compound
    description: A prefix that leaves its word to the next compound keeps its hyphen.
    rule: if Lowercase glued (token spelled hyphen) followed by spaced "et" or "ou" then join
    examples:
      - soins pré- et postopératoires => soins | pré-/TrailingHyphen | et | postopératoires
