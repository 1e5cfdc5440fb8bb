# What a heading looks like, in any language, and the kinds of an article's sections. Each language adds the words.
characters:
  heading-colon: ":："
  # Between a listed heading and its text, in place of a colon: "Plan - rest".
  heading-separator: {classes: [hyphen, dash], add: ";"}
  # On either side: "**Plan**", "== Plan ==", "[Plan]".
  heading-ornament: "*_=~[]【】"
  heading-underline: {classes: [hyphen, dash], add: "=_~*^─━═"}
  # Their count is the level: "## Plan".
  heading-level: "#"
  heading-bullet: {classes: [bullet, hyphen, dash], add: "+>★☆◆▶→"}
  # They may follow the end of the sentence before a heading in mid-line.
  heading-closer: {classes: [close-bracket, quote]}
  # Before a further heading in a line, if it starts with a capital: "PMH: asthma; Meds: none".
  heading-gap: ",;/| "

patterns:
  # It may stand before a number. A language adds its words, such as "Chapter".
  heading-number-word: '§'
  # Between a number and its title: "2 | Methods", "2 - Methods".
  heading-number-rule: '\s+ [|{hyphen}{dash}] (?=\s+{upper})'
  # 2.1, 3., 3, 3:, #3, IV., iv., b) and (2).
  heading-number: >  # allow: unused
    ({heading-number-word} \s*)? (
      {digit}{1,2} (\.{digit}{1,2}){1,4} \.? (?=\s)
      | [#]? {digit}{1,2} (\.- | [.)] | :? (?=\s+{upper}) | (?={heading-number-rule}))
      | \(? ([IVX]{1,4} | [ivx]{1,4} | [A-Ha-h] | {digit}{1,2}) [.)] (?=\s)
    ) {heading-number-rule}?

repositories:
  heading-qualifiers:
    description: They may stand before or after a listed heading, as in "Current medications". Abbreviate with a period.
    lookup-only: yes
    ignore-case: yes

  heading-links:
    description: A sentence goes on after one, so no heading follows it. Inside a heading they may be left out.
    lookup-only: yes
    ignore-case: yes

  heading-clause-words:
    description: Such as pronouns. A sentence goes on after one, and words with one before a colon are no heading.
    lookup-only: yes
    ignore-case: yes

  heading-verbs:
    description: Like clause words. A short form before one is no heading, as in "ROS was negative".
    lookup-only: yes
    ignore-case: yes

  heading-joiners:  # allow: no-example
    description: They join two headings into one, as in "Labs and imaging".
    lookup-only: yes
    ignore-case: yes
    entries: ['/', '&', '+', ',']

  background-headings:
    heading: {kind: background, holds: headings}

  objective-headings:
    heading: {kind: objective, under: methods, holds: headings}

  methods-headings:
    heading: {kind: methods, holds: headings}

  methods-part-headings:
    description: In an abstract they give the methods. In an article they may head any subsection.
    heading: {kind: methods, part-of: [methods, results, discussion], after: [background, objective, methods]}

  results-headings:
    heading: {kind: results, holds: headings}

  discussion-headings:
    heading: {kind: discussion, holds: headings}

  discussion-part-headings:
    heading: {kind: discussion, part-of: [discussion, conclusions], after: [methods]}

  conclusions-headings:
    heading: {kind: conclusions, holds: headings}

  closing-headings:
    description: They head conclusions only at the end of a study.
    heading: {kind: conclusions, after: [methods, discussion]}

  references-headings:
    heading: references

  other-headings:
    description: They have no kind, but they end the section before them.
    heading: none

  not-headings:
    description: They look like headings, but the section goes on.
    heading: never
