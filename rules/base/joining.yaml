# What holds a word or a number together differs by language, so these rules read lists that each language fills.
# The few entries here are rare characters that mean the same everywhere.
types:
  Ordinal: {parent: Number}

repositories:
  word-joiners:
    description: Marks inside a word, such as a hyphen or an apostrophe.
    lookup-only: yes
    entries: [⸗]
    examples:
      - Zucker⸗Dose => Zucker⸗Dose

  number-joiners:
    description: Marks between the parts of one number, such as the hyphen of a range or a score.
    lookup-only: yes
    entries: [⁄]
    examples:
      - 3⁄4 => 3⁄4/Number

  number-prefixes:
    description: Marks that belong to the number after them, such as a minus sign or the apostrophe of a short year.
    lookup-only: yes
    entries: [－]
    examples:
      - －5 => －5/Number

  ordinal-endings:
    description: They make an ordinal of the digits before them.
    lookup-only: yes
    ignore-case: yes
    entries: [ᵗʰ]
    examples:
      - 5ᵗʰ => 5ᵗʰ/Ordinal

spellings:
  number-or-time: number, up to 2 (":", digits)
  joined-part: (digits, 1 or more (one of ".,:", digits), any number of letters) or word

transducers:
  - id: joined-words
    description: Words with one of the word-joiners between them are one token.
    spelled: joined-part, 1 to 20 (@word-joiners, joined-part)
    examples:
      - ein 2,5⸗Liter⸗Faß⸗ => ein | 2,5⸗Liter⸗Faß | ⸗

  - id: joined-numbers
    description: Numbers with one of the number-joiners between them are one number.
    spelled: number-or-time, 1 to 4 (@number-joiners, number-or-time)
    whole-word: yes
    type: Number
    examples:
      - 1⁄16 inch => 1⁄16/Number | inch

  - id: prefixed-number
    description: One of the number-prefixes belongs to its number, unless something else is written before it.
    spelled: '@number-prefixes, number'
    after: ['start, optional open-bracket', 'letter, apostrophe']
    not-before: [letter, digit, apostrophe]
    type: Number
    examples:
      - (－0.5) 3－1 => ( | －0.5/Number | ) | 3 | － | 1

  - id: number-with-ordinal-ending
    description: Digits and one of the ordinal-endings are an ordinal.
    spelled: digits, @ordinal-endings
    whole-word: yes
    type: Ordinal
    examples:
      - the 20ᵗʰ day => the | 20ᵗʰ/Ordinal | day
