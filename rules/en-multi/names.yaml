# A name stays within a line, so that a heading is not merged with the word after it.
types:
  Name: {parent: MultiToken, tag: [NNP, NNPS]}
  Institution: {parent: Name}

repositories:
  institution-words:
    lookup-only: yes
    entries: [
      Academy, Administration, Agency, Association, Authority, Bank, Board, Bureau, Center, Centers, Centre, Church,
      Clinic, Co., College, Commission, Committee, Company, Corp., Corporation, Council, Court, Department, Faculty,
      Federation, Foundation, Hospital, Inc., Institute, Institutes, Laboratory, Library, LLC, Ltd., Ministry, Museum,
      Office, Organisation, Organization, School, Service, Society, Union, University,
    ]
    examples:
      - at Leeds General Hospital => at | Leeds General Hospital/Institution

  institutions:
    type: Institution
    entries: [Red Cross, Red Crescent, United Nations]
    examples:
      - The Red Cross came => The | Red Cross/Institution | came

  words-before-names:
    description: They are capitalized because they open a sentence, and a name often follows.
    lookup-only: yes
    entries: [Ask, Call, Contact, Dear, Email, Hello, Hi, Join, Meet, See, Tell, Tomorrow, Try, Visit, Yesterday]
    examples:
      - Ask Ada Moss => Ask | Ada Moss

spellings:
  # Ada, O'Neill, McKay.
  capitalized-name: >
    capital, optional apostrophe or [c, ac], optional capital,
    small letter, any number of letters and invisibles and hyphens

conditions:
  name-word: >
    token spelled capitalized-name except CapitalizedStopWord or Unit or @sentence-starters or @words-before-names
    (glued token spelled hyphen glued Capitalized)?
  name-words: '(<name-word>) (inline <name-word>){0,6}'
  name-opening: '[Dr., Mr., Mrs., Ms., Prof., St., Mt.] or token spelled (1 or more (capital, "."))'

rules:
  - id: defined-acronym
    description: An acronym in brackets shows where its term starts, so this rule comes first.
    rule: >
      if Word{2,8} "(" token spelled 2 to 8 capitals followed by ")"
      where upper(initials($1)) = $3 and $1 starts with small letter then merge $1 as Term, expand $3 into $1 as Acronym
    examples:
      - had magnetic resonance imaging (MRI) => had | magnetic resonance imaging/Term | ( | MRI/Acronym | )
    counterexamples:
      - had a scan (MRI)

  - id: acronym-of-long-name
    description: An acronym in brackets shows that an "and" lies inside the name before it.
    rule: >
      if (<name-word> (<name-word> or [and, &, for, of, on, the]){0,8} <name-word>) "(" token spelled 2 to 8 capitals
      followed by ")" where capitals($1) = $3 and $1 contains " and " or " & " or " on "
      then merge $1 as Name, expand $3 into $1 as Acronym
    examples:
      - Food and Drug Administration (FDA) => Food and Drug Administration/Name | ( | FDA/Acronym | )

  - id: institution-of
    description: One of the institution-words, "of" or "for", and a name are one token.
    rule: >
      if (<name-opening>? <name-words> inline)? @institution-words "of" or "for" "the"? <name-words>
      then merge as Institution
    examples:
      - the University of Klagenfurt is => the | University of Klagenfurt/Institution | is

  - id: institution
    description: A name that ends in one of the institution-words is one token.
    rule: >
      if <name-opening>? <name-words> (glued token spelled (apostrophe, "s") <name-words>?)?
      (inline "&" <name-word>)?
      inline @institution-words
      not followed by inline Capitalized then merge as Institution
    examples:
      - the Central Intelligence Agency is => the | Central Intelligence Agency/Institution | is
      - at St. Ann's Hospital => at | St. Ann's Hospital/Institution

  - id: capitalized-name
    description: Capitalized words on one line are one name, with any title and initials.
    rule: >
      if <name-opening> or (<name-word>) (inline <name-opening> or (<name-word>) or [van, von, de, der]){0,7}
      inline <name-word> then merge as Name
    examples:
      - we study Information Retrieval => we | study | Information Retrieval/Name
      - with Dr. Ada B. O'Neill today => with | Dr. Ada B. O'Neill/Name | today
    counterexamples:
      - In Leeds it rained.

  - id: acronym-of-name
    description: The capitals of a name, in brackets after it, abbreviate it.
    rule: >
      if Name "(" token spelled 2 to 8 capitals followed by ")" where capitals($1) = $3
      then expand $3 into $1 as Acronym
    examples:
      - Information Retrieval (IR) => Information Retrieval | ( | IR/Acronym | )
      - the Bank of England (BE) => the | Bank of England | ( | BE/Acronym | )
    counterexamples:
      - Information Retrieval (NLP)
