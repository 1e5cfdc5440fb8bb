# Signs that stand for a word get it as their form.
transducers:
  - id: with
    match: '[Ww] /'
    form: with
    not-preceded-by: '{alnum} /?'
    not-followed-by: '{letter} (?! {letter})'
    examples:
      - w/ cough, w/fever => w/ -> with | cough | , | w/ -> with | fever

  - id: without
    match: 'w/o (ut)?'
    form: without
    ignore-case: yes
    priority: 1
    not-followed-by: '{alnum}'
    examples:
      - w/o pain => w/o -> without | pain

  - id: at-sign
    match: '@'
    form: at
    examples:
      - FHT@154 => FHT | @ -> at | 154

  - id: ampersand
    match: '^ & $'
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
