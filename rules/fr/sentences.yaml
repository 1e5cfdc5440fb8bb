repositories:
  linking-words:
    entries: [
      le, la, les, un, une, des, du, de, au, aux, à, et, ou, mais, ni, que, qui, dont, si, en, par, pour, sur, sous,
      dans, avec, sans, chez, vers, entre, ce, cette, ces, son, sa, ses, leur, leurs,
    ]
    examples:
      - {text: "Nous partons pour\nLyon.", sentences: ["Nous partons pour\nLyon."]}

  words-after-hanging-hyphen:
    entries: [et, ou, à]
    examples:
      - {text: "pré-\net postopératoire", tokens: pré- | et | postopératoire}

  sentence-starters:
    entries: [
      À, Afin, Ainsi, Alors, Après, Au, Aucun, Aucune, Aujourd'hui, Auparavant, Aussi, Autre, Aux, Avant, Avec,
      Beaucoup, Bien, C', Ça, Car, Ce, Ceci, Cela, Celle, Celle-ci, Celles, Celui, Celui-ci, Cependant, Certaines,
      Certains, Certes, Ces, Cet, Cette, Ceux, Ceux-ci, Chacun, Chaque, Chez, Comme, Comment, Contrairement, D', Dans,
      De, Déjà, Depuis, Des, Dès, Désormais, Deux, Donc, Du, Durant, Elle, Elles, En, Encore, Enfin, Ensuite, Entre,
      Environ, Et, Face, Finalement, Grâce, Hier, Ici, Il, Ils, J', Jamais, Je, Jusqu', L', La, Là, Le, Les, Leur,
      Leurs, Lors, Lorsqu', Lorsque, Lui, Ma, Maintenant, Mais, Malgré, Même, Merci, Mes, Moi, Mon, N', Ne, Néanmoins,
      Ni, Non, Nos, Notre, Nous, On, Or, Ou, Où, Oui, Outre, Par, Parce, Parfois, Parmi, Pas, Pendant, Personne, Peu,
      Peut-être, Plus, Plusieurs, Pour, Pourquoi, Pourtant, Près, Puis, Puisque, Qu', Quand, Quant, Que, Quel, Quelle,
      Quelques, Qui, Rien, S', Sa, Sans, Selon, Ses, Seul, Seule, Seuls, Si, Sinon, Son, Sous, Souvent, Suite, Sur,
      Surtout, Toujours, Tous, Tout, Toute, Toutefois, Toutes, Très, Trois, Tu, Un, Une, Vers, Voici, Voilà, Vos, Votre,
      Vous,
    ]
    examples:
      - sentences: [Il dirige la S.N.C.F., Elle va bien.]

conditions:
  closing-guillemet: '"»" or "›"'

rules:
  - id: before-closing-guillemet
    description: French sets a space inside its quotation marks, so the mark is not glued to its sentence.
    rule: if any followed by <closing-guillemet> then no break after
    examples:
      - sentences: ['Il dit : « Je pars. »']

  - id: after-closing-guillemet
    description: The sentence ends after the guillemet that follows its end mark.
    rule: >
      if SentenceEnd or can-end (glued <closer>)? spaced <closing-guillemet> (glued CloseBracket)?
      followed by spaced Dash? Quote? <capital> not in caseless text then break after
      otherwise if followed by spaced Dash? Quote? <capital> or Number then maybe break after
    examples:
      - sentences: ['« Je pars. »', '« Où ? » dit-elle.']

  - id: spaced-straight-quote
    description: A straight mark is spaced like a guillemet. After an end mark it closes the one before it.
    rule: >
      if SentenceEnd spaced '"' preceded by spaced '"' (any except '"' or SentenceEnd)+ followed by spaced <capital>
      then no break after $1, break after
    examples:
      - sentences: ['Il dit : " Je pars ! "', Marie reste.]

  - id: lower-case-goes-on
    description: The inherited rule, made firm, because the sentence model has seen too few such cases.
    rule: >
      if (Ellipsis or <question-or-exclamation> or (SentenceEnd glued <closer>) or ("." "." ".")) (glued <closer>)*
      followed by Dash? <small> not in caseless text then no break after
      otherwise if followed by Dash? <small> then maybe no break after
    examples:
      - sentences: [Il cria "Halte !" et partit... au loin.]

  - id: starter-after-mark
    description: It is firm because the sentence model has seen too few of these marks.
    rule: if Ellipsis or <question-or-exclamation> preceded by Word followed by <starter> then break after
    examples:
      - sentences: [Bon..., Il est parti., 'Vraiment ?', Je reste.]
        text: Bon...Il est parti. Vraiment ? Je reste.
