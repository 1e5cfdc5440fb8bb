repositories:
  contractions:
    description: A preposition and an article.
    type: Contraction
    entries:
      au: à le
      Au: À le
      AU: À LE
      aux: à les
      Aux: À les
      AUX: À LES
      du: de le
      Du: De le
      DU: DE LE
      des: de les
      DES: DE LES
      auquel: à lequel
      Auquel: À lequel
      auxquels: à lesquels
      Auxquels: À lesquels
      auxquelles: à lesquelles
      Auxquelles: À lesquelles
      duquel: de lequel
      Duquel: De lequel
      desquels: de lesquels
      Desquels: De lesquels
      desquelles: de lesquelles
      Desquelles: De lesquelles
    examples:
      - le nom du chat => le | nom | du/Contraction | chat

  words-before-articles:
    description: '"de" cannot follow these, so "des" or "du" after them is a plain article.'
    lookup-only: yes
    ignore-case: yes
    entries: [
      à, après, avec, chez, comme, contre, dans, depuis, devant, durant, en, entre, malgré, par, parmi, pendant,
      pour, sans, selon, sous, sur, vers, via, a, ai, avaient, avais, avait, avez, avoir, avons, ayant, eu, ont, sont,
    ]

  words-before-de:
    description: '"des" after these is "de les".'
    lookup-only: yes
    ignore-case: yes
    entries: [
      au-delà, au-dessous, au-dessus, auprès, autour, aucun, aucune, celle, celles, celui, certaines, certains, ceux,
      chacun, chacune, hors, loin, lors, partie, partir, plupart, près, un, une, vis-à-vis,
    ]
    examples:
      - Il vit loin des villes. => Il | vit | loin | des/Contraction | villes | .

rules:
  - id: article-after-preposition
    description: Where "de" cannot stand, "des" and "du" are plain articles. An empty expansion takes the parts away.
    rule: if "des" or "du" preceded by @words-before-articles then expand into "" as Lowercase
    examples:
      - avec du pain => avec | du/Lowercase | pain

  - id: indefinite-des
    description: The tagger tells the article in "il mange des pommes" from the "de les" in "le prix des pommes".
    rule: if "des" and Contraction not preceded by @words-before-de then maybe expand into "" as Lowercase
    examples:
      - Il mange des pommes. => Il | mange | des/Lowercase | pommes | .
    counterexamples:
      - le prix des pommes
