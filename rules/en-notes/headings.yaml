# The headings of notes and letters. One that is written with a colon counts only with one, or with a dash.
# notes/headings.yaml says where each list counts.
examples:
  - text: "Current medications on admission: none"
    sections: {none: medications}

repositories:
  heading-qualifiers:
    entries: [
      active, additional, admission, admitting, arrival, baseline, clinical, complete, current, discharge, final, focused,
      full, further, home, initial, inpatient, known, last, latest, list, new, notable, ongoing, other, outpatient,
      patient, "patient's", pertinent, postoperative, preoperative, presentation, prior, recent, regular, relevant,
      repeat, significant, today, "today's", transfer, updated, usual, visit, continued, cont., adm.,
      # As in "CT head" and "Abdominal examination".
      abdomen, abdominal, brain, chest, head, left, neck, pelvic, pelvis, right, spine, thorax,
    ]

  complaint-headings:
    entries: [
      Chief complaint, Chief complaints, Chief concern, Chief concerns, Presenting complaint, Presenting complaints,
      Presenting problem, Presenting problems, Presenting concern, Presenting symptoms, Main complaint,
      Primary complaint, 'Complaint:', 'Complaints:', 'CC:', 'C/C:', 'PC:', 'P/C:', 'C/O:', 'RFV:', 'RFA:',
      Reason for visit, Reason for admission, Reason for consultation, Reason for consult, Reason for referral,
      Reason for attendance, Reason for encounter, Reason for presentation, Reason for hospitalization,
      Reason for hospitalisation, Reason for evaluation, Reason for exam, Reason for examination, Reason for study,
      Reason for contact, Reason for call, Reason for transfer, Reason for appointment, Referral reason, Visit reason,
      Purpose of visit, Chief complaint/reason for visit, Clinical question,
    ]
    examples:
      - text: "Seen today.\n\nCHIEF COMPLAINT:\nSore knee."
        sections: {Seen: none, Sore: complaint}

  late-complaint-headings:
    entries: [Indication, Indications, Indication for procedure, Indications for procedure, Indication for surgery,
              Indications for surgery, Indications for operation]
    examples:
      - text: "Indication: chest pain\nMeds: warfarin\nIndication: AF"
        sections: {chest: complaint, AF: medications}

  present-illness-headings:
    entries: [
      History of present illness, History of presenting illness, History of presenting complaint,
      History of present complaint, History of presenting problem, History of current illness, History of illness,
      History of complaint, History of present condition, History of injury, Present illness, Presenting illness,
      Current illness, Presenting history, Present history, Interval history, Interim history, Interval events,
      Overnight events, 24 hour events, History, 'Hx:', HPI, HPC, HOPC, HOPI, HxPC, Hx of present illness, CC/HPI, HPI/CC,
      PC/HPC, Subjective, 'Subj:', 'S:', 'Symptoms:', 'Presentation:', 'Situation:', Clinical details,
      Clinical information, Collateral history, Mechanism of injury,
    ]
    examples:
      - text: "HPI: She fell. Her family history is unknown. The plan was explained."
        sections: {fell: present-illness, unknown: present-illness, explained: present-illness}
    counterexamples:
      - History of falls since March.

  past-history-headings:
    entries: [
      Past medical history, Past history, Medical history, Previous medical history, Previous history, Prior history,
      Past surgical history, Surgical history, Previous surgical history, Past medical and surgical history,
      Past medical/surgical history, Medical and surgical history, Medical/surgical history, Past medical hx, Medical hx,
      'Past medical, family and social history', 'Past medical, surgical, family and social history', PFSH,
      Past med hx, Med hx, Past hx, Surgical hx, Past surgical hx, Surg hx, PMH, PMHx, PMedHx, PHx, MHx, MedHx, PSH, PSHx,
      SurgHx, PMSH, PMSHx, PM hx, 'PH:', Past illnesses, Previous illnesses, Childhood illnesses, Past surgeries,
      Previous surgeries, Prior surgeries, 'Surgeries:', Previous operations, Past operations, Past procedures,
      Previous admissions, Hospitalizations, Hospitalisations, Comorbidities, Co-morbidities, Chronic conditions,
      Medical conditions, Medical background, Background history, Past psychiatric history, Psychiatric history,
      Past psych history, Psych hx, PPHx, Obstetric history, Past obstetric history, Obstetrical history, OB history,
      OB hx, ObHx, Gynecologic history, Gynecological history, Gynaecological history, Gyn history, Gynae history,
      Gyn hx, GynHx, OB/GYN history, Obstetric and gynaecological history, Menstrual history, Birth history,
      Perinatal history, Prenatal history, Developmental history, Oncologic history, Oncological history,
      Oncology history, Cardiac history, Ocular history, Past ocular history, Dental history, Anesthetic history,
      Anaesthetic history, Immunizations, Immunisations, Immunization history, Immunisation history, Vaccinations,
      Vaccination history, 'Risk factors:', Cardiac risk factors, Cardiovascular risk factors,
    ]
    examples:
      - text: "pmhx - asthma\nPSH appendix out"
        sections: {asthma: past-history, appendix: past-history}
    counterexamples:
      - No PMH of note.

  note-background-headings:
    entries: [Background, 'BG:', 'B/G:']
    examples:
      - text: "PC: cough\nBackground: asthma"
        sections: {asthma: past-history}

  family-history-headings:
    entries: [
      Family history, Family medical history, Past family history, Family psychiatric history, Family health history,
      Familial history, Family and social history, Family/social history,
      Family hx, Fam hx, F hx, FamHx, FHx, FMH, FMHx, FH, 'F/H:',
    ]
    examples:
      - text: "FHx: mother had gout"
        sections: {gout: family-history}

  social-history-headings:
    entries: [
      Social history, Personal history, Personal and social history, Social and personal history, Psychosocial history,
      Past social history, Social background, Social circumstances, Social situation, Social hx, Soc hx, S hx, SocHx, SHx, SH,
      'S/H:', Occupational history, Work history, Smoking history, Tobacco history, Alcohol history,
      Drug and alcohol history, Substance use history, Substance abuse history, Sexual history, Travel history,
      Forensic history, Social and family history, Social/family history, Social determinants of health, Health habits,
    ]
    examples:
      - text: "SH lives alone"
        sections: {alone: social-history}

  medications-headings:
    entries: [
      Medications, Medication, Meds, Medicines, Medication history, Drug history, Drug hx, Medication reconciliation,
      Medication changes, Changes to medication, Changes to medications, Medications prior to admission,
      Medications at time of discharge, Medications administered, Medications given, Medications prescribed,
      Medications started, Medications stopped, Preadmission medications, Pre-admission medications,
      Present medications, Prescribed medications, Scheduled medications, Scheduled meds, PRN medications, PRN meds,
      Hospital medications, Take-home medications, OTC medications, Over-the-counter medications,
      Concomitant medications, Long-term medications, Discontinued medications, Prescriptions, 'Prescription:',
      Current drugs, Regular drugs, Discharge drugs, Drugs on admission, Drugs on discharge, Current treatment,
      Current therapy, 'Drugs:', 'Infusions:', DHx, DH, 'D/H:', 'Rx:', 'TTO:', 'TTOs:', 'TTA:', D hx, D/C meds,
      D/C medications,
    ]
    examples:
      - text: "Medications on admission\n1. Ramipril 5 mg\n2. Aspirin 75 mg"
        sections: {Aspirin: medications}
    counterexamples:
      - Medications were reviewed.

  allergies-headings:
    entries: [
      Allergies, Allergy, Drug allergies, Drug allergy, Medication allergies, Medication allergy, Food allergies,
      Allergy history, Allergy status, Allergy information, Allergies and adverse reactions, Allergies and intolerances,
      Allergies/adverse drug reactions, Adverse reactions, Adverse drug reactions, Intolerances, Drug intolerances,
      'Sensitivities:', Drug sensitivities, Allergens, 'Allergic to:', 'ADR:', 'ADRs:', 'All:', 'Allg:', 'Allerg:',
    ]
    examples:
      - text: "MEDICATIONS: Aspirin. ALLERGIES: Penicillin."
        sections: {Aspirin: medications, Penicillin: allergies}

  systems-review-headings:
    entries: [
      Review of systems, Review of system, Review of symptoms, Systems review, System review, Systemic review,
      Systems enquiry, Systemic enquiry, Systems inquiry, Systemic inquiry, Functional enquiry, Functional inquiry,
      ROS, 'S/E:', 'S/R:',
    ]
    examples:
      - text: "REVIEW OF SYSTEMS:\nCARDIOVASCULAR: No pain.\nRESPIRATORY: No cough."
        sections: {cough: systems-review}

  vital-signs-headings:
    entries: [
      Vital signs, Vital sign, Vitals, 'Vits:', 'Vit:', 'VS:', 'V/S:', Obs, Observations, Vital parameters,
      Triage vitals, Most recent vitals, Vital signs and measurements,
    ]
    examples:
      - text: "Exam:\nVitals: stable\nLungs: clear"
        sections: {stable: vital-signs, clear: examination}

  examination-headings:
    entries: [
      Physical examination, Physical exam, Examination, Exam, On examination, On exam, Physical findings,
      Examination findings, Exam findings, Findings on examination, Clinical findings, Objective findings,
      Physical examination findings, Physical assessment, 'Physical:', O/E, OE, 'PE:', 'P/E:', PEx, 'Ex:', 'Px:',
      Mental status examination, Mental status exam, Mental state examination, Mental state exam, MSE,
      Neurological examination, Neurologic examination, Neurological exam, Neurologic exam, Neuro exam,
      Cardiovascular examination, Respiratory examination, Musculoskeletal examination, Systemic examination,
      Local examination, Rectal examination, Rectal exam, Vaginal examination, Speculum examination, Breast examination,
      Breast exam, Skin examination, Skin exam, Eye examination, Eye exam, Primary survey, Secondary survey,
      Phys exam, Vitals and exam, Vitals and examination, Vital signs and physical examination,
    ]
    examples:
      - text: "Cough for a week\nO/E chest clear"
        sections: {Cough: none, clear: examination}
    counterexamples:
      - On examination she was well.

  note-objective-headings:
    entries: [Objective, 'Obj:', 'O:']
    examples:
      - text: "S: cough\nO: wheeze\nA: asthma\nP: inhaler"
        sections: {cough: present-illness, wheeze: examination, asthma: assessment, inhaler: plan}

  note-results-headings:
    entries: [
      Results, 'Result:', Findings, Test results, Investigations, Investigation results, Results of investigations,
      Labs, 'Lab:', Lab results, Lab data, Lab values, Lab work, Labwork, Lab findings, Lab studies, Lab tests,
      Laboratory, Laboratories, Laboratory data, Laboratory results, Laboratory studies, Laboratory findings,
      Laboratory values, Laboratory tests, Laboratory investigations, Laboratory evaluation, Laboratory examination,
      Laboratory and imaging data, Laboratory and diagnostic data, Blood results, Blood test results, 'Data:',
      Diagnostic data, Diagnostic studies, Diagnostic tests, Diagnostic testing, Diagnostic results, Diagnostic imaging,
      Diagnostic findings, Diagnostics, 'Studies:', Ancillary data, Ancillary studies, Imaging, Imaging studies,
      Imaging results, Imaging findings, Radiology, Radiology results, Radiologic studies, Radiological findings,
      Radiographic studies, Pathology results, Pending results, Gross description, Macroscopic description,
      Microscopic description, Microscopic examination, 'Invx:', Results/data,
    ]
    examples:
      - text: "Labs and imaging (12/03): Hb 9.1"
        sections: {Hb: results}

  diagnoses-headings:
    entries: [
      Diagnosis, Diagnoses, 'Dx:', 'Diag:', Working diagnosis, Provisional diagnosis, Presumptive diagnosis,
      Differential diagnosis, Differential diagnoses, 'Differential:', Differentials, DDx, 'D/D:', Pre-op diagnosis,
      Post-op diagnosis, Preop diagnosis, Postop diagnosis, Pre-operative diagnosis, Post-operative diagnosis,
      Preprocedure diagnosis, Postprocedure diagnosis, Pathologic diagnosis, Pathological diagnosis,
      Histological diagnosis, Associated diagnoses, Encounter diagnoses, Diagnosis at time of discharge, Problem list,
      Problems, 'Problem:', Medical problems, Hospital problems, Active issues, D/C diagnosis, D/C diagnoses, D/C dx,
    ]
    examples:
      - text: "DISCHARGE DIAGNOSES\n1. Pneumonia\n2. Allergy: pollen"
        sections: {Pneumonia: diagnoses, pollen: diagnoses}

  assessment-headings:
    entries: [
      Assessment, Assessments, Impression, Impressions, IMP, 'Impr:', 'Assess:', 'Ax:', Assessment and plan,
      Assessment/plan, Assessment and plans, Assessment and recommendations, Impression and plan, Impression/plan,
      Impression and recommendations, Impression/recommendations, Impression/report/plan, Summary and plan, A/P, A&P,
      Imp/plan, Diagnostic impression, Medical decision making, MDM, Formulation, 'Opinion:', Clinical summary,
      'Summary:', Conclusion, Conclusions, 'Asmt:', Impression/diagnosis, Diagnosis/impression, Assessment/diagnosis,
      Diagnosis/assessment, Diagnosis and plan, Discussion/summary,
    ]
    examples:
      - text: "Imp: ? UTI"
        sections: {UTI: assessment}

  note-assessment-headings:
    entries: ['A:']
    examples:
      - text: "S: cough\nA: asthma"
        sections: {asthma: assessment}
    counterexamples:
      - "Q: Does it hurt?\nA: No."

  study-conclusions-headings:
    entries: [Conclusion, Conclusions]
    examples:
      - text: "METHODS: We counted. CONCLUSION: Rugs matter."
        sections: {Rugs: conclusions}

  plan-headings:
    entries: [
      Plan, Plans, Plan of care, Care plan, Treatment plan, Plan of treatment, Management plan, Plan of management,
      Action plan, Plan of action, Follow-up plan, Follow-up plans, Management, 'Mx:', 'Mgmt:', 'Treatment:', 'Tx:',
      Recommendations, Recommendation, Recs, Treatment recommendations, Next steps, Discharge instructions,
      Patient instructions, Follow-up instructions, Followup instructions, Follow-up appointments, Follow-up care,
      Follow-up arrangements, Actions for GP, GP actions, Advice to GP,
    ]
    examples:
      - text: "**Plan**\n1. Medications: as before\n2. Rest"
        sections: {before: plan, Rest: plan}
    counterexamples:
      - Plan to review next week.

  note-plan-headings:
    entries: ['P:']
    examples:
      - text: "Imp: asthma\nP: inhaler"
        sections: {inhaler: plan}

  course-headings:
    entries: [
      Hospital course, Course in hospital, Course, Clinical course, Hospital course by problem,
      Hospital course by system, Hospital course by systems, Summary of hospital course, Course of treatment,
      Course of illness, Course of stay, Course during admission, Emergency department course, Emergency room course,
      ED course, ER course, ICU course, MICU course, Post-op course, Hospital stay, Summary of stay,
      Summary of hospital stay, Summary of admission, Hospital summary, Inpatient management, Treatment and progress,
      Management and progress, 'Progress:', Progress in hospital, Clinical progress, Clinical narrative,
    ]
    examples:
      - text: "Brief Hospital Course:\nShe improved.\n\n# Anemia: Iron was given."
        sections: {improved: course, Iron: course}

  procedure-headings:
    entries: [
      Procedure, Procedures, Procedure performed, Procedures performed, Operation, Operations, Operation performed,
      Operations performed, Operations and procedures, Operative procedure, Operative procedures, Surgical procedure,
      Surgical procedures, Surgery performed, Invasive procedures, Major surgical or invasive procedure,
      Name of procedure, Name of operation, Title of operation, Description of procedure, Description of operation,
      Procedure description, Procedure in detail, Details of procedure, Details of operation, Procedure details,
      Operation details, Operative details, Procedure note, Operative note, Operation note, Operative technique,
      Surgical technique, Technique, Operative findings, Operative report,
    ]
    examples:
      - text: "PROCEDURE PERFORMED: Appendectomy."
        sections: {Appendectomy: procedure}

  note-other-headings:
    entries: [
      Condition on discharge, Condition at discharge, Discharge condition, Code status, Advance directives, Addendum,
      Attestation, 'Comparison:', 'Signature:', 'Signed:', 'Signed by:', 'Electronically signed by:', 'Dictated by:',
      'Attending:', 'Attending physician:', 'Surgeon:', 'Copy to:', 'Copies to:', 'Date of birth:', 'DOB:', 'MRN:',
      'Patient name:', 'Next of kin:', Yours sincerely, Yours faithfully, Sincerely, Kind regards, Best regards,
      Best wishes, Prognosis, 'Time spent:', Billing, Insurance, Emergency contact, 'Referring physician:',
      'Primary care physician:', Demographics, Discharge summary, Transfer summary, Visit summary, Patient summary,
    ]
    examples:
      - text: "Plan: rest\n\nYours sincerely,\nDr Ng"
        sections: {Ng: none}

  copy-headings:
    entries: ['cc:', 'Cc:']
    examples:
      - text: "Plan: rest\ncc: Dr Ng"
        sections: {Ng: none}
