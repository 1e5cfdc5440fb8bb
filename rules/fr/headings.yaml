# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "But d'étude : Compter.\nPrincipaux résultats et tableaux : Douze.\nIL FAUT NOTER : Bien.\nTOUT EST DIT : Peu."
    sections: {Compter: objective, Douze: results, Peu: results}

patterns:
  heading-number-word: '§ | Section | Chapitre | Partie'

repositories:
  heading-qualifiers:
    entries: [général, générale, principal, principale, principaux, principales, secondaire, secondaires]

  heading-joiners:
    entries: [et]

  heading-links:
    entries: [
      le, la, les, l, un, une, de, du, des, d, et, ou, à, au, aux, en, dans, par, pour, sur, sous, avec, lors,
    ]

  heading-clause-words:
    entries: [
      voir, mais, que, sans, il, elle, nous, son, sa, ses, leur, leurs, notre, nos, ce,
      cet, cette, ces, aucun, aucune,
    ]

  heading-verbs:
    entries: [est, sont, était, montre, retrouve]

  background-headings:
    entries: [
      Introduction, Contexte, Contexte et objectif, Contexte et objectifs, Introduction et objectifs, 'Justification:',
      Position du problème, Problématique, État de la question, État des connaissances, État de l'art,
      Revue de la littérature,
    ]
    examples:
      - text: "1. Introduction\n\nLa levure vieillit."
        sections: {levure: background}

  objective-headings:
    entries: [
      Objectif, Objectifs, 'But:', 'Buts:', But de l'étude, But du travail, Objectif de l'étude, Objectifs de l'étude,
      Question de recherche, 'Hypothèse:',
    ]
    examples:
      - text: "Objectif. – Compter les chutes."
        sections: {chutes: objective}

  methods-headings:
    entries: [
      Méthode, Méthodes, Méthodologie, Matériel et méthode, Matériel et méthodes, Matériels et méthode,
      Matériels et méthodes, Patients et méthode, Patients et méthodes, Malades et méthodes, Sujets et méthodes,
      Population et méthode, Population et méthodes, Données et méthodes, Type d'étude, Schéma de l'étude,
    ]
    examples:
      - text: "CONTEXTE : Les chutes sont fréquentes. METHODES : Nous avons compté."
        sections: {fréquentes: background, compté: methods}

  methods-part-headings:
    entries: [
      Patients, Participants, Population, Population étudiée, Critères d'inclusion, Critères d'exclusion,
      Critère de jugement, Critères de jugement, Recueil des données, Analyse statistique, Analyses statistiques,
      'Matériel:', 'Cadre:', 'Mesures:', 'Interventions:',
    ]
    examples:
      - text: "Objectif : Compter. Participants : Douze femmes."
        sections: {femmes: methods}

  results-headings:
    entries: [Résultats, 'Résultat:', Résultats et discussion, Méthodes et résultats]
    examples:
      - text: "Résultats\nDouze sont tombées."
        sections: {Douze: results}

  discussion-headings:
    entries: [Discussion, Discussion et conclusion, Discussion et conclusions]
    examples:
      - text: "DISCUSSION\nTout est relatif."
        sections: {relatif: discussion}

  discussion-part-headings:
    entries: [Limites, Limites de l'étude, Forces et limites, Commentaires, Perspectives]
    examples:
      - text: "Méthodes : Un décompte. Limites : Un seul service."
        sections: {service: discussion}

  conclusions-headings:
    entries: [Conclusion, Conclusions, Conclusion et perspectives, Conclusions et perspectives]
    examples:
      - text: "Contexte : Les chutes. Conclusion : Les tapis comptent."
        sections: {tapis: conclusions}

  references-headings:
    entries: [Références, Bibliographie, Références bibliographiques, Notes et références]
    examples:
      - text: "Références\n1. Ng A. Chutes. 1999."
        sections: {Chutes: references}

  other-headings:
    entries: [
      Résumé, Abstract, Mots clés, Mots clefs, Abréviations, Remerciements, Financement, Conflit d'intérêts,
      Conflits d'intérêts, Conflits d'intérêt, Liens d'intérêts, Déclaration d'intérêts, Déclaration de liens d'intérêts,
      Contributions des auteurs, Annexe, Annexes, Cas clinique,
    ]
    examples:
      - text: "Discussion\n\nTout est relatif.\n\nRemerciements\n\nMerci à tous."
        sections: {Merci: none}
