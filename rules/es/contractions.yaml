repositories:
  contractions:
    description: A preposition and an article.
    type: Contraction
    entries:
      al: a el
      Al: A el
      AL: A EL
      del: de el
      Del: De el
      DEL: DE EL
    examples:
      - del campo al mar => del/Contraction | campo | al/Contraction | mar
