# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "Inleiding: Men valt. Doel van onderzoek: Tellen. Methode: Een register."
    sections: {valt: background, Tellen: objective, register: methods}
  - text: "Doel: Tellen. Patiënten: Twaalf vrouwen. Belangrijkste resultaten en tabellen: Drie.\nNIET VERGETEN: Goed.\nBELANGRIJK IS: Weinig."
    sections: {vrouwen: methods, Drie: results, Weinig: results}
  - text: "Methode: Een register. Beperkingen: Eén afdeling. Conclusie: Weinig."
    sections: {afdeling: discussion, Weinig: conclusions}
  - text: "Beschouwing\nAlles wisselt.\nDankwoord\nBedankt.\nLiteratuur\n1. Ng A. Vallen."
    sections: {wisselt: discussion, Bedankt: none, Vallen: references}

repositories:
  heading-qualifiers:
    entries: [algemene, belangrijkste, primaire, secundaire]

  heading-joiners:
    entries: [en]

  heading-links:
    entries: [de, het, een, van, in, op, bij, voor, met, naar, over, aan, uit, tot, of]

  heading-clause-words:
    entries: [zie, maar, dat, niet, geen, zonder, deze, dit, onze]

  heading-verbs:
    entries: [is, zijn, was, waren, heeft, wordt, werd]

  background-headings:
    entries: [
      Inleiding, Introductie, Achtergrond, 'Aanleiding:', Achtergrond en doel, Probleemstelling, Theoretisch kader,
    ]

  objective-headings:
    entries: [
      Doel, Doelen, Doelstelling, Doelstellingen, Doel van het onderzoek, Vraagstelling, Onderzoeksvraag, 'Hypothese:',
    ]

  methods-headings:
    entries: [
      Methode, Methoden, Methodes, Methodologie, Materiaal en methode, Materiaal en methoden, Patiënten en methode,
      Patiënten en methoden, Opzet, Onderzoeksopzet, Opzet en methode,
    ]

  methods-part-headings:
    entries: [
      Patiënten, Deelnemers, Onderzoekspopulatie, Inclusiecriteria, Exclusiecriteria, Uitkomstmaten,
      Statistische analyse,
    ]

  results-headings:
    entries: [Resultaten, 'Resultaat:', Bevindingen, Resultaten en discussie]

  discussion-headings:
    entries: [Discussie, Beschouwing, Bespreking, Discussie en conclusie]

  discussion-part-headings:
    entries: [Beperkingen, Sterke en zwakke punten]

  conclusions-headings:
    entries: [Conclusie, Conclusies, Conclusies en aanbevelingen, Besluit]

  references-headings:
    entries: [Literatuur, Literatuurlijst, Referenties, Bibliografie, Bronnen]

  other-headings:
    entries: [
      Samenvatting, Abstract, Trefwoorden, Afkortingen, Dankwoord, Financiering, Belangenconflict,
      Belangenverstrengeling, Bijlage, Casus, Ziektegeschiedenis,
    ]
