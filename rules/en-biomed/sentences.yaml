repositories:
  sentence-starters:
    entries: [
      Accordingly, Additionally, Among, Briefly, Consequently, Consistent, Conversely, Data, Despite, During, Finally,
      First, Following, From, Further, Given, Hence, Importantly, Indeed, Instead, Interestingly, Likewise, Many, Most,
      Neither, Nevertheless, Next, None, Note, Notably, Of, Once, One, Only, Other, Overall, Previous, Recent,
      Recently, Results, Several, Similar, Similarly, Since, Some, Such, Surprisingly, Taken, Three, Together, Two,
      Under, Unlike, Upon, Using, Whereas, Whether, Cells, Mice, Patients, Samples,
    ]

rules:
  - id: term-before-starter
    rule: if @unnamed-species or @journal-words followed by spaced @sentence-starters then break after
    examples:
      - sentences: [It appeared in J. Virol., We repeated it.]

  - id: authors-go-on
    description: The "al." of "et al." rarely ends a sentence, whatever follows it.
    rule: if "al." followed by not @sentence-starters then no break after
    examples:
      - sentences: [See Ng et al. Science 12 for more.]
