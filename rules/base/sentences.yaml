# A "maybe" leaves the boundary to the pack's sentence model. Without one, the last "maybe" stands.
conditions:
  capital: '/{upper}.*/'
  small: '/{lower}.*/'
  closer: 'CloseBracket or Quote'
  bracket: 'OpenBracket or CloseBracket'
  inner-brackets: 'OpenBracket (not <bracket>)* CloseBracket'
  ambiguous-abbreviation: '(@name-abbreviations or can-end or /({letter}\.)+/) and not @abbreviations'
  footnote-mark: >
    /{superscript}+|[†‡]/ or ("[" /{digit}{1,3}(,{digit}{1,3})*/ (("," or Dash) Integer){0,9} "]")

rules:
  - id: sentence-end
    rule: if SentenceEnd ((glued Quote or /[*_]{1,3}/) or CloseBracket)* followed by spaced then maybe break after
    examples:
      - sentences: ['**Mind the step.**', It is high.]
      - sentences: ['It rained.', '"Why?"', '( Nobody knew . )', 'We left.']

  - id: missing-space
    rule: >
      if /{lower}{2,}|{digit}{4}/ <closer>? glued SentenceEnd and not Ellipsis
      followed by glued /{upper}({lower}[{letter} ]*)?/ (spaced or (glued "," or /n?{apostrophe}.*/))
      then maybe break after
    examples:
      - sentences: [It shut early., The staff left., 'Well, most did.']
        text: It shut early.The staff left.Well, most did.
    counterexamples:
      - Call items.Add(x) here.

  - id: missing-space-after-mark
    rule: if Word glued /[?!]+/ followed by glued /{upper}{lower}.*/ then maybe break after
    examples:
      - Hello!Welcome! => Hello | ! || Welcome | !

  - id: dash-after-end
    description: Older books join two sentences with a dash.
    rule: if Word glued SentenceEnd glued Dash and not /{hyphen}/ followed by glued Capitalized then maybe break after
    examples:
      - It was day.--Is it so? => It | was | day | . | -- || Is | it | so | ?

  - id: ideographic-end
    rule: if /[。？！]+/ (glued CloseBracket)* then maybe break after
    examples:
      - 雨です。晴れです。 => 雨です | 。 || 晴れです | 。

  - id: footnote-after-end
    rule: >
      if SentenceEnd (glued <closer>)* (glued <footnote-mark>)+ followed by spaced not <small>
      then maybe break after
    examples:
      - sentences: ['It fell in 1204.[3][4]', It rose again.², Then it burned.]

  - id: lower-case-goes-on
    rule: >
      if (Ellipsis or /[?!]+/ or (SentenceEnd glued <closer>) or ("." "." ".")) (glued <closer>)*
      followed by Dash? <small> then maybe no break after
    examples:
      - sentences: ['She shouted "Stop!" and ran... far . . . away.']

  - id: tied-initial-goes-on
    description: A capital after a hyphen or a slash is the initial of a genus if a word in small letters follows.
    rule: >
      if /.*{letter}{hyphen}{upper}/ or (Dash or "/" glued /{upper}/) glued "." followed by /{lower}{3,}({hyphen}.+)?/
      then no break after
    examples:
      - sentences: [Sera had anti-H. pylori antibodies., Few grew non-C. albicans yeasts.]
    counterexamples:
      - They lack SP-C. Lungs fail.

  - id: abbreviation-can-end
    rule: >
      if <ambiguous-abbreviation> (glued <closer>)* followed by spaced (Quote glued)? <capital> then maybe break after
    examples:
      - sentences: ['Bring pens, ink, etc.', Then write.]

  - id: name-goes-on
    rule: >
      if <ambiguous-abbreviation> and not can-end (glued <closer>)* followed by spaced (Quote glued)? <capital>
      then maybe no break after
    examples:
      - sentences: [The U.S. Senate met.]

  - id: abbreviation-before-starter
    rule: >
      if <ambiguous-abbreviation> (glued <closer>)* followed by spaced ((Quote or OpenBracket) glued)? <starter>
      then maybe break after
    examples:
      - sentences: [Es una S.A., '¡Claro!']

  - id: emoji-closes-sentence
    rule: if SentenceEnd Emoji+ followed by spaced not Emoji then maybe break after
    examples:
      - sentences: ['We won! 🎉', 'It was close. :)', Come and see.]

  - id: emoticon-before-capital
    rule: if Emoticon preceded by any followed by Capitalized then maybe break after
    examples:
      - sentences: ['We won :)', Come and see.]

  - id: emoji-goes-on
    rule: if SentenceEnd followed by inline Emoji then no break after
    examples:
      - sentences: ['We won! 🎉']

  - id: number-opens-item
    description: A small number alone between two periods numbers the sentence after it.
    rule: >
      if (SentenceEnd spaced /{digit}{1,2}/) or (":" spaced "1") glued "." followed by inline <capital>
      then maybe no break after
    examples:
      - sentences: ['Do this: 1. Rinse it.', 2. Dry it.]

  - id: bullet-in-line
    rule: if any followed by spaced /[•‣⁃◦▪●►➢]/ Number or <capital> then maybe break after
    examples:
      - sentences: [• Rinse it, • Dry it]

  - id: omission-goes-on
    rule: if OpenBracket Ellipsis CloseBracket followed by any then maybe no break after
    examples:
      - sentences: ['She quoted [...] Hugo.']

  - id: punctuation-goes-on
    rule: if SentenceEnd or <closer> followed by Separator or SentenceEnd or CloseBracket or "&" then no break after
    examples:
      - sentences: [Ask Com. & Adm.]
      - sentences: ['It works ! !']

  - id: inside-brackets
    description: A bracket that is never closed does not match, so it cannot swallow a paragraph.
    rule: >
      if OpenBracket (not <bracket> or <inner-brackets>)* SentenceEnd or can-end
      (not <bracket> or <inner-brackets>)+ CloseBracket
      preceded by not SentenceEnd then no break inside
    examples:
      - sentences: [It is known (Ng 1999. Also Li (2001)) in rats.]
    counterexamples:
      - It is known (Ng 1999. It holds in rats.
