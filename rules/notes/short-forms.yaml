# Clinicians cut any word short, so no list is complete. These rules do nothing until a language fills their lists.
repositories:
  doubtful-short-forms:
    description: They are words or units too, so they are abbreviations only where the sentence plainly goes on.
    lookup-only: yes
    ignore-case: yes

  cut-endings:
    description: A word that was cut short ends in one of these.
    lookup-only: yes

  whole-endings:
    description: A word that ends in one of these is whole, in spite of the cut-endings.
    lookup-only: yes

  whole-words:
    description: These are whole, in spite of the cut-endings.
    lookup-only: yes
    ignore-case: yes

  small-starters:
    description: A hurried writer starts sentences with these, and with no capital.
    lookup-only: yes

  continuing-words:
    description: After a short form they go on with the sentence, even where letter case tells nothing.
    lookup-only: yes
    ignore-case: yes

conditions:
  cut-word: >
    (Word or Hyphenated) ending with @cut-endings
    except (token ending with @whole-endings) or @whole-words or @linking-words
  maybe-clipped: (token spelled 1 to 4 letters) or <cut-word>  # allow: replaces
  small-word: (token starting with 2 small letters) or (token spelled small letter) except @small-starters
  going-on: (inline spaced <small-word>) or (wrapped <small-word>) or (glued Separator or "/")

rules:
  - id: doubtful-short-form  # allow: never-matches, no-example
    description: One of the doubtful-short-forms keeps its period before a small word or a comma.
    rule: >
      if @doubtful-short-forms glued "." followed by <going-on> not in caseless text
      then join as Abbreviation, no break after

  - id: cut-word  # allow: never-matches, no-example
    description: So does a word that ends as if it was cut short.
    rule: if <cut-word> glued "." followed by <going-on> not in caseless text then join as Abbreviation, no break after

  - id: cut-word-before-number  # allow: never-matches, no-example
    description: It also does before a number, unless that numbers an item.
    rule: >
      if <cut-word> glued "." followed by inline spaced Number inline not "." and not ")" not in caseless text
      then join as Abbreviation, no break after

  - id: capital-short-form
    description: An abbreviation that was typed in capitals keeps its period before a number.
    rule: >
      if Uppercase spelled 2 or more letters glued "." followed by inline spaced Number inline not "." and not ")"
      where lower($1..$2) in @abbreviations or lower($1..$2) in @name-abbreviations
      then join as Abbreviation, no break after
    examples:
      - 4 VS. 5 DAYS => 4 | VS./Abbreviation | 5 | DAYS

  - id: initial-after-title
    description: After a title a capital is an initial, even if the surname is in capitals.
    rule: >
      if (token spelled capital) glued "." preceded by (@abbreviations except @lettered-words) spaced
      followed by inline Uppercase spelled 2 or more letters then join as Abbreviation, no break after
    examples:
      - sentences: [Dr. J. RUIZ]

  - id: caseless-short-form  # allow: never-matches, no-example
    description: With no capitals to go by, a doubtful short form keeps its period before one of the continuing-words.
    rule: >
      if @doubtful-short-forms glued "." followed by (inline or wrapped) @continuing-words in caseless text
      then join as Abbreviation, no break after

  - id: caseless-measure  # allow: never-matches, no-example
    description: Before other words, a doubtful short form that closes a measure closes its sentence too.
    rule: >
      if @doubtful-short-forms (glued CloseBracket)? glued "." preceded by Number or "/"
      followed by spaced (Word spelled 2 or more letters) except @continuing-words or @linking-words in caseless text
      then keep, break after

  - id: continuing-word  # allow: never-matches, no-example
    description: No abbreviation ends a sentence there.
    rule: >
      if Abbreviation (glued CloseBracket)? followed by (inline or wrapped) @continuing-words in caseless text
      then no break after

  - id: small-starter  # allow: never-matches, no-example
    description: A period ends its sentence before one of the small-starters.
    rule: if "." preceded by Word glued followed by spaced @small-starters not in caseless text then break after
