# A token that no transducer or repository has typed gets the last type here that matches all of it.
# The aliases are the codes of JavaTok's basic types.
types:
  Mixture: {aliases: Tm, spelled: characters}
  Hyphenated: {parent: Mixture, aliases: Tm4, spelled: 'characters, hyphen or "/", characters'}
  Alphanumeric:
    parent: Mixture
    aliases: Tm5
    spelled: any number of letters, digit or subscript, any number of letters and digits and subscripts
  LeadingHyphen: {parent: Mixture, aliases: Tm3, spelled: 'hyphen, characters'}
  TrailingHyphen: {parent: Mixture, aliases: Tm2, spelled: 'characters, hyphen'}
  TrailingEndMark: {parent: Mixture, aliases: Tm1, spelled: 'characters, sentence-end'}

  Symbol: {spelled: [symbols, '1 or more of "%‰&@#§¶†‡*/\\"']}

  Punctuation: {aliases: Tp, spelled: '1 or more punctuation except one of "%‰&@#§¶†‡*/\\"'}
  SentenceEnd: {parent: Punctuation, aliases: Tp1, spelled: 'sentence-ends, any number of invisibles'}
  Ellipsis: {parent: SentenceEnd, spelled: ['2 or more "."', '1 or more "…"']}
  Paired: {parent: Punctuation, aliases: Tp2}
  OpenBracket: {parent: Paired, spelled: open-bracket}
  CloseBracket: {parent: Paired, spelled: close-bracket}
  Quote: {parent: Paired, spelled: 1 to 2 quotes}
  Separator: {parent: Punctuation, aliases: Tp3, spelled: separator}
  Dash: {parent: Punctuation, spelled: hyphens and dashes}

  Word: {aliases: [Alphabetic, Ta], spelled: 'any number of invisibles, letter, any number of letters and invisibles'}
  MixedCase: {parent: Word, aliases: Ta4, spelled: 'capital or small letter, any number of letters and invisibles'}
  Uppercase: {parent: Word, aliases: Ta3, spelled: 'capital, any number of capitals and marks and invisibles'}
  Capitalized:
    parent: Word
    aliases: Ta2
    spelled: capital, any number of marks, small letter, any number of small letters and marks and invisibles
  Lowercase: {parent: Word, aliases: Ta1, spelled: 'small letter, any number of small letters and marks and invisibles'}

  Number: {aliases: [Numeric, Tn], spelled: number-characters}
  PunctuatedNumber: {parent: Number, aliases: Tn2, spelled: 'any number of digits, 1 or more (one of ".,:", digits)'}
  Integer: {parent: Number, aliases: Tn1, spelled: digits}

  Abbreviation: {parent: TrailingEndMark}
  Acronym: {parent: Uppercase}  # allow: unused
  Unit: {}
  Address: {}
  Url: {parent: Address}
  Email: {parent: Address}
  Handle: {parent: Address}
  Hashtag: {parent: Address}
  Emoji: {parent: Symbol}
  Emoticon: {parent: Emoji}
  Contraction: {parent: Word, fused: true}  # allow: unused

  MultiToken: {description: Several tokens that a rule or an entry has merged.}
  Term: {parent: MultiToken}  # allow: unused
