types:
  Date: {parent: MultiToken, tag: CD}
  Time: {parent: MultiToken, tag: CD}

patterns:
  month: >
    (January | February | March | April | May | June | July | August | September | October | November | December
     | (Jan | Feb | Mar | Apr | Jun | Jul | Aug | Sept? | Oct | Nov | Dec) \.?)
  day-number: '(0? [1-9] | [12] [0-9] | 3 [01])'
  year: '(1 [0-9] | 20) [0-9]{2}'

repositories:
  time-zones:
    lookup-only: yes
    entries: [BST, CDT, CEST, CET, CST, EDT, EST, ET, GMT, IST, JST, MDT, MST, PDT, PST, UTC]
    examples:
      - at 14:30 UTC => at | 14:30 UTC/Time

conditions:
  month: '/{month}/'
  day: '/{day-number}(st|nd|rd|th)?/'
  year: '/{year}/'
  weekday: '/(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|(Mon|Tues?|Wed|Thu|Thurs?|Fri|Sat|Sun)\.?/'
  clock: '/([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?/'
  day-half: '/[ap]\.?m\.?|[AP]\.?M\.?|o{apostrophe}clock/'

transducers:
  - id: numeric-date
    match: >
      {day-number} (/ {day-number} / | - {day-number} -) ({year} | (?<= /) [0-9]{2})
      | {day-number} \. {day-number} \. {year} | {year} ([\-/] [0-3] [0-9]){2}
      | {day-number} -? {month} -? ({year} | [0-9]{2})
    not-preceded-by: '{digit} [.\-/]'
    not-followed-by: '{alnum} | [./] {digit}'
    type: Date
    examples:
      - 8/16/2000, 2021-03-09 or 23-Jun-1958 => 8/16/2000/Date | , | 2021-03-09/Date | or | 23-Jun-1958/Date

rules:
  - id: date
    rule: >
      if (<weekday> ","?)?
      (<day> "of"? <month> (","? <year>)?) or (<month> <day> (","? <year>)?) or (<month> <year>)
      then merge as Date
    examples:
      - on June 3, 2019, we met => on | June 3, 2019/Date | , | we | met
      - Friday, 3rd of Sept. or May 2015 => Friday, 3rd of Sept./Date | or | May 2015/Date
    counterexamples:
      - May I go in March?

  - id: time
    rule: >
      if ((<clock> or /(0?[1-9]|1[0-2])(\.[0-5][0-9])?/) <day-half>) or <clock> @time-zones? then merge as Time
    examples:
      - at 5pm, 9:15 a.m. or 14:30 => at | 5pm/Time | , | 9:15 a.m./Time | or | 14:30/Time
