# A token that no transducer or repository has typed gets the last type here that matches all of it.
# The aliases are the codes of JavaTok's basic types.
types:
  Mixture: {aliases: Tm, match: '.+'}
  Hyphenated: {parent: Mixture, aliases: Tm4, match: '.+ [{hyphen}/] .+'}
  Alphanumeric: {parent: Mixture, aliases: Tm5, match: '(?= .*? [{digit}{subscript}]) [{alnum}{subscript}]+'}
  LeadingHyphen: {parent: Mixture, aliases: Tm3, match: '{hyphen} .+'}
  TrailingHyphen: {parent: Mixture, aliases: Tm2, match: '.+ {hyphen}'}
  TrailingEndMark: {parent: Mixture, aliases: Tm1, match: '.+ {sentence-end}'}

  Symbol: {match: '{symbol}+ | [%‰&@#§¶†‡*/\\]+'}

  Punctuation: {aliases: Tp, match: '[{punctuation}--[%‰&@#§¶†‡*/\\]]+'}
  SentenceEnd: {parent: Punctuation, aliases: Tp1, match: '{sentence-end}++ {invisible}*+'}
  Ellipsis: {parent: SentenceEnd, match: '\.{2,} | …+'}
  Paired: {parent: Punctuation, aliases: Tp2}
  OpenBracket: {parent: Paired, match: '{open-bracket}'}
  CloseBracket: {parent: Paired, match: '{close-bracket}'}
  Quote: {parent: Paired, match: '{quote}{1,2}'}
  Separator: {parent: Punctuation, aliases: Tp3, match: '{separator}'}
  Dash: {parent: Punctuation, match: '[{hyphen}{dash}]+'}

  Word: {aliases: [Alphabetic, Ta], match: '{invisible}*+ {letter} [{letter}{invisible}]*+'}
  MixedCase: {parent: Word, aliases: Ta4, match: '[{upper}{lower}] [{letter}{invisible}]*+'}
  Uppercase: {parent: Word, aliases: Ta3, match: '{upper} [{upper}{mark}{invisible}]*+'}
  Capitalized: {parent: Word, aliases: Ta2, match: '{upper} {mark}*+ {lower} [{lower}{mark}{invisible}]*+'}
  Lowercase: {parent: Word, aliases: Ta1, match: '{lower} [{lower}{mark}{invisible}]*+'}

  Number: {aliases: [Numeric, Tn], match: '\p{N}+'}
  PunctuatedNumber: {parent: Number, aliases: Tn2, match: '{digit}*+ ([.,:] {digit}++)+'}
  Integer: {parent: Number, aliases: Tn1, match: '{digit}+'}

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
