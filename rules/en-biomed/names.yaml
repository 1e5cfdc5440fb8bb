# The English words that tell the patterns of "science" where a name ends.
repositories:
  counted-nouns:
    description: They end as chemicals do, but a number before them counts them, as in "a 34-nucleotide tail".
    entries: [
      amino, base, bone, case, centimorgan, cytokine, disease, dose, gene, kilobase, lane, line, megabase, membrane,
      nucleotide, peptide, phase, plane, plate, release, side, slide, state, substrate, tone, transmembrane, zone,
    ]
    examples:
      - a 34-nucleotide tail => a | 34 | - | nucleotide | tail

  not-names:
    entries: [and, or, to, by, of, in, from]
    examples:
      - from 2-to-4 cells => from | 2 | - | to | - | 4 | cells

  time-words:
    entries: [hour, day, week, month, year]
    examples:
      - control-8-week => control | - | 8 | - | week

  count-words:
    entries: [fold]
    examples:
      - rose-2-fold => rose | - | 2 | - | fold

  ranks:
    description: These are whole words in other languages.
    entries: [gen., nov., str., ser.]
    examples:
      - Bacillus gen. nov. => Bacillus | gen./Abbreviation | nov.

examples:
  - an X-linked trait => an | X | - | linked | trait
  - Insulin-Dependent Diabetes => Insulin | - | Dependent | Diabetes
