repositories:
  latin-phrases:
    type: Term
    tag: [FW, JJ, RB]
    ignore-case: yes
    entries: [
      a fortiori, a posteriori, a priori, ad hoc, ad infinitum, ad lib, ad libitum, bona fide, de facto, de jure,
      de novo, ex situ, ex vivo, in silico, in situ, in toto, in utero, in vacuo, in vitro, in vivo, inter alia,
      per annum, per capita, per os, per se, post hoc, post mortem, prima facie, pro rata, status quo, vice versa,
    ]
    examples:
      - grown in vitro => grown | in vitro/Term
