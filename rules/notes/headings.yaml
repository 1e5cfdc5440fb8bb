# The kinds of a note's sections, and how they nest. Each language adds the words to these lists.
repositories:
  complaint-headings:
    heading: {kind: complaint, holds: nothing}

  present-illness-headings:
    heading: present-illness

  past-history-headings:
    heading: {kind: past-history, holds: items}

  family-history-headings:
    heading: family-history

  social-history-headings:
    heading: social-history

  medications-headings:
    heading: {kind: medications, holds: nothing}

  allergies-headings:
    heading: {kind: allergies, holds: nothing}

  systems-review-headings:
    heading: systems-review

  vital-signs-headings:
    heading: {kind: vital-signs, under: examination, holds: nothing}

  examination-headings:
    heading: examination

  note-results-headings:
    heading: results

  diagnoses-headings:
    heading: {kind: diagnoses, holds: items}

  assessment-headings:
    heading: {kind: assessment, holds: items}

  plan-headings:
    heading: {kind: plan, holds: items}

  course-headings:
    heading: {kind: course, holds: items}

  procedure-headings:
    heading: {kind: procedure, holds: items}

  # The words of the lists below mean different things in different places.

  body-headings:
    description: Parts of the body. They divide many sections, and after the vital signs they open the examination.
    heading:
      kind: examination
      part-of: [examination, systems-review, past-history, family-history, results, diagnoses, assessment, plan, course,
                procedure]
      after: [vital-signs, examination]

  symptom-part-headings:
    description: What is said of a complaint, such as "Onset".
    heading: {part-of: [complaint, present-illness]}

  measure-headings:
    description: Single vital signs.
    heading: {part-of: [vital-signs, examination]}

  test-headings:
    description: Single tests. In a plan they are ordered, and elsewhere reported.
    heading: {kind: results, part-of: [results, past-history, plan, course]}

  habit-headings:
    description: Parts of a social history that may also stand alone.
    heading: {kind: social-history, under: past-history, part-of: [social-history, diagnoses, assessment, plan, course]}

  relative-headings:
    description: Members of a family.
    heading: {part-of: [family-history, social-history]}

  past-history-part-headings:
    description: Such as "Surgical", which names a part of the past history only inside it.
    heading: {part-of: [past-history, family-history]}

  family-part-headings:
    description: Such as "Family", which names the family history only among other histories.
    heading: {kind: family-history, under: past-history, part-of: social-history, after: [present-illness, past-history]}

  drug-part-headings:
    description: What is said of a drug or an allergy.
    heading: {part-of: [allergies, medications]}

  allergen-headings:
    description: Such as "Medication", which may open the allergies.
    heading: {first-in: allergies}

  result-part-headings:
    description: Values that are written like a short heading, as "pH" is.
    heading: {part-of: results}

  problem-headings:
    description: Illnesses that are written like a short heading, as "PE" is.
    heading: {part-of: [assessment, plan]}

  plan-part-headings:
    description: Parts of a plan that may also stand alone at a note's end.
    heading:
      kind: plan
      part-of: [plan, social-history, present-illness]
      after: [diagnoses, assessment, plan, course, procedure]

  procedure-part-headings:
    description: Parts of the report of an operation.
    heading: {part-of: procedure}

  late-complaint-headings:
    description: Such as "Indication", which may also be said of a drug, a test or an operation.
    heading: {kind: complaint, part-of: [medications, plan], holds: nothing}

  note-background-headings:
    description: An article's background, which in a note is the past history.
    heading: {kind: past-history, after: [complaint, present-illness, diagnoses], holds: items}

  note-objective-headings:
    description: The O of a SOAP note.
    heading: {kind: examination, after: [complaint, present-illness, past-history, medications]}

  note-assessment-headings:
    description: The A of a SOAP note.
    heading: {kind: assessment, after: [present-illness, examination, vital-signs], holds: items}

  note-plan-headings:
    description: The P of a SOAP note.
    heading: {kind: plan, part-of: vital-signs, after: assessment, holds: items}

  study-conclusions-headings:
    description: They head a note's assessment, but after methods an article's conclusions.
    heading: {kind: conclusions, after: [background, objective, methods], holds: headings}

  note-other-headings:
    description: They have no kind, but they end the section before them.
    heading: none

  copy-headings:
    description: They name who gets a copy of a letter, and count only in the letter case given.
    ignore-case: no
    heading: {kind: none, after: [medications, diagnoses, assessment, plan, course]}
