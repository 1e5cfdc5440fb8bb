# The headings of notes and letters. One that is written with a colon counts only with one, or with a dash.
# notes/headings.yaml says where each list counts.
examples:
  - text: "Diagnosen:\nGicht\n\nAllergien: keine\nFA: Mutter Diabetes\nLabor vom 03.11.2028: CRP 80\n\nProcedere\nRuhe"
    sections: {Gicht: diagnoses, keine: allergies, Diabetes: family-history, CRP: results, Ruhe: plan}
  - text: "Status praesens\nCor: rein\nPulmo: frei\n\nTherapie und Verlauf:\nSie erholte sich.\n\nMit freundlichen Grüßen\nDr. Ng"
    sections: {frei: examination, erholte: course, Ng: none}
  - text: "Anamnese: Sie stürzte. Die Familienanamnese ist leer."
    sections: {leer: present-illness}
  - text: "Aufnahmegrund: Sturz\nVORERKRANKUNGEN: Asthma\nCHIRURGISCH: Hernie\nFamilie: Gicht\nVATER: Infarkt"
    sections: {Sturz: complaint, Hernie: past-history, Infarkt: family-history}
  - text: "Noxen: selten\nAktuelle Medikation: ASS\nDosis: 100 mg\nCave: Blutung\nSozialanamnese: ledig"
    sections: {selten: social-history, Blutung: medications, ledig: social-history}
  - text: "Vegetative Anamnese: leer\nVitalzeichen: stabil\nPuls: regelmäßig\nBefund: unauffällig\nEKG: Sinusrhythmus"
    sections: {leer: systems-review, regelmäßig: vital-signs, unauffällig: examination, Sinusrhythmus: results}
  - text: "Indikation: Hernie\nEINGRIFF: Netz\nNARKOSE: spinal\nBeurteilung: gelungen\nWV: morgen"
    sections: {Hernie: complaint, spinal: procedure, gelungen: assessment, morgen: plan}
  - text: "S: Husten\nO: Giemen\nA: Asthma\nP: Spray"
    sections: {Giemen: examination, Asthma: assessment, Spray: plan}
  - text: "Methoden: Wir zählten. Fazit: Wenige."
    sections: {Wenige: conclusions}

repositories:
  heading-qualifiers:
    entries: [
      aktuell, aktuelle, aktueller, aktuelles, akt., allg., allgemeine, allgemeiner, ambulante, ambulanter, bekannte, bisherige,
      derzeitige, durchgeführte, empfohlene, empfohlenes, erhobene, häusliche, initiale, jetzige, klinische, klinischer,
      klin., körperliche, körperlicher, körperl., koerperliche, koerperlicher, letzte, postoperativer, präoperative,
      relevante, sonstige, stationäre, stationärer, unsere, weitere, weiterer, weiteres, wesentliche, wichtige,
      zusammenfassende, zusammenfass., neurol., stat., Aufnahme, Entlassung, Verlegung,
      # As in "CT Thorax" and "Neurologischer Befund".
      Abdomen, Becken, Hals, Kopf, Oberbauch, Schädel, Thorax, BWS, HWS, LWS, links, rechts, nativ, dermatologischer,
      gynäkologische, gynäkologischer, internistischer, neurologische, neurologischer, orthopädischer, psychiatrischer,
      psychischer,
    ]

  complaint-headings:
    entries: [
      Aufnahmegrund, Aufnahmeanlass, Vorstellungsgrund, Vorstellungsanlass, Einweisungsgrund, Überweisungsgrund,
      Zuweisungsgrund, Konsultationsgrund, Konsultationsanlass, Beratungsanlass, Behandlungsanlass, Grund der Aufnahme,
      Grund der Vorstellung, Grund der Einweisung, Grund der Konsultation, Anlass der Vorstellung, 'Anlass:',
      Beschwerden, Hauptbeschwerde, Hauptbeschwerden, Leitsymptom, Leitsymptome, Fragestellung,
    ]

  late-complaint-headings:
    entries: [Indikation, Untersuchungsindikation, OP-Indikation, Rechtfertigende Indikation]

  present-illness-headings:
    entries: [
      Anamnese, Aufnahmeanamnese, Akutanamnese, Jetztanamnese, Zwischenanamnese, Fremdanamnese, Unfallanamnese,
      Schmerzanamnese, Krankheitsanamnese, Spezielle Anamnese, Jetziges Leiden, Aktuelles Leiden, Jetzige Erkrankung,
      Aktuelle Erkrankung, Aktuelle Symptomatik, Krankengeschichte, Unfallhergang, Klinische Angaben, Subjektiv, 'S:',
    ]

  past-history-headings:
    entries: [
      Vorerkrankungen, Vorerkrankung, Vorgeschichte, Medizinische Vorgeschichte, Eigenanamnese, Eigene Anamnese,
      Persönliche Anamnese, Medizinische Anamnese, Frühere Anamnese, Frühere Erkrankungen, Frühere Krankheiten,
      Begleiterkrankungen, Grunderkrankungen, Nebenerkrankungen, Komorbiditäten, Kinderkrankheiten, Voroperationen,
      Vor-OPs, Frühere Operationen, Gynäkologische Anamnese, Geburtshilfliche Anamnese, Psychiatrische Anamnese,
      Psychiatrische Vorgeschichte, Onkologische Anamnese, Risikofaktoren, Kardiovaskuläre Risikofaktoren, CVRF,
      Impfungen, Impfstatus, Impfanamnese, 'EA:', 'VE:', 'PA:',
    ]

  past-history-part-headings:
    entries: ['Internistisch:', 'Chirurgisch:', 'Gynäkologisch:', 'Operationen:']

  family-history-headings:
    entries: [
      Familienanamnese, Familiäre Anamnese, Familiäre Vorgeschichte, Familiäre Belastung, Familiengeschichte,
      Familien- und Sozialanamnese, 'FA:',
    ]

  family-part-headings:
    entries: ['Familie:', 'Familiär:']

  relative-headings:
    entries: ['Mutter:', 'Vater:', 'Eltern:', 'Bruder:', 'Schwester:', 'Geschwister:', 'Kinder:', 'Großeltern:']

  social-history-headings:
    entries: [
      Sozialanamnese, Soziale Anamnese, Psychosoziale Anamnese, Biografische Anamnese, Biographische Anamnese,
      Soziale Situation, Berufsanamnese, Sozial- und Berufsanamnese, Sozial- und Familienanamnese,
      Arbeitsanamnese, Suchtanamnese, Suchtmittelanamnese,
      Genussmittelanamnese, Drogenanamnese, Reiseanamnese, Sexualanamnese, 'SA:',
    ]

  habit-headings:
    entries: [
      Noxen, Genussmittel, 'Suchtmittel:', 'Nikotin:', 'Rauchen:', 'Alkohol:', 'Drogen:', 'Beruf:', 'Wohnsituation:',
      'Sozial:', 'Soziales:',
    ]

  medications-headings:
    entries: [
      Medikation, Medikamente, Arzneimittel, Medikamentenanamnese, Medikationsplan, Medikamentenplan, Medikamentenliste,
      Dauermedikation, Hausmedikation, Vormedikation, Begleitmedikation, Bedarfsmedikation, Aufnahmemedikation,
      Entlassmedikation, Entlassungsmedikation, Eintrittsmedikation, Austrittsmedikation, Verlegungsmedikation,
      Medikationsempfehlung, Medikamentöse Therapie, Dauertherapie, Aktuelle Therapie, Letzte Therapie,
      Therapie bei Entlassung, Therapie bei Aufnahme, 'Infusionen:', 'Rezept:', 'Verordnung:', 'Med:', 'Medis:',
    ]

  drug-part-headings:
    entries: ['Dosis:', 'Dosierung:', 'Bei Bedarf:', 'Reaktion:', 'Nahrungsmittel:']

  allergies-headings:
    entries: [
      Allergien, Allergie, Allergieanamnese, Allergologische Anamnese, Unverträglichkeiten, Unverträglichkeit,
      Intoleranzen, Medikamentenallergien, Medikamentenallergie, Arzneimittelallergien, Medikamentenunverträglichkeiten,
      Arzneimittelunverträglichkeiten, Unvertraeglichkeiten,
    ]

  systems-review-headings:
    entries: [Vegetative Anamnese, Systemanamnese, Systemübersicht, Organanamnese, Vegetativum, Vegetative Funktionen]

  vital-signs-headings:
    entries: [Vitalparameter, Vitalzeichen, Vitalwerte, Vitaldaten, Vitalfunktionen, Kreislaufparameter, 'VP:', 'VZ:']

  measure-headings:
    entries: [
      'RR:', 'BD:', 'Blutdruck:', 'HF:', 'Herzfrequenz:', 'Puls:', 'AF:', 'Atemfrequenz:', 'Temp:', 'Temperatur:', 'SpO2:',
      'Sättigung:', 'Gewicht:', 'Größe:', 'BMI:',
    ]

  examination-headings:
    entries: [
      Untersuchung, Untersuchungsbefund, Untersuchungsbefunde, Klinischer Befund, Klinische Befunde, Körperlicher Befund,
      Aufnahmebefund, Aufnahmebefunde, Aufnahmeuntersuchung, Entlassungsbefund, Entlassbefund, Abschlussbefund,
      Abschlussuntersuchung, Lokalbefund, Hautbefund, Allgemeinbefund, Psychopathologischer Befund, Status,
      Status praesens, Status präsens, Status localis, Status neurologicus, Status psychicus, Status somaticus,
      Aufnahmestatus, Eintrittsstatus, Entlassungsstatus, Lokalstatus, Neurostatus, Psychostatus, Zustand bei Aufnahme,
      Körperliche Inspektion, 'KU:',
    ]

  finding-headings:
    description: A test has a "Befund" too.
    heading: {kind: examination, part-of: [results, procedure]}
    entries: [Befund]

  note-objective-headings:
    entries: [Objektiv, 'O:']

  body-headings:
    entries: [
      'Allgemein:', 'Allgemeinzustand:', 'AZ:', 'EZ:', 'Haut:', 'Kopf:', 'Hals:', 'Kopf/Hals:', 'Caput:', 'Collum:',
      'Augen:', 'HNO:', 'Rachen:', 'Lymphknoten:', 'Thorax:', 'Herz:', 'Cor:', 'Lunge:', 'Lungen:', 'Pulmo:', 'Abdomen:',
      'Bauch:', 'Nierenlager:', 'Wirbelsäule:', 'Extremitäten:', 'Gefäße:', 'Pulse:', 'Bewegungsapparat:', 'Neurologie:',
      'Neurologisch:', 'Nervensystem:', 'Hirnnerven:', 'Motorik:', 'Sensibilität:', 'Reflexe:', 'Koordination:',
      'Psyche:', 'Inspektion:', 'Palpation:', 'Perkussion:', 'Auskultation:',
    ]
    examples:
      - text: "KÖRPERLICHE UNTERSUCHUNG: wach\nABDOMEN: weich"
        sections: {weich: examination}

  note-results-headings:
    entries: [
      Befunde, Vorbefunde, Zusatzbefunde, Befundzusammenfassung, Untersuchungen, Zusatzuntersuchungen,
      Untersuchungsergebnisse, Technische Untersuchungen, Technische Befunde, Apparative Untersuchungen,
      Apparative Befunde, Apparative Diagnostik, Diagnostik, Zusatzdiagnostik, Funktionsdiagnostik, Labor, Laborwerte,
      Laborbefund, Laborbefunde, Laborparameter, Laborergebnisse, Labordiagnostik, Laboruntersuchungen, Aufnahmelabor,
      Entlasslabor, Entlassungslabor, Blutwerte, Bildgebung, Bildgebende Diagnostik, Bildgebende Befunde,
      Bildgebende Verfahren, Radiologie, Radiologischer Befund, Röntgenbefund, Histologischer Befund, Ergebnisse,
      'Ergebnis:',
    ]

  test-headings:
    entries: [
      EKG, Ruhe-EKG, Langzeit-EKG, Belastungs-EKG, EEG, 'Echo:', Echokardiographie, Echokardiografie, 'TTE:', 'TEE:',
      'Sono:', Sonographie, Sonografie, Abdomensonographie, Abdomensonografie, 'Ultraschall:', Röntgen, 'Rö:',
      Röntgenthorax, 'CT:', 'CCT:', 'MRT:', 'cMRT:', 'MR:', Computertomographie, Magnetresonanztomographie,
      Lungenfunktion, Lungenfunktionsprüfung, 'Lufu:', 'BGA:', Blutgasanalyse, 'Blutbild:', 'Gerinnung:', 'Klinische Chemie:', 'Urinstatus:',
      'Urin:', 'Liquor:', 'Tumormarker:', Mikrobiologie, Histologie, 'Histo:', 'Zytologie:', 'Pathologie:',
    ]

  diagnoses-headings:
    entries: [
      Diagnose, Diagnosen, Hauptdiagnose, Hauptdiagnosen, Nebendiagnose, Nebendiagnosen, Haupt- und Nebendiagnosen,
      Zusatzdiagnosen, Dauerdiagnosen, Vordiagnosen, Aufnahmediagnose, Aufnahmediagnosen, Einweisungsdiagnose,
      Entlassungsdiagnose, Entlassungsdiagnosen, Entlassdiagnose, Entlassdiagnosen, Austrittsdiagnosen, Verdachtsdiagnose,
      Verdachtsdiagnosen, Arbeitsdiagnose, Differentialdiagnose, Differentialdiagnosen, Differenzialdiagnose,
      Differenzialdiagnosen, Diagnoseliste, Problemliste, 'Diagn:', 'Dg:', 'Dx:', 'DD:',
    ]

  assessment-headings:
    entries: [
      Beurteilung, Gesamtbeurteilung, Bewertung, Einschätzung, Zusammenfassung, Zusammenfassung und Beurteilung,
      Beurteilung und Procedere, Beurteilung und Prozedere, Beurteilung und Empfehlung, Zusammenfassung und Empfehlungen,
      Fazit,
    ]

  note-assessment-headings:
    entries: ['A:']

  study-conclusions-headings:
    entries: [Fazit]

  plan-headings:
    entries: [
      Procedere, Prozedere, Vorgehen, Plan, Therapieplan, Behandlungsplan, Empfehlung, Empfehlungen, Wir empfehlen,
      Therapieempfehlung, Therapieempfehlungen, Behandlungsempfehlung, Therapievorschlag, Therapievorschläge,
      Empfohlene Therapie, Weitere Therapie, Therapie, 'Behandlung:', Weiterbehandlung, Nachbehandlung, Nachsorge,
      Weitere Maßnahmen, 'Proc:',
    ]

  note-plan-headings:
    entries: ['P:']

  plan-part-headings:
    entries: [Wiedervorstellung, 'WV:', 'Kontrolle:', 'Kontrollen:', 'Termine:', 'Nächster Termin:', 'Maßnahmen:']

  course-headings:
    entries: [
      Verlauf, Krankheitsverlauf, Behandlungsverlauf, Therapieverlauf, Rehabilitationsverlauf, Therapie und Verlauf,
      Verlauf und Therapie, Behandlung und Verlauf, Beurteilung und Verlauf, Verlauf und Beurteilung,
      Zusammenfassung und Verlauf, Verlauf auf Station, Intensivmedizinischer Verlauf, Epikrise, Dekurs,
    ]

  procedure-headings:
    entries: [
      Operation, Operationen, 'OP:', OP-Bericht, Operationsbericht, OP-Verlauf, Operationsverlauf, Eingriff, Eingriffe,
      Operativer Eingriff, Operative Eingriffe, Operative Therapie, Prozedur, Prozeduren, Intervention, Interventionen,
      Durchgeführte Maßnahmen, Durchgeführte Therapie, 'Technik:', Untersuchungstechnik,
    ]

  procedure-part-headings:
    entries: ['Narkose:', 'Anästhesie:', 'Sedierung:', 'Prämedikation:', 'Lagerung:', 'Blutverlust:', 'Komplikationen:']

  not-headings:
    entries: ['Hinweis:', 'Anmerkung:', 'Achtung:', 'Cave:', 'NB:']
    examples:
      - text: "Procedere: Schonung\n\nCAVE:\nBlutung"
        sections: {Blutung: plan}

  note-other-headings:
    entries: [
      Mit freundlichen Grüßen, Mit freundlichem Gruß, Mit kollegialen Grüßen, Mit kollegialem Gruß,
      Mit freundlichen kollegialen Grüßen, Mit besten Grüßen, Freundliche Grüße, 'Nachrichtlich:', 'Kopie an:',
      'Verteiler:', 'Unterschrift:', 'Geburtsdatum:', 'Fallnummer:',
    ]
