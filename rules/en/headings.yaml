# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "Results\n\nPatients\n\nTwelve fell."
    sections: {Twelve: results}
  - text: "Aims of study: To count.\nMain results and tables: Twelve fell.\nOUR VIEW: Few.\nSTAFF SAID: No more."
    sections: {count: objective, Twelve: results, more: results}

patterns:
  heading-number-word: '§ | Section | SECTION | Chapter | CHAPTER | Part | PART'

repositories:
  heading-qualifiers:
    entries: [brief, detailed, general, key, main, major, overall, principal, primary, secondary, study, supplementary]

  heading-joiners:
    entries: [and]

  heading-links:
    entries: [
      a, an, the, and, or, as, at, by, for, from, in, into, of, 'on', to, with, about, under, per, upon, during, this, your,
    ]

  heading-clause-words:
    entries: [
      see, but, if, that, than, she, he, we, they, it, you, his, her, its, their, our, my, these, any, some, 'no', not,
    ]

  heading-verbs:
    entries: [is, are, was, were, be, has, have, had, says, said, shows, showed, include, includes]

  background-headings:
    entries: [
      Background, Backgrounds, Introduction, 'Context:', 'Rationale:', 'Importance:', 'Motivation:',
      Background and aim, Background and aims, Background and objective, Background and objectives,
      Background and purpose, Background and rationale, Background and significance, Background and study aims,
      Background context, Background data, Background information, Summary of background data,
      Introduction and aim, Introduction and aims, Introduction and background, Introduction and hypothesis,
      Introduction and objective, Introduction and objectives, Literature review, Review of the literature,
      Related work, Previous work, Theoretical background, Statement of problem, Problem statement,
      What is known, What is already known, What is already known on this topic, Ethnopharmacological relevance,
    ]
    examples:
      - text: "1. Introduction\n\nYeast ages."
        sections: {Yeast: background}

  objective-headings:
    entries: [
      Objective, Objectives, Aim, Aims, Purpose, 'Purposes:', 'Goal:', 'Goals:', 'Hypothesis:', 'Hypotheses:',
      Aim of the study, Aims of the study, Aim of this study, Aims and objectives, Aims and background,
      Aims/hypothesis, Purpose of review, Purpose of the review, Purpose of the study, Purpose of investigation,
      Rationale and objectives, Research question, Research questions, Study question, Specific aims,
      Objectives/hypothesis, Objective and background, Context and objective, Goals of work, 'Object:',
      Scope of review,
    ]
    examples:
      - text: "AIM: To count falls."
        sections: {count: objective}

  methods-headings:
    entries: [
      Methods, Method, Methodology, Materials and methods, Material and methods, Material and method,
      Materials and method, Methods and materials, Methods and material, Patients and methods, Patients and method,
      Subjects and methods, Participants and methods, Animals and methods, Data and methods, Design and methods,
      Methods and design, Methods and analysis, Methods and procedures, Patients and materials,
      'Patients, materials and methods', Research design and methods, Research design, Research methods, Study design,
      Study design and methods, Study design and setting, Design and setting, 'Design, setting and participants',
      'Design, setting and patients', Experimental design, Experimental procedures, Experimental procedure,
      Experimental section, Experimental methods, Experimental approach, Online methods, Design/methodology/approach,
      Evidence acquisition, Data sources, Search strategy, Search methods, STAR methods, 'Study design, size, duration',
      'Participants/materials, setting, methods', Method of study, Sources of data,
      'Design:',
    ]
    examples:
      - text: "BACKGROUND: Falls are common. METHODS: We followed 90 adults."
        sections: {Falls: background, followed: methods}
    counterexamples:
      - Our methods were simple.

  methods-part-headings:
    entries: [
      Setting, Settings, Participants, Patients, 'Patient:', Subjects, Population, 'Sample:', 'Samples:', Animals,
      Materials, 'Material:', Intervention, Interventions, 'Exposure:', 'Exposures:', Measurements, 'Measures:',
      Procedures, 'Procedure:', 'Approach:', Outcome measure, Outcome measures, 'Outcomes:', Outcomes and measures,
      Outcome and measures, Outcome measurements, End points, Endpoints, Setting and participants,
      Participants and setting, Setting and patients, Patients and setting, Patients and participants,
      Patient population, Patient sample, Sample population, Eligibility criteria, Inclusion criteria,
      Exclusion criteria, Selection criteria, Study selection, Data extraction, Data extraction and synthesis,
      Data collection, Data collection and analysis, Data analysis, Review methods, Statistical analysis,
      Statistical analyses, Statistical methods, Statistics, Randomization, Randomisation, Type of study,
    ]
    examples:
      - text: "OBJECTIVE: To count falls. SETTING: Two wards."
        sections: {wards: methods}

  results-headings:
    entries: [
      Results, 'Result:', Findings, Results and discussion, Results and conclusion, Results and conclusions,
      Methods and results, Methods and findings, Methodology/principal findings, Measurements and results,
      Measurements and main results, Main results and the role of chance, Approach and results, Recent findings,
      Experimental results, Data synthesis, Evidence synthesis, Outcomes and results, Summary answer,
      Experiments and results,
    ]
    examples:
      - text: "Background. Falls are common. Results. Twelve fell."
        sections: {Falls: background, Twelve: results}

  discussion-headings:
    entries: [
      Discussion, Discussions, Discussion and conclusion, Discussion and conclusions, Discussion and implications,
    ]
    examples:
      - text: "DISCUSSION\nAge is relative."
        sections: {Age: discussion}

  discussion-part-headings:
    entries: [
      Limitations, Limitation, Strengths and limitations, Limitations of the study, Comment, 'Comments:',
      Future directions, Future work, 'Limitations, reasons for caution',
    ]
    examples:
      - text: "METHODS: We counted. LIMITATIONS: One ward."
        sections: {ward: discussion}

  conclusions-headings:
    entries: [
      Conclusion, Conclusions, Concluding remarks, Conclusions and relevance, Conclusion and relevance,
      Conclusions and clinical relevance, Conclusions and implications, Conclusions/interpretation,
      Conclusions/significance, Conclusions and perspectives, Conclusions and future work, Summary and conclusion,
      Summary and conclusions, Authors' conclusions, Reviewers' conclusions, Conclusion and discussion,
      Summary and outlook,
    ]
    examples:
      - text: "**Aim:** To count.\n**Conclusions:** Rugs matter."
        sections: {Rugs: conclusions}

  closing-headings:
    entries: [
      Interpretation, Implications, 'Significance:', Clinical relevance, Clinical implications, Clinical significance,
      Practice implications, Implications for practice, Relevance to clinical practice, 'Summary:',
      Wider implications of the findings, Take-home message,
    ]
    examples:
      - text: "METHODS: We counted. INTERPRETATION: Rugs matter."
        sections: {Rugs: conclusions}

  references-headings:
    entries: [References, Bibliography, Literature cited, Works cited, Reference list, References and notes]
    examples:
      - text: "References\n1. Ng A. Falls. 1999."
        sections: {Falls: references}

  other-headings:
    entries: [
      Abstract, Keywords, Key words, Abbreviations, List of abbreviations, Acknowledgements, Acknowledgments,
      Acknowledgement, Acknowledgment, Funding, Funding information, Funding sources, Financial support,
      Competing interests, Conflict of interest, Conflicts of interest, Conflict of interest statement,
      Declaration of interests, Declaration of competing interest, Declarations, Disclosure, Disclosures,
      Author contributions, Authors' contributions, Author information, Author summary, Data availability,
      Data availability statement, Availability of data and materials, Supporting information, Supplementary material,
      Supplementary materials, Supplementary information, Supplementary data, Additional files, Appendix, Footnotes,
      Figure legends, Figures and tables, Trial registration, Clinical trial registration, Trial registration number,
      Level of evidence, Highlights, Case report, Case presentation, Case description, Ethics and dissemination,
      Ethics declarations, Ethics approval and consent to participate, Consent for publication, Patient consent,
      Code availability, Authorship contribution statement, CRediT authorship contribution statement, Publisher's note,
      'Correspondence:', Corresponding author,
    ]
    examples:
      - text: "Discussion\n\nAge is relative.\n\nAcknowledgements\n\nWe thank the nurses."
        sections: {thank: none}

  not-headings:
    entries: ['Note:', 'Please note:', 'NB:', 'N.B.:', 'Warning:', 'Caution:', 'Important:', 'Example:']
    examples:
      - text: "RESULTS: Twelve fell.\nWARNING: Few were counted."
        sections: {Few: results}
