# The headings of notes and letters. One that is written with a colon counts only with one, or with a dash.
# notes/headings.yaml says where each list counts.
examples:
  - text: "Motif d'admission : chute\nATCD :\nMédicaux : HTA\nFamiliaux : goutte\nTTT habituel : aucun\nCAT : repos"
    sections: {chute: complaint, HTA: past-history, goutte: family-history, aucun: medications, repos: plan}
  - text: "EXAMEN CLINIQUE\nPoumons : libres\n\nÉvolution dans le service\nElle va mieux.\n\nAu total : angine"
    sections: {libres: examination, mieux: course, angine: assessment}
  - text: "HDM : Elle a chuté. Ses antécédents familiaux sont inconnus."
    sections: {inconnus: present-illness}
  - text: "ANTÉCÉDENTS : asthme\nCHIRURGICAUX : hernie\nANTÉCÉDENTS FAMILIAUX : goutte\nPÈRE : infarctus\nMode de vie : seule"
    sections: {hernie: past-history, infarctus: family-history, seule: social-history}
  - text: "Tabac : jamais\nAllergies : iode\nRéaction : urticaire\nAttention : grave"
    sections: {jamais: social-history, grave: allergies}
  - text: "Revue des systèmes : normale\nConstantes : stables\nPouls : régulier\nECG : sinusal\nDiagnostic : goutte\nBiologie : CRP"
    sections: {normale: systems-review, régulier: vital-signs, sinusal: results, goutte: diagnoses, CRP: results}
  - text: "Indication : hernie\nINTERVENTION : plaque\nANESTHÉSIE : locale\n\nRDV : demain\n\nCordialement,\nDr Ng"
    sections: {hernie: complaint, locale: procedure, demain: plan, Ng: none}
  - text: "S : toux\nO : sibilants\nA : asthme\nP : spray"
    sections: {sibilants: examination, asthme: assessment, spray: plan}

repositories:
  heading-qualifiers:
    entries: [
      actuel, actuelle, actuels, actuelles, autre, autres, associé, associés, clinique, cliniques, connu, connue, connues,
      connus, dernier, dernière, final, habituel, habituelle, habituels, initial, initiale, notables, pertinents,
      proposé, proposée, réalisé, réalisée, réalisés, retenu, retenus, admission, arrivée, domicile, entrée, jour,
      patient, patiente, service, sortie, urgences,
      # As in "Scanner thoracique" and "Examen neurologique".
      abdominal, abdominale, cardiaque, cardiovasculaire, cérébral, cérébrale, cutané, digestif, gynécologique,
      neurologique, pelvien, pelvienne, pulmonaire, rénale, respiratoire, thoracique, thorax,
    ]

  complaint-headings:
    entries: [
      Motif, Motifs, Motif d'hospitalisation, Motifs d'hospitalisation, Motif de consultation, Motifs de consultation,
      Motif de recours, Motif de venue, Motif de la visite, Motif de la demande, Motif du séjour, Motif du transfert,
      Motif de prise en charge, Raison de consultation, Raison de la visite, Raison d'admission, Plainte principale,
      'Plainte:', 'Plaintes:', 'MH:', MDH, 'MC:', MDC, 'RC:',
    ]

  late-complaint-headings:
    entries: [Indication, Indications, Indication opératoire]

  present-illness-headings:
    entries: [
      Histoire de la maladie, Histoire de la maladie actuelle, Histoire récente, Historique de la maladie, 'Histoire:',
      'Historique:', Maladie actuelle, Affection actuelle, Épisode actuel, Anamnèse, Interrogatoire,
      Renseignements cliniques, Rappel clinique, HDM, HDLM, HMA, Subjectif, 'S:',
    ]

  past-history-headings:
    entries: [
      Antécédents, Antécédent, Antécédents personnels, Antécédents médicaux, Antécédents chirurgicaux,
      Antécédents médico-chirurgicaux, Antécédents médicaux et chirurgicaux, Antécédents personnels médicaux,
      Antécédents personnels et familiaux, Antécédents gynécologiques, Antécédents obstétricaux,
      Antécédents gynéco-obstétricaux, Antécédents psychiatriques, Antécédents cardiovasculaires, ATCD, ATCDs,
      ATCD personnels, ATCD perso, ATCD médicaux, ATCD med, ATCD chirurgicaux, ATCD chir, Anamnèse personnelle,
      Comorbidités, Facteurs de risque, Facteurs de risque cardiovasculaire, Facteurs de risque cardiovasculaires,
      Facteurs de risque cardio-vasculaire, FDR, FDRCV, FRCV, Vaccinations, 'Terrain:',
    ]

  past-history-part-headings:
    entries: [Personnels, Médicaux, Chirurgicaux, Médico-chirurgicaux, Gynéco-obstétricaux, Obstétricaux, Psychiatriques]

  family-history-headings:
    entries: [Antécédents familiaux, Antécédent familial, ATCD familiaux, ATCD fam, Histoire familiale, Anamnèse familiale]

  family-part-headings:
    entries: [Familiaux, 'Famille:', 'Hérédité:']

  relative-headings:
    entries: ['Mère:', 'Père:', 'Parents:', 'Frère:', 'Sœur:', 'Soeur:', 'Fratrie:', 'Enfants:']
    examples:
      - text: "Antécédents familiaux : voir plus bas\n\nMÈRE :\ngoutte"
        sections: {goutte: family-history}

  social-history-headings:
    entries: [
      Mode de vie, Habitudes de vie, Conditions de vie, Habitus, Contexte social, Situation sociale, Histoire sociale,
      Anamnèse sociale, Antécédents sociaux, Contexte socio-professionnel, Situation socio-professionnelle,
      Habitudes toxiques, MDV,
    ]

  habit-headings:
    entries: [
      'Tabac:', 'Tabagisme:', 'Alcool:', 'OH:', 'Toxiques:', 'Drogues:', 'Addictions:', 'Habitudes:', 'Profession:',
      'Autonomie:', 'Social:',
    ]

  medications-headings:
    entries: [
      Traitement, Traitements, Traitement en cours, Traitements en cours, Traitement personnel, Traitement de fond,
      Traitement médicamenteux, Traitements médicamenteux, Traitement antérieur, Traitement chronique, TTT, TTT en cours,
      'Tt:', Médicaments, Médication, Médications, Ordonnance, Prescription, Prescriptions, 'Rx:',
    ]

  drug-part-headings:
    entries: ['Dose:', 'Posologie:', 'Durée:', 'Si besoin:', 'Réaction:', 'Médicamenteuses:', 'Alimentaires:']

  allergies-headings:
    entries: [
      Allergies, Allergie, Allergies médicamenteuses, Allergie médicamenteuse, Allergies alimentaires, Intolérances,
      Antécédents allergiques, Terrain allergique,
    ]

  systems-review-headings:
    entries: [
      Revue des systèmes, Revue des appareils, Anamnèse par système, Anamnèse par systèmes, Anamnèse systématique,
      Interrogatoire par appareil, Signes fonctionnels, 'RDS:',
    ]

  vital-signs-headings:
    entries: [Constantes, Constantes vitales, Signes vitaux, Paramètres vitaux, 'Paramètres:', 'SV:']

  measure-headings:
    entries: [
      'TA:', 'PA:', 'Tension:', 'Tension artérielle:', 'Pression artérielle:', 'FC:', 'Pouls:', 'Fréquence cardiaque:',
      'FR:', 'T:', 'Température:', 'SpO2:', 'Sat:', 'Saturation:', 'Poids:', 'Taille:', 'IMC:', 'EVA:',
    ]

  examination-headings:
    entries: [
      Examen, Examen physique, Examen somatique, Examen objectif, Examen mental, Examen psychiatrique, À l'examen,
      Données de l'examen, Signes physiques, Cliniquement, 'Clinique:', Status, 'Ex:', 'EC:', 'E/P:',
    ]

  note-objective-headings:
    entries: [Objectif, 'O:']

  body-headings:
    entries: [
      'État général:', 'Général:', 'Peau:', 'Cutané:', 'ORL:', 'Cou:', 'Aires ganglionnaires:', 'Cœur:', 'Coeur:',
      'Cardio:', 'Cardiaque:', 'Cardiovasculaire:', 'Cardio-vasculaire:', 'Poumons:', 'Pulmonaire:', 'Pneumo:',
      'Respiratoire:', 'Thorax:', 'Abdomen:', 'Abdo:', 'Abdominal:', 'Digestif:', 'Urinaire:', 'Uro-génital:', 'Neuro:',
      'Neurologique:', 'Locomoteur:', 'Ostéo-articulaire:', 'Membres:', 'Membres inférieurs:', 'Inspection:',
      'Palpation:', 'Auscultation:',
    ]
    examples:
      - text: "EXAMEN CLINIQUE : calme\nABDOMEN : souple"
        sections: {souple: examination}

  note-results-headings:
    entries: [
      Examens complémentaires, Examen complémentaire, Examens paracliniques, Examens biologiques, Examens de laboratoire,
      Examens radiologiques, Examens d'imagerie, Examens réalisés, Résultats, 'Résultat:', Résultats des examens,
      Résultats des examens complémentaires, Résultats biologiques, Résultats de laboratoire, Paraclinique, Explorations,
      Explorations complémentaires, Investigations, Biologie, 'Bio:', Bilan biologique, Bilan sanguin, Bilan paraclinique,
      Bilan radiologique, Bilan complémentaire, 'Bilan:', Laboratoire, 'Labo:', Imagerie, Radiologie,
    ]

  test-headings:
    entries: [
      ECG, 'Électrocardiogramme:', 'EEG:', 'ETT:', 'Échographie:', 'Écho:', 'Échocardiographie:', 'Radiographie:',
      'Radio:', 'RP:', 'Scanner:', 'Angioscanner:', 'TDM:', 'IRM:', 'EFR:', 'NFS:', 'Hémogramme:', 'Ionogramme:',
      'Gaz du sang:', 'GDS:', 'BU:', 'ECBU:', 'Hémocultures:', 'Bactériologie:', 'Microbiologie:', 'Sérologies:',
      'Histologie:', 'Anatomopathologie:', 'Anapath:',
    ]

  diagnoses-headings:
    entries: [
      Diagnostic, Diagnostics, Diagnostic différentiel, Diagnostics différentiels, Diagnostic définitif,
      Diagnostic provisoire, Diagnostic préopératoire, Diagnostic postopératoire, Hypothèse diagnostique,
      Hypothèses diagnostiques, Liste des problèmes, 'Problèmes:', 'Diag:', 'Dg:', 'Dx:',
    ]

  assessment-headings:
    entries: [
      Conclusion, Conclusions, En conclusion, Au total, En résumé, Synthèse, Synthèse médicale, Impression,
      Impression diagnostique, Évaluation, Appréciation, 'Avis:', 'Analyse:', 'Imp:', 'CCL:',
      Conclusion et conduite à tenir,
    ]

  note-assessment-headings:
    entries: ['A:']

  study-conclusions-headings:
    entries: [Conclusion, Conclusions]
    examples:
      - text: "MÉTHODES : Nous avons compté.\nCONCLUSION : Les tapis comptent."
        sections: {tapis: conclusions}

  plan-headings:
    entries: [
      Conduite à tenir, CAT, 'Conduite:', Plan, Plan de traitement, Plan de soins, Plan thérapeutique,
      Projet thérapeutique, Projet de soins, Attitude, Attitude thérapeutique, Prise en charge, 'PEC:', Proposition,
      Propositions, Proposition thérapeutique, Recommandations, Consignes, Suites à donner, Suite à donner,
      Suite de la prise en charge, Suivi,
    ]

  note-plan-headings:
    entries: ['P:']

  plan-part-headings:
    entries: [Surveillance, Rendez-vous, Prochain rendez-vous, 'RDV:', 'Orientation:', 'Devenir:', 'Conseils:', 'Régime:']

  course-headings:
    entries: [
      Évolution, Évolution hospitalière, Évolution au cours du séjour, Évolution au cours de l'hospitalisation,
      Évolution pendant l'hospitalisation, Évolution durant le séjour, Évolution et prise en charge,
      Prise en charge et évolution, Traitement et évolution, Discussion et évolution, Déroulement du séjour,
      Déroulement de l'hospitalisation, Résumé du séjour, Synthèse du séjour, Synthèse médicale du séjour,
      Suites opératoires, Suites postopératoires, Suites post-opératoires,
    ]

  procedure-headings:
    entries: [
      Intervention, Interventions, Intervention chirurgicale, Intervention pratiquée, Description de l'intervention,
      Opération, Acte, Actes, Actes techniques, Geste, Gestes, Geste opératoire, Procédure, Procédures, Technique,
      Technique opératoire, Compte rendu opératoire, Protocole opératoire, CRO,
    ]

  procedure-part-headings:
    entries: ['Anesthésie:', 'Installation:', "Voie d'abord:", 'Fermeture:', 'Pertes sanguines:', 'Complications:']

  not-headings:
    entries: ['Remarque:', 'À noter:', 'Attention:', 'NB:']
    examples:
      - text: "CONDUITE À TENIR : repos\nATTENTION : chute"
        sections: {chute: plan}

  note-other-headings:
    entries: [
      Confraternellement, Bien confraternellement, Cordialement, Bien cordialement, Salutations confraternelles,
      'Signature:', 'Copie à:', 'Date de naissance:', Personne de confiance, Directives anticipées,
    ]
