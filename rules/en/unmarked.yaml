# Mail and posts often end a sentence with no mark. Most rules here only open a boundary, and the sentence model
# decides. They are narrow, so that edited prose rarely meets one, and none looks across a line break.
repositories:
  linking-words:
    entries: [
      a, an, the, and, or, but, nor, if, that, then, than, when, while, whether, because, unless, as, at, by, for,
      from, in, into, of, on, to, with, about, under, is, are, was, were, be, called, named, see, visit,
    ]
    examples:
      - sentences: ['It was posted at 3/9/2011 11:16 PM']

  sign-offs:
    lookup-only: yes
    ignore-case: yes
    entries: [best, care, cheers, cordially, regards, respectfully, sincerely, thanks, wishes]
    examples:
      - sentences: ['Send it soon.', 'Regards,', 'Ada']

conditions:
  unfinished: >
    Word or (token ending with digit) or Alphanumeric or Hyphenated or Unit or Address or MultiToken
    except @linking-words
  # The word after it is in lower case, which rules out a title such as "The Trial". Contracts capitalize "You".
  opening: (@sentence-starters except [I, A, You, Your]) (<small> or Clitic or "I" or Number or "," or end)
  salutation: >
    [Dear, Hello, Hey, Hi]i? (<capital> except @sentence-starters or (token ending with (letter, "ly")))
    (<capital> or "and"){0,3}
  file: token ending with (character, ".", @file-extensions)
  time-stamp: >
    (token spelled (1 to 2 digits, "/", 1 to 2 digits, "/", 2 to 4 digits))
    (token spelled (1 to 2 digits, 1 to 2 (":", 2 digits), optional (" ", [AM, PM]i)))
  contact: >
    Address or (Email ">") or (token spelled (optional (characters, one of " -/"), 3 digits, "-", 4 digits))

rules:
  - id: unmarked-after-bracket
    description: A closing bracket stands in for the period.
    rule: >
      if <unfinished> <inner-brackets> followed by spaced inline <opening> then maybe no break after
    examples:
      - sentences: ['Bring a lamp (any kind)', 'The room is dark.']
    counterexamples:
      - (B) The room is dark.

  - id: unmarked-after-salutation
    description: A greeting stands apart from the first sentence.
    rule: >
      if <salutation> "," or ":" or Dash preceded by start or SentenceEnd or [AM, PM] or (token ending with [" AM", " PM"])
      followed by spaced inline <opening> or "I" then maybe no break after
    examples:
      - sentences: ['Dear Ada,', 'Please send the draft.']
    counterexamples:
      - However, I did not.

  - id: unmarked-after-sign-off
    description: The name after it has no mark either, unlike that in "Thank you, Mr. Ng."
    rule: >
      if @sign-offs or ("Thank"i "you"i) ","?
      followed by inline (Capitalized or Uppercase or MultiToken){1,3} (end or not Punctuation) then maybe no break after
    examples:
      - sentences: ['Thanks,', 'Ada Moss']
    counterexamples:
      - Thank you, Mr. Ng.

  - id: unmarked-in-caseless-text  # allow: no-example
    description: Greetings and sign-offs again, where no capital shows the name or the first word.
    rule: >
      if (start [dear, hello, hey, hi]i Word{0,2} "," or ":") or (@sign-offs ",") or (SentenceEnd @sign-offs)
      followed by spaced inline Word in caseless text then maybe no break after

  - id: unmarked-after-address
    description: An address, a file name or a time stamp often had a line of its own.
    rule: >
      if <contact> or <divider> or (<file> except (token spelled (capital, characters, ".js"))) or ">>"
      or (<time-stamp> [AM, PM]i?)
      followed by spaced inline (Word except Lowercase) or Address or Number or MultiToken or Symbol or OpenBracket
      or Dash then maybe no break after
      otherwise if followed by spaced inline Lowercase in caseless text then maybe no break after
    examples:
      - sentences: ['03/14/2011 09:30 AM', 'Attached is the draft.']
    counterexamples:
      - We use Node.js 20 here.

  - id: unmarked-before-address
    description: The same, for the start of that line.
    rule: >
      if <unfinished> or CloseBracket followed by spaced inline Url or <divider> or "<<" or <time-stamp> or ("-" <file>)
      then maybe no break after
    examples:
      - sentences: ['Ada Moss', '03/14/2011 09:30 AM']

  - id: unmarked-after-dateline
    description: Dashes or stars part a dateline from its story.
    rule: >
      if ["-", "--", "*", "**", "***"] preceded by start Uppercase "(" Uppercase or Capitalized ")"
      followed by spaced inline Capitalized then break after
      otherwise if preceded by SentenceEnd or ")" or Uppercase or start
      not preceded by SentenceEnd glued followed by spaced inline Capitalized then maybe no break after
    examples:
      - sentences: ['LEEDS (AP) --', 'Police closed the road.']

  - id: unmarked-after-ellipsis
    description: Dots with no space after them often part two sentences.
    rule: >
      if Word Ellipsis followed by glued <opening> then break after
      otherwise if followed by glued Word then maybe no break after
    examples:
      - The soup was cold...We sent it back => The | soup | was | cold | ... || We | sent | it | back
