# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "Ziel einer Studie: Zählen.\nErgebnisse und Tabellen: Zwölf.\nKEINE SORGE: Gut.\nWICHTIG IST: Wenige."
    sections: {Zählen: objective, Zwölf: results, Wenige: results}

characters:
  # Every noun has a capital, so a space alone shows no heading.
  heading-gap: {remove: " "}

patterns:
  heading-number-word: '§ | Abschnitt | Kapitel | Teil'

repositories:
  heading-joiners:
    entries: [und, u., sowie]

  heading-links:
    entries: [
      der, die, das, den, dem, des, ein, eine, einer, einem, einen, eines, und, oder, als, am, an, auf, aus, bei, beim,
      für, im, in, laut, mit, nach, über, unter, vom, von, vor, zu, zum, zur,
    ]

  heading-clause-words:
    entries: [
      siehe, aber, dass, ohne, kein, keine, sein, seine, ihre, diese,
    ]

  heading-verbs:
    entries: [ist, sind, war, waren, hat, wird, wurde, zeigt, zeigte]

  background-headings:
    entries: [
      Hintergrund, Einleitung, Einführung, Hintergrund und Ziel, Hintergrund und Ziele, Hintergrund und Fragestellung,
      Hintergrund und Zielsetzung, Theoretischer Hintergrund, Problemstellung, Stand der Forschung, Forschungsstand,
    ]
    examples:
      - text: "1 Einleitung\n\nHefe altert."
        sections: {Hefe: background}

  objective-headings:
    entries: [
      Ziel, Ziele, Zielsetzung, Zielstellung, Ziel der Arbeit, Ziel der Studie, Studienziel, Fragestellung,
      Fragestellungen, Forschungsfrage, 'Zweck:', 'Hypothese:', 'Hypothesen:',
    ]
    examples:
      - text: "Ziel: Stürze zählen."
        sections: {Stürze: objective}

  methods-headings:
    entries: [
      Methode, Methoden, Methodik, Material und Methode, Material und Methoden, Material und Methodik,
      Materialien und Methoden, Patienten und Methode, Patienten und Methoden, Patienten und Methodik,
      Probanden und Methoden, Daten und Methoden, Methodisches Vorgehen, Studiendesign,
      Studiendesign und Untersuchungsmethoden,
    ]
    examples:
      - text: "HINTERGRUND: Stürze sind häufig. METHODEN: Wir zählten."
        sections: {häufig: background, zählten: methods}

  methods-part-headings:
    entries: [
      Patienten, Probanden, Teilnehmer, Stichprobe, Studienpopulation, Einschlusskriterien, Ausschlusskriterien,
      Endpunkte, Datenerhebung, Statistik, Statistische Analyse, Statistische Auswertung, 'Material:', 'Intervention:',
    ]
    examples:
      - text: "Ziel: Stürze zählen. Patienten: Zwölf Frauen."
        sections: {Frauen: methods}

  results-headings:
    entries: [Ergebnisse, 'Ergebnis:', Resultate, Ergebnisse und Diskussion, Methoden und Ergebnisse]
    examples:
      - text: "Ergebnisse\nZwölf stürzten."
        sections: {Zwölf: results}

  discussion-headings:
    entries: [Diskussion, Diskussion und Schlussfolgerung, Diskussion und Schlussfolgerungen, Diskussion und Ausblick]
    examples:
      - text: "DISKUSSION\nAlter ist relativ."
        sections: {Alter: discussion}

  discussion-part-headings:
    entries: [Limitationen, Einschränkungen, Stärken und Schwächen, Stärken und Limitationen, Ausblick]
    examples:
      - text: "Methoden: Wir zählten. Limitationen: Eine Station."
        sections: {Station: discussion}

  conclusions-headings:
    entries: [
      Schlussfolgerung, Schlussfolgerungen, Folgerung, Folgerungen, Fazit, Fazit für die Praxis, Fazit und Ausblick,
      Zusammenfassung und Ausblick, Schlussbemerkung, Schlussbemerkungen, Konklusion,
    ]
    examples:
      - text: "Schlussfolgerung: Teppiche sind gefährlich."
        sections: {Teppiche: conclusions}

  references-headings:
    entries: [Literatur, Literaturverzeichnis, Literaturangaben, Quellenverzeichnis, Referenzen, Bibliografie, Bibliographie]
    examples:
      - text: "Literatur\n1. Ng A. Stürze. 1999."
        sections: {Stürze: references}

  other-headings:
    entries: [
      Abstract, Zusammenfassung, Kurzfassung, Schlüsselwörter, Schlagwörter, Abkürzungen, Abkürzungsverzeichnis,
      Danksagung, Förderung, Finanzierung, Interessenkonflikt, Interessenkonflikte, Einhaltung ethischer Richtlinien,
      Korrespondenzadresse, Anhang, Fallbericht, Kasuistik,
    ]
    examples:
      - text: "Diskussion\n\nAlter ist relativ.\n\nDanksagung\n\nWir danken allen."
        sections: {danken: none}
