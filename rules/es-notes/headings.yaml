# The headings of notes and letters. One that is written with a colon counts only with one, or with a dash.
# notes/headings.yaml says where each list counts.
examples:
  - text: "MC: caída\nANTECEDENTES\nPersonales: HTA\nFamiliares: gota\nTratamiento habitual: ninguno\nJC: esguince"
    sections: {caída: complaint, HTA: past-history, gota: family-history, ninguno: medications, esguince: diagnoses}
  - text: "EXPLORACION FISICA\nAC: rítmica\nAP: limpia\n\nPruebas complementarias\nECG: sinusal\n\nEvolución\nMejora."
    sections: {limpia: examination, sinusal: results, Mejora: course}
  - text: "Enfermedad actual: Se cayó. Sus antecedentes familiares se desconocen."
    sections: {desconocen: present-illness}
  - text: "ANTECEDENTES: asma\nQUIRÚRGICOS: hernia\nAF: gota\nPADRE: infarto\nSituación basal: autónoma"
    sections: {hernia: past-history, infarto: family-history, autónoma: social-history}
  - text: "Tabaco: nunca\nAlergias: yodo\nReacción: urticaria\nOjo: grave"
    sections: {nunca: social-history, grave: allergies}
  - text: "Revisión por sistemas: normal\nConstantes: estables\nPulso: rítmico\nAbdomen: blando\nECG: sinusal"
    sections: {normal: systems-review, rítmico: vital-signs, blando: examination, sinusal: results}
  - text: "Indicación: hernia\nINTERVENCIÓN: malla\nANESTESIA: local\nValoración: bien\nControl: mañana\nFdo: Ng"
    sections: {hernia: complaint, local: procedure, bien: assessment, mañana: plan, Ng: none}
  - text: "S: tos\nO: sibilancias\nA: asma\nP: inhalador\nAnalítica: pendiente\nPlan: reposo"
    sections: {sibilancias: examination, asma: assessment, inhalador: plan, pendiente: results, reposo: plan}

repositories:
  heading-qualifiers:
    entries: [
      actual, actuales, clínica, clínico, clínicas, clínicos, conocidas, conocidos, crónica, crónico, definitivo,
      domiciliaria, domiciliario, final, finales, habitual, habituales, inicial, interés, otra, otras, otro, otros,
      previa, previas, previo, previos, realizada, realizadas, realizado, realizados, relevantes, secundaria, alta,
      domicilio, egreso, ingreso, llegada, paciente, planta, urgencias,
      # As in "TAC craneal" and "Exploración neurológica".
      abdomen, abdominal, cerebral, craneal, cráneo, ginecológica, neurológica, neurológico, pélvica, pélvico, renal,
      simple, torácica, torácico, tórax,
    ]

  complaint-headings:
    entries: [
      'Motivo:', Motivo de consulta, Motivos de consulta, Motivo de ingreso, Motivo de hospitalización,
      Motivo de internación, Motivo de atención, Motivo de asistencia, Motivo de la visita, Motivo de derivación,
      Motivo de interconsulta, Motivo de urgencia, Queja principal, Síntoma principal, 'MC:', 'M.C.:', MdC,
    ]

  late-complaint-headings:
    entries: [Indicación, Indicación quirúrgica]

  present-illness-headings:
    entries: [
      Enfermedad actual, Historia actual, Historia de la enfermedad actual, Historia de la enfermedad,
      Antecedentes de la enfermedad actual, Padecimiento actual, Proceso actual, Episodio actual, Cuadro actual,
      Cuadro clínico, Anamnesis, Anamnesis próxima, 'Historia:', 'Historia clínica:', Datos clínicos, 'EA:', 'E.A.:', HEA,
      Subjetivo, 'S:',
    ]

  past-history-headings:
    entries: [
      Antecedentes, Antecedentes personales, Antecedentes médicos, Antecedentes patológicos, Antecedentes mórbidos,
      Antecedentes personales patológicos, Antecedentes patológicos personales, Antecedentes quirúrgicos,
      Antecedentes médico-quirúrgicos, Antecedentes médicos y quirúrgicos, Antecedentes personales y familiares,
      Antecedentes ginecológicos, Antecedentes obstétricos, Antecedentes gineco-obstétricos,
      Antecedentes ginecoobstétricos, Antecedentes psiquiátricos, Antecedentes perinatales, Historia médica,
      Historial médico, Anamnesis remota, Enfermedades previas, Intervenciones quirúrgicas previas, Cirugías previas,
      Comorbilidades, Factores de riesgo, Factores de riesgo cardiovascular, FRCV, Vacunas, Vacunación, APP, AAPP,
      'AGO:', 'IQ:', 'IQx:',
    ]

  personal-history-headings:
    description: '"AP" is also "auscultación pulmonar" and "anatomía patológica".'
    heading: {kind: past-history, part-of: [examination, vital-signs, results], holds: items}
    entries: ['AP:', 'A.P.:']
    examples:
      - text: "AP: asma\nEF: bien\nAP: sibilancias"
        sections: {asma: past-history, sibilancias: examination}

  past-history-part-headings:
    entries: [Personales, Médicos, Patológicos, Quirúrgicos, Ginecológicos, Obstétricos, Gineco-obstétricos, Psiquiátricos]

  family-history-headings:
    entries: [
      Antecedentes familiares, Antecedentes heredofamiliares, Antecedentes heredo-familiares,
      Antecedentes patológicos familiares, Antecedentes médicos familiares, Historia familiar, Historial familiar, 'AF:',
      'A.F.:', AAFF, AHF, APF,
    ]

  family-part-headings:
    entries: [Familiares, Heredofamiliares, 'Familia:']

  relative-headings:
    entries: ['Madre:', 'Padre:', 'Padres:', 'Hermano:', 'Hermana:', 'Hermanos:', 'Hijos:', 'Abuelos:']

  social-history-headings:
    entries: [
      Historia social, Antecedentes sociales, Antecedentes psicosociales, Antecedentes laborales, Antecedentes tóxicos,
      Antecedentes personales no patológicos, APNP, Situación social, Situación sociofamiliar, Situación basal,
      Estilo de vida, Hábitos de vida,
    ]

  habit-headings:
    entries: [
      Hábitos tóxicos, Hábitos, 'Tóxicos:', 'Tabaco:', 'Tabaquismo:', 'Alcohol:', 'Drogas:', 'Toxicomanías:',
      'Profesión:', 'Ocupación:', 'Social:', 'Sociales:',
    ]

  medications-headings:
    entries: [
      Medicación, Medicamentos, Fármacos, Tratamiento, Tratamientos, Tratamiento farmacológico, Tratamiento médico,
      Tratamiento de base, Medicación activa, Medicación concomitante, Antecedentes farmacológicos, Prescripción,
      'Receta:', Tto, Ttos, 'Tx:',
    ]

  drug-part-headings:
    entries: ['Dosis:', 'Pauta:', 'Posología:', 'Vía:', 'Duración:', 'Reacción:', 'Medicamentosas:', 'Alimentarias:']

  allergies-headings:
    entries: [
      Alergias, Alergia, Alergias medicamentosas, Alergias a medicamentos, Alergias a fármacos, Alergias alimentarias,
      Antecedentes alérgicos, Intolerancias, Reacciones adversas, Reacciones adversas a medicamentos,
      Reacciones adversas medicamentosas, 'RAM:', 'RAMC:', 'AMC:', 'Alérgicos:',
    ]

  systems-review-headings:
    entries: [
      Revisión por sistemas, Revisión de sistemas, Revisión por aparatos, Revisión por aparatos y sistemas,
      Anamnesis por aparatos, Anamnesis por sistemas, Anamnesis por aparatos y sistemas,
      Interrogatorio por aparatos y sistemas, IPAS, 'RxS:',
    ]

  vital-signs-headings:
    entries: [Constantes, Constantes vitales, Signos vitales, Funciones vitales, Somatometría, 'Ctes:', 'SV:', 'CSV:']

  measure-headings:
    entries: [
      'TA:', 'PA:', 'Tensión arterial:', 'Presión arterial:', 'FC:', 'Pulso:', 'Frecuencia cardíaca:', 'FR:', 'T:', 'Temp:',
      'Temperatura:', 'SatO2:', 'SpO2:', 'Sat:', 'Saturación:', 'Peso:', 'Talla:', 'IMC:',
    ]

  examination-headings:
    entries: [
      Exploración, Exploración física, Exploración por aparatos, Exploración psicopatológica, A la exploración,
      A la exploración física, Examen, Examen físico, Examen mental, Al examen físico, Hallazgos físicos, 'Expl:', 'EF:',
      'E.F.:',
    ]

  note-objective-headings:
    entries: [Objetivo, 'O:']

  body-headings:
    entries: [
      'General:', 'Estado general:', 'Piel:', 'Piel y mucosas:', 'Cabeza:', 'Cuello:', 'Cabeza y cuello:', 'CyC:', 'ORL:',
      'Orofaringe:', 'Tórax:', 'Corazón:', 'Cardiovascular:', 'Cardiopulmonar:', 'Pulmones:', 'Pulmonar:',
      'Respiratorio:', 'Auscultación:', 'Auscultación cardíaca:', 'Auscultación pulmonar:',
      'Auscultación cardiopulmonar:', 'AC:', 'ACP:', 'ACR:', 'Abdomen:', 'Abd:', 'Digestivo:', 'Genitourinario:',
      'Tacto rectal:', 'Extremidades:', 'Miembros inferiores:', 'EEII:', 'MMII:', 'Locomotor:', 'Neurológico:', 'Neuro:',
      'NRL:', 'Inspección:', 'Palpación:',
    ]

  note-results-headings:
    entries: [
      Pruebas complementarias, Exploraciones complementarias, Exámenes complementarios, Estudios complementarios,
      Datos complementarios, Resumen de pruebas complementarias, Pruebas diagnósticas, Pruebas de laboratorio,
      Pruebas de imagen, Pruebas realizadas, 'Pruebas:', Exámenes de laboratorio, Exámenes auxiliares, 'Exámenes:',
      Estudios de laboratorio, Estudios de imagen, Estudios de gabinete, 'Estudios:', Datos de laboratorio,
      Resultados de laboratorio, Resultados de pruebas, Resultados, 'Resultado:', Hallazgos, Laboratorio, Laboratorios,
      Paraclínicos, Analítica, Analíticas, Analítica de sangre, Analítica sanguínea, Análisis de sangre, Radiología,
      'Imagen:', 'Imágenes:', Descripción macroscópica, Descripción microscópica, PPCC, EECC,
    ]

  test-headings:
    entries: [
      ECG, 'EKG:', 'Electrocardiograma:', 'EEG:', 'Ecocardiograma:', 'Ecografía:', 'Eco:', 'Radiografía:', 'Rx:', 'TAC:',
      'TC:', 'RM:', 'RMN:', 'Resonancia magnética:', 'Espirometría:', 'Hemograma:', 'Bioquímica:', 'Coagulación:',
      'Gasometría:', 'Gasometría arterial:', 'Orina:', 'Sedimento de orina:', 'Sistemático de orina:', 'Urocultivo:',
      'Hemocultivos:', 'Microbiología:', 'Serología:', 'Serologías:', 'Biopsia:', Anatomía patológica,
    ]

  diagnoses-headings:
    entries: [
      Diagnóstico, Diagnósticos, Diagnóstico diferencial, Diagnóstico presuntivo, Diagnóstico de presunción,
      Diagnóstico de sospecha, Diagnóstico provisional, Diagnóstico preoperatorio, Diagnóstico postoperatorio,
      Diagnóstico anatomopatológico, Juicio clínico, Juicio diagnóstico, Orientación diagnóstica, Sospecha diagnóstica,
      Hipótesis diagnóstica, Lista de problemas, 'Problemas:', 'JC:', 'J.C.:', 'JD:', 'Dx:', 'Dg:',
    ]

  assessment-headings:
    entries: [
      Valoración, Evaluación, Impresión, Impresión diagnóstica, Apreciación, 'Análisis:', Análisis y plan,
      Valoración y plan, Evaluación y plan, Conclusión, Conclusiones, En resumen, 'Imp:', 'IDx:',
    ]

  note-assessment-headings:
    entries: ['A:']

  study-conclusions-headings:
    entries: [Conclusión, Conclusiones]
    examples:
      - text: "MÉTODOS: Contamos.\nCONCLUSIÓN: Las alfombras importan."
        sections: {alfombras: conclusions}

  plan-headings:
    entries: [
      Plan, Plan terapéutico, Plan de tratamiento, Plan de actuación, Plan de manejo, Plan de cuidados, Plan de trabajo,
      Plan de seguimiento, Plan diagnóstico, Plan a seguir, Plan y tratamiento, Tratamiento y plan, Conducta,
      Conducta a seguir, Actitud, Actitud terapéutica, 'Manejo:', Recomendaciones, Recomendación,
      Tratamiento y recomendaciones, Indicaciones, Instrucciones, Seguimiento,
    ]

  note-plan-headings:
    entries: ['P:']

  plan-part-headings:
    entries: ['Control:', 'Controles:', 'Revisión:', 'Revisiones:', 'Citas:', Próxima cita, 'Dieta:', 'Destino:']

  course-headings:
    entries: [
      Evolución, Evolución y comentarios, Evolución y curso clínico, Evolución y tratamiento, Tratamiento y evolución,
      Evolución hospitalaria, Evolución intrahospitalaria, Evolución durante el ingreso,
      Evolución durante la hospitalización, Evolución postoperatoria, Resumen de evolución, Curso clínico,
      Curso evolutivo, Curso hospitalario, Evolutivo, Epicrisis,
    ]

  procedure-headings:
    entries: [
      Procedimiento, Procedimientos, Procedimiento quirúrgico, Procedimientos quirúrgicos, Descripción del procedimiento,
      Intervención, Intervención quirúrgica, Descripción de la intervención, Cirugía realizada, 'Cirugía:', Operación,
      Técnica, Técnica quirúrgica, Protocolo quirúrgico,
    ]

  procedure-part-headings:
    entries: ['Anestesia:', 'Sedación:', 'Abordaje:', 'Cierre:', 'Drenajes:', 'Sangrado:', 'Complicaciones:']

  not-headings:
    entries: ['Nota:', 'Aviso:', 'Importante:', 'Ojo:']
    examples:
      - text: "Plan: reposo\n\nNOTA:\nsangrado"
        sections: {sangrado: plan}

  note-other-headings:
    entries: [Atentamente, Un cordial saludo, Saludos cordiales, 'Fdo:', 'Firma:', 'Firmado:', 'Fecha de nacimiento:', 'NHC:']
