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
    entries: [Ae., Staph., Strep., Lb., Sch., Ps.]
    examples:
      - Ae. aegypti => Ae./Abbreviation | aegypti

  naming-authors:
    description: The botanists who most often follow the name of a species.
    type: Abbreviation
    can-end: yes
    entries: [Benth., Gaertn., Heynh., Lindl., Linn., Merr., Roxb., Thunb., Willd.]
    examples:
      - Glycine max Merr. seeds => Glycine | max | Merr./Abbreviation | seeds

  common-epithets:
    description: Species that are often named. Where letter case tells nothing, the letter before one is still a genus.
    lookup-only: yes
    ignore-case: yes
    entries: [
      aeruginosa, agalactiae, albicans, aureus, avium, baumannii, burgdorferi, catarrhalis, cerevisiae, cloacae, coli,
      difficile, elegans, epidermidis, faecalis, faecium, falciparum, fragilis, fumigatus, glabrata, gondii,
      gonorrhoeae, influenzae, jejuni, jirovecii, maltophilia, marcescens, melanogaster, meningitidis, mirabilis,
      monocytogenes, musculus, neoformans, pallidum, perfringens, pertussis, pneumoniae, pneumophila, pylori, pyogenes,
      subtilis, thaliana, trachomatis, typhi, typhimurium, viridans, vivax,
    ]
    examples:
      - sentences: [THE CULTURE OF THE URINE GREW E. COLI AND A FEW COLONIES OF STAPH. AUREUS ON THE SECOND DAY.]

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

  - id: caseless-genus
    description: With no capitals to go by, an initial is a genus before one of the common-epithets.
    rule: >
      if (token spelled letter) or [st, ps, staph, strep]i glued "." followed by @common-epithets in caseless text
      then join as Abbreviation, no break after
    examples:
      - sentences: [the breath test was positive for h. pylori and so we gave two antibiotics for a week.]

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
