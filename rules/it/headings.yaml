# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "Introduzione: Si cade. Scopo di studio: Contare. Metodi: Un registro."
    sections: {cade: background, Contare: objective, registro: methods}
  - text: "Obiettivo: Contare. Pazienti: Dodici donne. Principali risultati e tabelle: Tre.\nSI NOTI: Bene.\nSONO POCHE: Poche."
    sections: {donne: methods, Tre: results, Poche: results}
  - text: "Metodi: Un registro. Limiti: Un reparto. Conclusioni: Pochi."
    sections: {reparto: discussion, Pochi: conclusions}
  - text: "Discussione\nTutto varia.\nRingraziamenti\nGrazie.\nBibliografia\n1. Ng A. Cadute."
    sections: {varia: discussion, Grazie: none, Cadute: references}

repositories:
  heading-qualifiers:
    entries: [generale, principale, principali, secondari]

  heading-joiners:
    entries: [e, ed]

  heading-links:
    entries: [
      il, lo, la, i, gli, le, l, un, una, di, d, del, dell, dello, della, dei, degli, delle, a, al, alla, da, in, con,
      per, o,
    ]

  heading-clause-words:
    entries: [vedi, si, ma, che, non, senza, suo, sua, questo, questa, nessun, nessuna]

  heading-verbs:
    entries: [sono, era, ha, hanno]

  background-headings:
    entries: [
      Introduzione, Premessa, Premesse, Background, Razionale, 'Contesto:', Introduzione e obiettivi, Stato dell'arte,
    ]

  objective-headings:
    entries: [
      Obiettivo, Obiettivi, Scopo, Scopi, Scopo dello studio, Scopo del lavoro, Obiettivo dello studio, 'Ipotesi:',
    ]

  methods-headings:
    entries: [
      Metodo, Metodi, Metodologia, Materiali e metodi, Materiale e metodi, Materiale e metodo, Pazienti e metodi,
      Soggetti e metodi, Disegno dello studio, 'Disegno:',
    ]

  methods-part-headings:
    entries: [
      Pazienti, Partecipanti, Popolazione, 'Campione:', Criteri di inclusione, Criteri di esclusione,
      Analisi statistica,
    ]

  results-headings:
    entries: [Risultati, 'Risultato:', Risultati e discussione, Metodi e risultati]

  discussion-headings:
    entries: [Discussione, Discussione e conclusioni]

  discussion-part-headings:
    entries: [Limiti, Limiti dello studio]

  conclusions-headings:
    entries: [Conclusione, Conclusioni, Considerazioni conclusive]

  references-headings:
    entries: [Bibliografia, Riferimenti bibliografici, Riferimenti, Note bibliografiche]

  other-headings:
    entries: [
      Riassunto, Abstract, Parole chiave, Abbreviazioni, Ringraziamenti, Finanziamenti, Conflitto di interessi,
      Conflitti di interesse, Appendice, Caso clinico,
    ]
