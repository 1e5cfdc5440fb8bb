# A "maybe" leaves the boundary to the pack's sentence model. Without one, the last "maybe" stands.
conditions:
  capital: token starting with capital
  small: token starting with small letter
  closer: CloseBracket or Quote
  name-part: Word spelled 2 or more letters
  bracket: OpenBracket or CloseBracket
  inner-brackets: OpenBracket (not <bracket>)* CloseBracket
  question-or-exclamation: token spelled (1 or more of "?!")
  ambiguous-abbreviation: >
    @name-abbreviations or can-end or (token spelled (1 or more (letter, "."))) except @abbreviations
  # As mRNA, eBay, p53 and β-catenin.
  small-name: >
    (token starting with ((1 to 3 small letters, capital) or (small letter, 2 digits) or ("α" to "ω", hyphen)))
    or ((token spelled ("α" to "ω")) glued Dash)
  # As CD4, IL-2 and mol/L, in one token or in three. A pack may have read the slash as "per", or merged a dose.
  never-clipped: >
    (token containing (2 letters, optional hyphen, digit)) or (token ending with "/L")
    or (Uppercase glued Dash glued Integer) or (glued ["/", per] glued "L") or (MultiToken starting with digit)
  # What may be an abbreviation that no list has. A language can add to it.
  maybe-clipped: token spelled letter
  # As ², †, [3], [3,5-7], [a] and [note 4].
  footnote-mark: >
    (token spelled superscripts) or [†, ‡] or ("," glued token spelled superscripts)
    or ("[" (token spelled (1 to 3 digits, any number of (",", 1 to 3 digits))) (("," or Dash) Integer){0,9} "]")
    or ("[" (token spelled small letter) or (Lowercase Integer) "]")

rules:
  - id: sentence-end
    description: An end mark, with the quotes, brackets and stars that close after it, comes before a space.
    rule: >
      if SentenceEnd ((glued Quote or (token spelled (1 to 3 of "*_"))) or CloseBracket)* followed by spaced
      then maybe break after
    examples:
      - sentences: ['**Mind the step.**', It is high.]
      - sentences: ['It rained.', '"Why?"', '( Nobody knew . )', 'We left.']

  - id: symbol-opens-sentence  # allow: shadowed, no-example
    description: A name such as "pH" or "mRNA" keeps its small letter at the start of a sentence.
    rule: >
      if "." preceded by ((token containing letter) except <maybe-clipped>) or <never-clipped> or "%" or CloseBracket
      or ((not SentenceEnd and not ":") inline Number) glued
      followed by spaced <small-name> not in caseless text then break after

  - id: code-ends-sentence  # allow: shadowed, no-example
    description: A name with a digit, or a unit with a slash, is no abbreviation.
    rule: >
      if "." preceded by <never-clipped> glued followed by spaced inline <capital> Lowercase
      not in caseless text then break after

  - id: replaced-word-opens-sentence  # allow: no-example
    description: A word that a rule has put into small letters still shows by its capital that a sentence starts.
    rule: >
      if "." or can-end spaced Lowercase not in caseless text
      where $2.text starts with (capital, small letter) then break after $1

  - id: missing-space
    description: The space is missing between a word in small letters, or a year, and a capitalized word.
    rule: >
      if (token spelled (2 or more small letters or 4 digits)) <closer>? glued SentenceEnd except Ellipsis
      followed by glued (token spelled (capital, optional (small letter, any number of (letter or " "))))
      (spaced or (glued "," or (token starting with (optional "n", apostrophe)))) then maybe break after
    examples:
      - sentences: [It shut early., The staff left., 'Well, most did.']
        text: It shut early.The staff left.Well, most did.
    counterexamples:
      - Call items.Add(x) here.

  - id: missing-space-after-mark
    description: The space is missing after a question or an exclamation.
    rule: >
      if Word glued <question-or-exclamation> followed by glued token starting with (capital, small letter)
      then maybe break after
    examples:
      - Hello!Welcome! => Hello | ! || Welcome | !

  - id: call-goes-on  # allow: no-example
    description: In "items.Add(x)" the bracket shows a name from a program.
    rule: if "." preceded by Word glued followed by glued Word glued "(" then no break after

  - id: dotted-name-goes-on  # allow: shadowed, no-example, never-matches
    description: Three words with only periods between them are a name, and so is a word before ".Com".
    rule: >
      if "." preceded by <name-part> glued followed by glued <name-part> glued "." glued <name-part> then no break after
      otherwise if preceded by <name-part> glued "." glued <name-part> glued followed by glued <name-part>
      then no break after
      otherwise if followed by glued [com, edu, gov, org]i then no break after

  - id: dotted-code-goes-on  # allow: no-example
    description: Capitals and digits go on with a code that has periods already, as in "A.B.CD.E4" or "2.1.5.AB".
    rule: >
      if "." preceded by (("." or Abbreviation) glued any) or (token containing (".", digits, ".")) glued
      followed by glued token spelled (capital, 1 or more (capital or digit)) not in caseless text then no break after

  - id: dash-after-end
    description: Older books join two sentences with a dash.
    rule: >
      if Word glued SentenceEnd glued Dash except (token spelled hyphen) followed by glued Capitalized
      then maybe break after
    examples:
      - It was day.--Is it so? => It | was | day | . | -- || Is | it | so | ?

  - id: ideographic-end
    description: Chinese and Japanese set no space after their end marks.
    rule: if (token spelled (1 or more of "。？！")) (glued CloseBracket)* then maybe break after
    examples:
      - 雨です。晴れです。 => 雨です | 。 || 晴れです | 。

  - id: footnote-after-end
    description: A footnote mark after the period belongs to the sentence before it.
    rule: >
      if SentenceEnd (glued <closer>)* (glued <footnote-mark>)+ followed by spaced not <small> then break after
    examples:
      - sentences: ['It fell in 1204.[3][4]', It rose again.², Then it burned.]

  - id: lower-case-goes-on
    description: A small letter after "?", "!", "..." or a closing mark shows that the sentence goes on.
    rule: >
      if (Ellipsis or <question-or-exclamation> or (SentenceEnd glued <closer>) or ("." "." ".")) (glued <closer>)*
      followed by Dash? <small> then maybe no break after
    examples:
      - sentences: ['She shouted "Stop!" and ran... far . . . away.']

  - id: tied-initial-goes-on
    description: A capital after a hyphen or a slash is the initial of a genus if a word in small letters follows.
    rule: >
      if (token ending with (letter, hyphen, capital)) or (Dash or "/" glued token spelled capital) glued "."
      followed by token spelled (3 or more small letters, optional (hyphen, characters)) then no break after
    examples:
      - sentences: [Sera had anti-H. pylori antibodies., Few grew non-C. albicans yeasts.]
    counterexamples:
      - They lack SP-C. Lungs fail.

  - id: abbreviation-can-end
    description: An abbreviation that can end a sentence does so before a capital.
    rule: >
      if <ambiguous-abbreviation> (glued <closer>)* followed by spaced (Quote glued)? <capital> not in caseless text
      then maybe break after
    examples:
      - sentences: ['Bring pens, ink, etc.', Mark Twain did.]

  - id: etc-ends-sentence  # allow: shadowed, no-example
    description: No name goes on after "etc.", so a capital there starts a sentence.
    rule: if "etc." followed by spaced (token starting with (capital, letter)) Lowercase then break after

  - id: name-goes-on
    description: After "U.S." or "Inc.", a capital more often goes on with the name.
    rule: >
      if <ambiguous-abbreviation> and not can-end (glued <closer>)* followed by spaced (Quote glued)? <capital>
      then maybe no break after
    examples:
      - sentences: [The U.S. Senate met.]

  - id: abbreviation-before-starter
    description: Even such an abbreviation ends its sentence before one of the sentence-starters. "I" leaves a doubt.
    rule: >
      if <ambiguous-abbreviation> (glued <closer>)* followed by spaced Quote? <starter>
      not followed by spaced Quote? (token spelled capital) then break after
      otherwise if followed by spaced ((Quote or OpenBracket) glued)? <starter> then maybe break after
    examples:
      - sentences: [Es una S.A., '¡Claro!']

  - id: label-ends-sentence  # allow: shadowed, no-example
    description: After one of the lettered-words a letter is a label, so its period ends the sentence before a capital.
    rule: >
      if "." preceded by @lettered-words (token spelled capital) glued followed by spaced Capitalized then break after

  - id: emoji-closes-sentence
    description: Emoji after an end mark belong to the sentence before them.
    rule: if SentenceEnd Emoji+ followed by spaced not Emoji then maybe break after
    examples:
      - sentences: ['We won! 🎉', 'It was close. :)', Come and see.]

  - id: emoticon-before-capital
    description: An emoticon stands in for a period.
    rule: if Emoticon preceded by any followed by Capitalized then maybe break after
    examples:
      - sentences: ['We won :)', Come and see.]

  - id: emoji-goes-on
    description: No sentence starts with the emoji that closes the one before.
    rule: if SentenceEnd followed by inline Emoji then no break after
    examples:
      - sentences: ['We won! 🎉']

  - id: number-opens-item
    description: A small number alone between two periods numbers the sentence after it.
    rule: >
      if (SentenceEnd spaced token spelled 1 to 2 digits) or (":" spaced "1") glued "." followed by inline <capital>
      then maybe no break after
    examples:
      - sentences: ['Do this: 1. Rinse it.', 2. Dry it.]

  - id: number-in-enumeration
    description: A number and its period go on with a list inside a sentence.
    rule: >
      if "1" glued "." inline Lowercase
      ((inline not SentenceEnd)* [",", ;] or @linking-words inline (token spelled digit) glued "." inline Lowercase)+
      then no break inside
    examples:
      - sentences: ['Bring 1. a pen, 2. some paper.']

  - id: shortened-pair
    description: Two shortened words around "&" are part of a longer name.
    rule: >
      if (Capitalized spelled 2 to 5 letters) glued "." preceded by (Capitalized glued ".") or Abbreviation "&"
      followed by Capitalized except @sentence-starters then no break after
    examples:
      - sentences: [Ask the Sci. & Tech. Committee.]

  - id: bullet-in-line
    description: A bullet opens an item even where the line breaks were lost.
    rule: if any followed by spaced [•, ‣, ⁃, ◦, ▪, ●, ►, ➢] Number or <capital> then maybe break after
    examples:
      - sentences: [• Rinse it, • Dry it]

  - id: omission-goes-on
    description: '"[...]" marks words that a quotation leaves out.'
    rule: if OpenBracket Ellipsis CloseBracket followed by any then maybe no break after
    examples:
      - sentences: ['She quoted [...] Hugo.']

  - id: punctuation-goes-on
    description: No sentence starts with a comma, an end mark, a closing bracket or "&".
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
