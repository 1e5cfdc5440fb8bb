examples:
  - text: "Het regende.\nOpzet van de proef\nWe vroegen tien vrouwen uit de stad."
    sentences: [Het regende., Opzet van de proef, We vroegen tien vrouwen uit de stad.]

repositories:
  sentence-starters:
    entries: [
      Aan, Aangezien, Achter, Al, Aldus, Alle, Alleen, Alles, Als, Andere, Anders, Behalve, Beide, Bij, Bijna,
      Bijvoorbeeld, Binnen, Bovendien, Daar, Daarbij, Daardoor, Daarin, Daarmee, Daarna, Daarnaast, Daarom, Daarop,
      Daarvan, Daarvoor, Dan, Dankzij, Dat, De, Deze, Die, Dit, Door, Doordat, Dus, Echter, Een, Eén, Eerder, Eerst,
      Eigenlijk, Elk, Elke, En, Enkele, Er, Even, Geen, Gisteren, Haar, Had, Heb, Heeft, Helaas, Het, Hier, Hierbij,
      Hierdoor, Hierin, Hiermee, Hierna, Hiervoor, Hij, Hoe, Hoewel, Hun, Ieder, Iedere, Iedereen, Ik, Immers, In,
      Inmiddels, Intussen, Is, Ja, Je, Jij, Jullie, Kan, Later, Maar, Meer, Meestal, Men, Met, Mijn, Misschien, Mocht,
      Momenteel, Na, Naar, Naast, Nadat, Natuurlijk, Nee, Net, Niemand, Niet, Niets, Nog, Nooit, Nu, Of, Om, Omdat,
      Ondanks, Onder, Ondertussen, Ons, Onze, Ook, Op, Over, Overigens, Pas, Rond, Samen, Sinds, Sindsdien, Slechts,
      Sommige, Soms, Tegen, Tegenwoordig, Tenslotte, Terwijl, Tevens, Tijdens, Toch, Toen, Tot, Tussen, Twee, U, Uit,
      Uiteindelijk, Uw, Vaak, Vanaf, Vandaag, Vanuit, Vanwege, Veel, Verder, Vervolgens, Via, Volgens, Voor, Vooral,
      Voordat, Waar, Waarom, Wanneer, Want, Was, Wat, We, Wel, Welke, Wie, Wij, Ze, Zelfs, Zij, Zijn, Zo, Zo'n, Zoals,
      Zodra, Zonder, Zowel,
    ]
    examples:
      - sentences: [Hij werkt bij Smit B.V., Daarvoor woonde hij in Gent.]

  sure-starters:
    description: The articles and "In" are left out, since the titles of books and films start with them.
    entries: [
      Als, Bij, Deze, Dit, Door, Er, Hij, Met, Na, Onder, Ook, Op, Tijdens, Toen, Volgens, Voor,
    ]
    examples:
      - sentences: [Treinen staan stil, Volgens de spoorwegen duurt het uren.]

  linking-words:
    entries: [
      de, het, een, van, te, ter, der, den, en, of, maar, dat, omdat, als, zoals, naar, met, bij, in, tot, tussen,
      zonder, tijdens, volgens, per, via, hun, deze,
    ]
    examples:
      - sentences: [Het is een scène van Onder professoren.]

  closing-quotes:
    entries: ["''", ”, »]
    examples:
      - sentences: [",,Het is mooi. ''", Hij lacht.]
