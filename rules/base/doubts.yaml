# Places where a sentence may end though nothing says so for certain. These rules come first, so all others overrule
# them. The sentence model decides by the words and the layout; with no model, the last "maybe" stands.
# Most of them change nothing without a model, so their examples are in the language packs.
repositories:
  linking-words:
    description: No sentence ends with one. Each language lists its own.
    lookup-only: yes
    ignore-case: yes

  sure-starters:
    description: Before a small word, these start a sentence even where no mark has ended one. A language may list some.
    lookup-only: yes

conditions:
  line-end: any except @linking-words or "," or @abbreviations or (token spelled hyphen)

rules:
  - id: line-break  # allow: no-example
    description: Any line break may end a sentence, but after an abbreviation a wrap is only a space.
    rule: >
      if (not Abbreviation) or (not @abbreviations unwrapped) followed by newline any then maybe no break after

  - id: heading
    description: A line that stops though the next word would have fitted is complete if a capital follows.
    rule: >
      if <line-end> except ";" or (token spelled 1 to 2 small letters) followed by unwrapped <capital> or Number
      then maybe break after
    examples:
      - text: "Study design\nTen patients took part in the first of the two trials."
        sentences: [Study design, Ten patients took part in the first of the two trials.]
    counterexamples:
      - "The committee met for the first time in the old\nTown Hall."
      - "We wrote to\nAnna."

  - id: mark-without-space  # allow: no-example
    description: An export that drops line breaks leaves nothing between two sentences.
    rule: >
      if SentenceEnd except Ellipsis (glued <closer>)? preceded by not OpenBracket glued
      followed by glued (Quote or "(" glued)? <capital> then maybe no break after

  - id: unlisted-short-word  # allow: no-example
    description: A short word may be an abbreviation that no list has, if the next word has no telling capital.
    rule: >
      if (Word spelled 1 to 6 letters) except @linking-words glued "." followed by spaced Lowercase
      then maybe join as Abbreviation, no break after
      otherwise if followed by spaced Uppercase or Number in caseless text
      then maybe join as Abbreviation, no break after

  - id: period-between-words  # allow: no-example
    description: Two words with a period between them are one name if no sentence ends there.
    rule: >
      if (Word spelled 2 or more letters) glued "." glued Word starting with capital not preceded by "." glued
      not followed by glued "." glued Word then maybe join, no break after $2

  - id: abbreviation-without-space  # allow: no-example
    description: The same after an abbreviation that can end a sentence.
    rule: if <ambiguous-abbreviation> followed by glued Capitalized then maybe no break after

  - id: abbreviation-in-caseless-text  # allow: no-example
    description: Where letter case tells nothing, it does not show whether the next word starts a sentence.
    rule: if <ambiguous-abbreviation> followed by spaced <small> or <capital> in caseless text then maybe no break after

  - id: unmarked-start  # allow: no-example, never-matches
    description: A title or a caption that has lost its line break runs into the capital of the next sentence.
    rule: >
      if (Word or Number or Hyphenated or CloseBracket) except @linking-words
      followed by spaced inline @sure-starters <small> or Number then maybe break after
