repositories:
  latin-phrases:
    description: Their words do not stand alone in English, so each phrase gets one tag.
    lexicon: yes
    ignore-case: yes
    type: Term
    tag: [JJ, RB]
    entries:
      - a posteriori
      - a priori
      - ab initio
      - ad hoc
      - ad libitum
      - de novo
      - en bloc
      - ex situ
      - ex vivo
      - in ovo
      - in silico
      - in situ
      - in toto
      - in utero
      - in vitro
      - in vivo
      - per os
      - per se
      - post hoc
      - post mortem
      - vice versa
    examples:
      - grown in vitro => grown | in vitro/Term
