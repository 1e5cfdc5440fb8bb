types:
  Date: {parent: MultiToken, tag: CD}
  Time: {parent: MultiToken, tag: CD}

spellings:
  month:
    - '[January, February, March, April, May, June, July, August, September, October, November, December]'
    - '[Jan, Feb, Mar, Apr, Jun, Jul, Aug, Sep, Sept, Oct, Nov, Dec], optional "."'
  day-number: integer from 1 to 31 or integer from 01 to 09
  year: integer from 1000 to 2099
  minutes-past: integer from 00 to 59

repositories:
  time-zones:
    lookup-only: yes
    entries: [BST, CDT, CEST, CET, CST, EDT, EST, ET, GMT, IST, JST, MDT, MST, PDT, PST, UTC]
    examples:
      - at 14:30 UTC => at | 14:30 UTC/Time

conditions:
  month: token spelled month
  day: token spelled (day-number, optional [st, nd, rd, th])
  year: token spelled year
  weekday: >
    [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    or token spelled ([Mon, Tue, Tues, Wed, Thu, Thur, Thurs, Fri, Sat, Sun], optional ".")
  clock: token spelled (integer from 00 to 23 or "0" to "9", 1 to 2 (":", minutes-past))
  day-half: >
    [am, am., a.m, a.m., pm, pm., p.m, p.m., AM, AM., A.M, A.M., PM, PM., P.M, P.M.]
    or token spelled ("o", apostrophe, "clock")

transducers:
  - id: numeric-date
    description: A date with no spaces in it is one token.
    spelled:
      - day-number, "/", day-number, "/", year or integer from 00 to 99
      - day-number, "-", day-number, "-", year
      - day-number, ".", day-number, ".", year
      - year, 2 (one of "-/", integer from 00 to 39)
      - day-number, optional "-", month, optional "-", year or integer from 00 to 99
    not-after: digit, one of ".-/"
    not-before: letter or digit or (one of "./", digit)
    type: Date
    examples:
      - 8/16/2000, 2021-03-09 or 23-Jun-1958 => 8/16/2000/Date | , | 2021-03-09/Date | or | 23-Jun-1958/Date

rules:
  - id: date
    description: A month with its day or its year is one token, with the weekday before it.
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
    description: A time of day is one token with its "am" or "pm" and its time zone.
    rule: >
      if (<clock> or token spelled (integer from 1 to 12 or integer from 01 to 09, optional (".", minutes-past)) <day-half>)
      or <clock> @time-zones? then merge as Time
    examples:
      - at 5pm, 9:15 a.m. or 14:30 => at | 5pm/Time | , | 9:15 a.m./Time | or | 14:30/Time
