examples:
  - text: "Ha piovuto.\nDisegno della ricerca\nAbbiamo arruolato dieci donne."
    sentences: [Ha piovuto., Disegno della ricerca, Abbiamo arruolato dieci donne.]
  - sentences: [Lo ha detto., Roma vince.]

repositories:
  sentence-starters:
    entries: [
      A, Abbiamo, Ad, Adesso, Agli, Ai, Al, Alcune, Alcuni, All', Alla, Alle, Allo, Allora, Almeno, Altre, Altri,
      Anche, Ancora, Anzi, Appena, Attualmente, Aveva, Avevano, Bisogna, C', Certo, Che, Chi, Ci, Ciò, Cioè, Circa,
      Come, Comunque, Con, Cosa, Così, Da, Dagli, Dai, Dal, Dall', Dalla, Dalle, Davanti, Dopo, Dove, Due, Dunque,
      Durante, È, E, E', Ecco, Ed, Egli, Ella, Entrambi, Eppure, Era, Erano, Essa, Esse, Essi, Esso, Fin, Finché,
      Fino, Finora, Forse, Fra, Fu, Furono, Già, Gli, Grazie, Ha, Hanno, Ho, I, Ieri, Il, In, Infatti, Infine,
      Inoltre, Insieme, Insomma, Intanto, Invece, Io, L', La, Le, Lei, Li, Lo, Loro, Lui, Ma, Mai, Malgrado, Mentre,
      Mi, Molte, Molti, Molto, Ne, Né, Negli, Nei, Nel, Nell', Nella, Nelle, Nello, Nessun, Nessuno, Niente, Noi, Non,
      Nonostante, Oggi, Ogni, Oltre, Oppure, Ora, Ormai, Per, Perché, Perciò, Però, Pertanto, Più, Poco, Poi, Poiché,
      Prima, Proprio, Può, Pur, Purtroppo, Qual, Qualche, Qualcuno, Quale, Quali, Qualora, Quando, Quanti, Quanto,
      Quasi, Quel, Quella, Quelle, Quelli, Quello, Quest', Questa, Queste, Questi, Questo, Qui, Quindi, Sarà, Se,
      Sebbene, Secondo, Sempre, Senza, Si, Sì, Sia, Siamo, Solo, Sono, Sotto, Spesso, Su, Subito, Successivamente,
      Sui, Sul, Sull', Sulla, Sulle, Tale, Tali, Tanto, Ti, Tra, Tu, Tutta, Tuttavia, Tutte, Tutti, Tutto, Un, Un',
      Una, Uno, Verso, Vi, Viene, Voi,
    ]
    examples:
      - sentences: [Lavora alla Neri S.p.A., Prima viveva a Bari.]

  sure-starters:
    description: The articles are left out, since the titles of books and films start with them.
    entries: [
      Anche, C', Ci, Dopo, Ecco, Inoltre, Ma, Nei, Nel, Nell', Nella, Non, Quando, Questa, Questo, Secondo, Si,
      Tuttavia,
    ]
    examples:
      - sentences: [Treni fermi, Secondo le ferrovie il guasto è grave.]

  linking-words:
    entries: [
      il, lo, la, i, gli, le, l', un, uno, una, un', di, d', a, ad, da, in, con, su, per, tra, fra, e, ed, o, ma, che,
      se, come, del, dello, della, dell', dei, degli, delle, al, allo, alla, all', ai, agli, alle, dal, dalla, dall',
      dai, nel, nella, nell', nei, nelle, sul, sulla, sui, non,
    ]
    examples:
      - sentences: [Ha scritto di Non ti muovere.]

  closing-quotes:
    entries: [», ”]
    examples:
      - sentences: [« Basta. », Lui uscì.]
