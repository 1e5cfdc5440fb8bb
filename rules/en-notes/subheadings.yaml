# Headings that mostly stand inside a section. notes/headings.yaml says where each list counts.
repositories:
  symptom-part-headings:
    entries: [
      'Onset:', 'Duration:', 'Location:', 'Site:', 'Character:', 'Quality:', 'Radiation:', 'Severity:', 'Timing:',
      'Associated symptoms:', 'Aggravating factors:', 'Relieving factors:', 'Modifying factors:',
    ]
    examples:
      - text: "CC: cough\nDuration: three days"
        sections: {days: complaint}

  past-history-part-headings:
    entries: ['Medical:', 'Surgical:', 'Obstetric:', 'Gynecologic:', 'Childhood:', 'Adult:', 'Illnesses:', 'Operations:']
    examples:
      - text: "PAST HISTORY: as below\nSURGICAL: hernia repair"
        sections: {hernia: past-history}

  family-part-headings:
    entries: ['Family:']
    examples:
      - text: "PMH: asthma\nFamily: gout"
        sections: {gout: family-history}

  relative-headings:
    entries: [
      'Mother:', 'Father:', 'Parents:', 'Brother:', 'Brothers:', 'Sister:', 'Sisters:', 'Siblings:', 'Son:', 'Daughter:',
      'Children:', 'Grandmother:', 'Grandfather:', 'Maternal grandmother:', 'Maternal grandfather:',
      'Paternal grandmother:', 'Paternal grandfather:', 'Aunt:', 'Uncle:', 'Maternal:', 'Paternal:', 'Spouse:',
    ]
    examples:
      - text: "FAMILY HISTORY: as below\nMOTHER: gout"
        sections: {gout: family-history}

  habit-headings:
    entries: [
      'Social:', 'Soc:', 'Habits:', 'Lifestyle:', 'Smoking:', 'Smoking status:', 'Smoker:', 'Tobacco:', 'Tobacco use:',
      'Alcohol:', 'Alcohol use:', 'Alcohol intake:', 'EtOH:', 'Drug use:', 'Illicit drugs:', 'Illicit drug use:',
      'Illicits:', 'Recreational drugs:', 'Substance use:', 'Substance abuse:', 'Occupation:', 'Employment:',
      'Living situation:', 'Living arrangements:',
    ]
    examples:
      - text: "Meds: none\nSmoking: never\nPlan: rest\nAlcohol: cut down"
        sections: {never: social-history, cut: plan}

  drug-part-headings:
    entries: [
      'Dose:', 'Route:', 'Frequency:', 'Sig:', 'Disp:', 'Dispense:', 'Quantity:', 'Refills:', 'Duration:', 'PRN:',
      'Reaction:', 'Reactions:', 'Severity:', 'Drug:', 'Food:', 'Foods:', 'Environmental:', 'Latex:', 'Contrast:',
    ]
    examples:
      - text: "Allergies: penicillin\nReaction: hives"
        sections: {hives: allergies}

  allergen-headings:
    entries: ['Medication:', 'Medications:', 'Medicines:', 'Drugs:']
    examples:
      - text: "ALLERGIES\nMedication: penicillin\nFood: eggs\nMedications: aspirin"
        sections: {penicillin: allergies, eggs: allergies, aspirin: medications}

  measure-headings:
    entries: [
      'BP:', 'Blood pressure:', 'HR:', 'Heart rate:', 'Pulse:', 'RR:', 'Respiratory rate:', 'Resp rate:',
      'Respirations:', 'T:', 'Temp:', 'Temperature:', 'Tmax:', 'SpO2:', 'SaO2:', 'Sats:', 'O2 sat:', 'O2 sats:',
      'Oxygen saturation:', 'Pulse ox:', 'Weight:', 'Wt:', 'Height:', 'Ht:', 'BMI:', 'Pain score:', 'GCS:', 'I/O:',
      'Pain:', 'Glucose:', 'Blood glucose:', 'Head circumference:', 'Urine output:',
    ]
    examples:
      - text: "Vitals: afebrile\nPulse: 80"
        sections: {'80': vital-signs}

  body-headings:
    entries: [
      'General:', 'Gen:', 'General appearance:', 'Appearance:', 'Constitutional:', 'Const:', HEENT, 'Head:',
      'Head and neck:', 'Eyes:', 'Ears:', 'Nose:', 'Mouth:', 'Throat:', 'Oropharynx:', 'ENT:', 'ENMT:', 'HENT:',
      'Ears, nose and throat:', 'Ears, nose, mouth and throat:', 'Neck:', 'Thyroid:', 'Chest:', 'Lungs:', 'Lung:',
      'Respiratory:', 'Resp:', 'RS:', 'Pulmonary:', 'Pulm:', 'Heart:', 'Cardiac:', 'Cardiovascular:', 'Cardio:', 'Card:',
      'Cor:', 'CV:', 'CVS:', 'Vascular:', 'Pulses:', 'Breast:', 'Breasts:', 'Abdomen:', 'Abdominal:', 'Abd:', 'Abdo:',
      'Gastrointestinal:', 'GI:', 'FEN:', 'Genitourinary:', 'GU:', 'Genitalia:', 'Renal:', 'Pelvic:', 'Pelvis:',
      'Rectal:', 'Back:', 'Spine:', 'Extremities:', 'Extremity:', 'Ext:', 'Extr:', 'Upper extremities:',
      'Lower extremities:', 'Limbs:', 'Upper limbs:', 'Lower limbs:', 'Musculoskeletal:', 'MSK:', 'Joints:', 'Skin:',
      'Integumentary:', 'Dermatologic:', 'Derm:', 'Wound:', 'Incision:', 'Lymph:', 'Lymph nodes:', 'Lymphatic:',
      'Lymphatics:', 'Nodes:', 'Hematologic:', 'Haematological:', 'Heme:', 'Hematologic/lymphatic:', 'Endocrine:',
      'Endo:', 'Immunologic:', 'Allergic/immunologic:', 'Allergy/immunology:', 'Neurologic:', 'Neurological:', 'Neuro:',
      'CNS:', 'Mental status:', 'Mental state:', 'Cranial nerves:', 'Motor:', 'Sensory:', 'Sensation:', 'Reflexes:',
      'Coordination:', 'Gait:', 'Psychiatric:', 'Psych:', 'Mood:', 'Affect:', 'Speech:', 'Inspection:', 'Palpation:',
      'Percussion:', 'Auscultation:', 'Face:', 'Scalp:', 'Eye:', 'Ear:', 'Pupils:', 'Shoulder:', 'Arm:', 'Arms:', 'Elbow:',
      'Wrist:', 'Hand:', 'Hands:', 'Hip:', 'Hips:', 'Leg:', 'Legs:', 'Knee:', 'Knees:', 'Ankle:', 'Foot:', 'Feet:',
      'Lower extremity:', 'Upper extremity:', 'Peripheral vascular:', 'Range of motion:', 'Strength:', 'Prostate:',
    ]
    examples:
      - text: "PHYSICAL EXAM: Alert.\nLUNGS: Clear.\nPLAN:\nRESPIRATORY: Wean oxygen."
        sections: {Clear: examination, Wean: plan}

  test-headings:
    entries: [
      'Ix:', 'Tests:', 'Workup:', 'Work-up:', Bloods, 'Blood tests:', 'Blood work:', 'Bloodwork:', 'CBC:', 'FBC:', 'BMP:',
      'CMP:', 'U&E:', 'U&Es:', 'LFT:', 'LFTs:', 'TFTs:', 'ABG:', 'VBG:', 'Blood gas:', 'Chemistry:', 'Biochemistry:',
      'Coags:', 'UA:', 'Urinalysis:', 'Urine dip:', 'Microbiology:', 'Micro:', 'Cultures:', 'Blood cultures:',
      'Urine culture:', 'Serology:', 'Pathology:', 'Histology:', 'Histopathology:', 'Cytology:', 'ECG:', 'EKG:',
      'Electrocardiogram:', 'Echo:', 'Echocardiogram:', 'Echocardiography:', 'TTE:', 'EEG:', 'CXR:', 'AXR:', 'XR:',
      'X-ray:', 'X-rays:', 'Xray:', 'Radiograph:', 'Radiographs:', 'CT:', 'CT scan:', 'CTA:', 'CTPA:', 'MRI:',
      'Ultrasound:', 'USS:', 'Spirometry:', 'PFTs:',
    ]
    examples:
      - text: "O/E: crackles\nCT chest: effusion\nPlan:\nECG: tomorrow"
        sections: {effusion: results, tomorrow: plan}

  result-part-headings:
    entries: ['pH:']
    examples:
      - text: "Labs:\npH: 7.35"
        sections: {'7.35': results}

  problem-headings:
    entries: ['PE:']
    examples:
      - text: "Assessment:\nPE: on heparin"
        sections: {heparin: assessment}

  plan-part-headings:
    entries: [
      Follow-up, Followup, 'F/U:', 'FU:', Disposition, 'Dispo:', 'Instructions:', 'Advice:', 'Orders:', 'Referrals:',
      'Referral:', 'Diet:', 'Activity:', 'Education:', 'Counseling:', 'Counselling:', 'Wound care:', 'Prophylaxis:',
      'DVT prophylaxis:', 'PPx:', 'Monitoring:', 'Goals:', 'Actions:', Return precautions, Safety netting, 'Safety net:',
    ]
    examples:
      - text: "Diagnosis: gout\nFollow up: two weeks"
        sections: {weeks: plan}

  procedure-part-headings:
    entries: [
      'Anesthesia:', 'Anaesthesia:', 'Anaesthetic:', 'Sedation:', 'Consent:', 'Position:', 'Closure:', 'Drains:',
      'Implants:', 'Specimen:', 'Specimens:', 'Estimated blood loss:', 'Blood loss:', 'EBL:', 'Fluids:',
      'Complications:', 'Operative findings:',
    ]
    examples:
      - text: "PROCEDURE: Appendectomy.\nANESTHESIA: General."
        sections: {General: procedure}
