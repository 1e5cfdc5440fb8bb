# Mail and posts often end a sentence with no mark. Each rule here only opens a boundary, and the sentence model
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
    (Word or /.*{digit}/ or Alphanumeric or Hyphenated or Unit or Address or MultiToken) and not @linking-words
  # The word after it is in lower case, which rules out a title such as "The Trial". Contracts capitalize "You".
  opening: '@sentence-starters and not /I|A|Your?/ (<small> or Clitic or "I" or Number or "," or end)'
  salutation: '/Dear|Hello|Hey|Hi/i? (<capital> and not @sentence-starters and not /.+ly/) (<capital> or "and"){0,3}'
  file: '/.+\.{@file-extensions}/'
  time-stamp: '/{digit}{1,2}\/{digit}{1,2}\/{digit}{2,4}/ /{digit}{1,2}(:{digit}{2}){1,2}( [AP]M)?/'
  contact: 'Address or (Email ">") or /(.+[ \-\/])?{digit}{3}-{digit}{4}/'

rules:
  - id: unmarked-after-bracket
    rule: >
      if <unfinished> <inner-brackets> followed by spaced inline <opening> then maybe no break after
    examples:
      - sentences: ['Bring a lamp (any kind)', 'The room is dark.']
    counterexamples:
      - (B) The room is dark.

  - id: unmarked-after-salutation
    rule: >
      if <salutation> "," or ":" or Dash preceded by start or SentenceEnd or /(.* )?[AP]M/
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

  - id: unmarked-after-address
    rule: >
      if <contact> or <divider> or (<file> and not /{upper}.*\.js/) or ">>" or (<time-stamp> /[AP]M/?)
      followed by spaced inline Word or Address or Number or MultiToken or Symbol or OpenBracket or Dash
      then maybe no break after
    examples:
      - sentences: ['03/14/2011 09:30 AM', 'Attached is the draft.']
    counterexamples:
      - We use Node.js 20 here.

  - id: unmarked-before-address
    rule: >
      if <unfinished> or CloseBracket followed by spaced inline Url or <divider> or "<<" or <time-stamp> or ("-" <file>)
      then maybe no break after
    examples:
      - sentences: ['Ada Moss', '03/14/2011 09:30 AM']

  - id: unmarked-after-dateline
    rule: >
      if /-{1,2}|\*{1,3}/ preceded by SentenceEnd or ")" or Uppercase or start followed by spaced inline Capitalized
      then maybe no break after
    examples:
      - sentences: ['LEEDS (AP) --', 'Police closed the road.']

  - id: unmarked-after-ellipsis
    rule: >
      if Word Ellipsis followed by glued Word then maybe no break after
    examples:
      - The soup was cold...I sent it back => The | soup | was | cold | ... || I | sent | it | back
