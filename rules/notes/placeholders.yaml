# What de-identification leaves in the place of a name, a date or a number.
types:
  Placeholder: {parent: Mixture}

repositories:
  placeholder-words:
    description: In square or angle brackets, they stand for what was taken out.
    lookup-only: yes
    entries: [
      ADDRESS, AGE, CITY, DATE, DOB, DOCTOR, EMAIL, HOSPITAL, ID, LOCATION, MRN, NAME, PATIENT, PERSON, PHONE, REDACTED,
    ]
    examples:
      - seen on [DATE] => seen | on | [DATE]/Placeholder

rules:
  - id: starred-placeholder
    description: All between "[**" and "**]" is one token, even if it has spaces or was wrapped.
    rule: >
      if "[" glued (token starting with "**") (any except "[" or "]"){0,20} glued "]"
      where $1..$4 ends with "**]" then merge as Placeholder
    examples:
      - on [**2140-3-8**]. => on | [**2140-3-8**]/Placeholder | .
      - by [**Last Name (un) 12**] today => by | [**Last Name (un) 12**]/Placeholder | today
    counterexamples:
      - see [** below]

  - id: named-placeholder
    description: One of the placeholder-words keeps its brackets.
    rule: >
      if ("[" glued @placeholder-words glued "]") or ("<" glued @placeholder-words glued ">") then join as Placeholder
    examples:
      - call <NAME> now => call | <NAME>/Placeholder | now
