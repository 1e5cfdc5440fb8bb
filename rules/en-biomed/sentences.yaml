repositories:
  sentence-starters:
    entries: [
      Accordingly, Among, Based, Briefly, Collectively, Compared, Consistent, Conversely, Data, First, Further,
      Importantly, Interestingly, Likewise, Notably, Note, Previous, Previously, Recent, Recently, Results, Similar,
      Subsequently, Surprisingly, Taken, Three, Together, Two, Under, Unlike, Upon, Using, Whereas, Within,
      Animals, Cells, Mice, Patients, Samples, Values,
    ]
    examples:
      - sentences: [It came from Acme Inc., Cells were washed.]

  continuing-words:
    description: In lower case after a period they show that it belongs to an abbreviation that no list has.
    lookup-only: yes
    entries: [
      and, are, as, at, but, by, can, for, from, has, have, in, into, is, of, on, or, per, than, that, the, to,
      vs., was, were, which, with,
    ]
    examples:
      - sentences: [It was isol. from soil.]

conditions:
  # "p53" and "mRNA" start sentences, so only a plain word shows that the sentence goes on.
  word-goes-on: '(spaced or (glued ","))'
  small: (token spelled (2 or more small letters, optional (hyphen, any number of characters))) or "a"

rules:
  - id: route-or-error-ends
    description: Unlike "U.S.", "i.p." and "± S.D." are not part of a name that goes on.
    rule: >
      if ((token spelled (2 or more (small letter, "."))) except @abbreviations)
      or ("±" or (token spelled ("+", character, minus)) token spelled (2 or more (capital, ".")))
      followed by spaced Capitalized then break after
    examples:
      - sentences: [It was given i.p., Bars show mean ± S.D., Asterisks mark changes.]

  - id: unlisted-abbreviation
    description: One of the continuing-words shows that the period belongs to an abbreviation.
    rule: >
      if "." followed by (@continuing-words spaced not [vitro, vivo, situ, silico, utero])
      not in caseless text then maybe no break after
    examples:
      - sentences: [Both the alc. and the plain extract worked.]

  - id: gene-ends-sentence
    description: A short name looks like an abbreviation, but a subject and its verb follow.
    rule: >
      if "." preceded by Lowercase Capitalized glued
      followed by spaced Capitalized [is, are, was, were, has, have, had, does, did, can] then break after
    examples:
      - sentences: [It depends on Wnt., Shh is not needed.]

  - id: genus-ends-sentence
    description: A shortened genus ends its sentence before one of the sentence-starters.
    rule: if @genus-abbreviations followed by spaced @sentence-starters and Capitalized then break after
    examples:
      - sentences: [Cultures grew Staph., The wound healed.]
    counterexamples:
      - It grew Staph. Aureus and Strep. A too.

  - id: gap-in-sequence
    description: Dots between capitals leave out part of a sequence.
    rule: if Uppercase Ellipsis followed by Uppercase then no break after
    examples:
      - sentences: [The motif GGTA ... TACC is bound.]

  - id: missing-space-after-bracket
    description: The space is missing after a bracket or a percentage.
    rule: if CloseBracket or "%" glued "." followed by glued Capitalized <word-goes-on> then maybe break after
    examples:
      - {text: It fell (Fig. 1).Growth stopped., sentences: [It fell (Fig. 1)., Growth stopped.]}

  - id: missing-space-before-starter
    description: The space is missing before one of the sentence-starters.
    rule: if "." followed by glued @sentence-starters and Capitalized <word-goes-on> then maybe break after
    examples:
      - {text: It binds CD4.This is new., sentences: [It binds CD4., This is new.]}

  - id: bracketed-title
    description: MEDLINE puts translated titles and notes in square brackets, often with no period after them.
    rule: if "[" Word Word (not <bracket> or <inner-brackets>)+ "]" followed by spaced <starter> Word then break after
    examples:
      - sentences: ['[Effect of zinc on rats]', The rats grew.]
    counterexamples:
      - '[12] The rats grew.'

  - id: bracket-before-starter
    description: The period is missing. A bracket that opens a sentence is the label of a panel instead.
    rule: >
      if Lowercase "(" (not <bracket>){2,} ")" followed by spaced (@sentence-starters and Capitalized) Lowercase
      then maybe break after
    examples:
      - sentences: [It fell (see Methods), The rest rose.]

  - id: panels-open-sentence
    description: A range or a pair of letters that opens a sentence labels the panels of a figure.
    rule: >
      if (token spelled (letter, hyphen or dash, letter)) or ((token spelled letter) Dash or "," (token spelled letter))
      glued "." preceded by start or (SentenceEnd spaced) followed by inline any then no break after
    examples:
      - sentences: [Bars show means., B-D. Sections of the liver.]

  - id: renaming-author
    description: After a species and its first author in brackets stands the author who renamed it.
    rule: >
      if "(" Abbreviation or (Capitalized glued ".") ")" ((token spelled capital) glued ".")? preceded by <epithet>
      followed by (Capitalized except @sentence-starters) or Abbreviation then no break after, no break inside
    examples:
      - sentences: [We sowed Vigna radiata (L.) R. Wilczek in May.]
      - sentences: [We sowed Senna alata (Linn.) Roxburgh in May.]

  - id: sentence-in-brackets  # allow: shadowed, no-example
    description: It only keeps the boundary from the model, which has met too few of these to be sure.
    rule: if "." CloseBracket followed by spaced <starter> then break after

examples:
  - sentences: [It rose., (Two runs agreed.), We stopped.]
  - sentences: [It fell., mRNA levels rose., It needs Myc., β-Catenin was lost.]
