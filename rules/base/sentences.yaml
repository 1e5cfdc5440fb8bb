# A "maybe" leaves the boundary to the pack's sentence model. Without one, the last "maybe" stands.
conditions:
  capital: '/{upper}.*/'
  small: '/{lower}.*/'
  closer: 'CloseBracket or Quote'
  bracket: 'OpenBracket or CloseBracket'
  inner-brackets: 'OpenBracket (not <bracket>)* CloseBracket'

rules:
  - id: sentence-end
    rule: if SentenceEnd (glued <closer>)* followed by spaced then maybe break after
    examples:
      - sentences: ['It rained.', '"Why?"', '(Nobody knew.)', 'We left.']

  - id: missing-space
    rule: >
      if /{lower}{2,}/ glued SentenceEnd and not Ellipsis followed by glued Capitalized spaced
      then maybe break after
    examples:
      - sentences: [It shut early., The staff left.]
        text: It shut early.The staff left.

  - id: ideographic-end
    rule: if /[。？！]+/ (glued CloseBracket)* then maybe break after
    examples:
      - 雨です。晴れです。 => 雨です | 。 || 晴れです | 。

  - id: lower-case-goes-on
    rule: >
      if (Ellipsis or /[?!]+/ or (SentenceEnd glued <closer>)) (glued <closer>)* followed by <small>
      then maybe no break after
    examples:
      - sentences: ['She shouted "Stop!" and ran... far.']

  - id: punctuation-goes-on
    rule: if SentenceEnd or <closer> followed by Separator or SentenceEnd or CloseBracket then no break after
    examples:
      - sentences: ['It works ! !']

  - id: abbreviation-can-end
    rule: if can-end (glued <closer>)* followed by spaced Capitalized then maybe break after
    examples:
      - sentences: ['Bring pens, ink, etc.', Then write.]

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
