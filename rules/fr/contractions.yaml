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

transducers:
  - id: plain-article
    description: The tagger tells "il mange des pommes", with an article, from "le prix des pommes", with "de les".
    match: 'des | du'
    not-followed-by: '[{alnum}{hyphen}]'
    maybe: yes
    examples:
      - pour des amis => pour | des/Lowercase | amis
    counterexamples:
      - le prix des pommes

rules:
  - id: article-after-preposition
    rule: if ("des" or "du") and Lowercase preceded by @words-before-articles then keep
    examples:
      - avec du pain => avec | du/Lowercase | pain
