repositories:
  ranks:
    description: The abbreviations between the parts of a species name.
    type: Abbreviation
    entries: [subsp., ssp., var., cv., pv., sv., bv., f.sp., aff.]
    examples:
      - Brassica rapa subsp. Pekinensis => Brassica | rapa | subsp./Abbreviation | Pekinensis

  unnamed-species:
    description: A strain's name may follow, so only a word that starts sentences ends one here.
    type: Abbreviation
    entries: [sp., spp.]
    examples:
      - Bacillus sp. Tu7 => Bacillus | sp./Abbreviation | Tu7

  genus-abbreviations:
    type: Abbreviation
    entries: [Ae., Staph., Strep., Lb., Sch., Ps., Myc.]
    examples:
      - Ae. aegypti => Ae./Abbreviation | aegypti

  naming-authors:
    description: The botanists who most often follow the name of a species.
    type: Abbreviation
    can-end: yes
    entries: [Benth., Gaertn., Heynh., Lindl., Linn., Merr., Roxb., Thunb., Willd.]
    examples:
      - Glycine max Merr. seeds => Glycine | max | Merr./Abbreviation | seeds

  prefixes:
    lookup-only: yes
    ignore-case: yes
    entries: [anti, multi, non, pan]

conditions:
  # A Latin word. A sentence that starts in lower case starts with a symbol, such as "p53" or "mRNA".
  epithet: >
    token spelled (3 or more small letters, optional (hyphen, any number of characters))
    not starting with (@greek-letters, word-end)

rules:
  - id: prefixed-genus
    description: Cuts a prefix from the initial of a genus, with which it looks like a name such as "pro-B".
    rule: if token spelled (@prefixes, hyphen, capital) followed by glued "." <epithet> then split at hyphen
    examples:
      - a pan-S. aureus probe => a | pan | - | S./Abbreviation | aureus | probe

  - id: genus
    description: A capital keeps its period before a Latin word, unless it ends a range, as in "A-C. dorsal views".
    rule: >
      if token spelled capital glued "." not preceded by (not Lowercase and not Capitalized) Dash followed by <epithet>
      then join as Abbreviation
    examples:
      - grew E. coli and S.aureus => grew | E./Abbreviation | coli | and | S. | aureus
      - anti-H. pylori => anti | - | H./Abbreviation | pylori
    counterexamples:
      - It binds cyclin E. p27 does not.

  - id: special-form
    description: The "f" of "f. sp." keeps its period.
    rule: if "f" glued "." followed by "sp." then join as Abbreviation
    examples:
      - F. solani f. sp. pisi => F. | solani | f./Abbreviation | sp. | pisi

  - id: linnaeus
    description: The "L" for Linnaeus after a species keeps its period where the sentence goes on.
    rule: >
      if "L" glued "." preceded by <epithet> "("? followed by ")" or "," or "(" or <small> or @ranks
      then join as Abbreviation
    examples:
      - Zea mays L. cv. B73 => Zea | mays | L./Abbreviation | cv. | B73
