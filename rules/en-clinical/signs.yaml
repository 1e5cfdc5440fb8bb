# Signs that stand for a word get it as their form.
transducers:
  - id: with
    description: '"w/" is read as "with", even with no space after it.'
    spelled: '[w/, W/]'
    not-after: letter or digit, optional "/"
    not-before: letter not followed by letter
    form: with
    examples:
      - w/ cough, w/fever => w/ -> with | cough | , | w/ -> with | fever

  - id: without
    description: '"w/o" is read as "without".'
    spelled: '[w/o, w/out]'
    not-before: letter or digit
    form: without
    ignore-case: yes
    priority: 1
    examples:
      - w/o pain => w/o -> without | pain

  - id: at-sign
    description: '"@" is read as "at".'
    spelled: '"@"'
    form: at
    examples:
      - FHT@154 => FHT | @ -> at | 154

  - id: ampersand
    description: An ampersand between spaces is read as "and".
    spelled: start, "&", end
    form: and
    examples:
      - ear & nose => ear | & -> and | nose

rules:
  - id: range-to
    description: The hyphen of a range is "to".
    rule: if RangeDash then replace with "to" as Lowercase
    examples:
      - C1-4, 200-800 mg => C1 | - -> to | 4 | , | 200 | - -> to | 800 | mg

  - id: spaced-range
    description: It may be a range or a dash between two findings, so the tagger chooses.
    rule: >
      if Integer or PunctuatedNumber spaced inline <range-dash> spaced inline Integer or PunctuatedNumber
      where number($1) < number($3) then maybe replace $2 with "to"
    examples:
      - it ranged from 90 - 110 today => it | ranged | from | 90 | - -> to | 110 | today
