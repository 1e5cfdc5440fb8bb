characters:
  decimal-mark: "."

repositories:
  units:
    entries: [mg, ml, ft, yd, mph, kph, lb, lbs, oz, Hz, kHz, MHz, GHz, kW, kWh, kb, °C, °F]
    examples:
      - 60mph or 2 lbs => 60 | mph | or | 2 | lbs/Unit

  number-suffixes:
    entries: [
      am, pm, AM, PM, a.m., p.m., sec, secs, min, mins, minutes, hr, hrs, hours, days, weeks, months, yr, yrs, years,
      mi, MW, KB, mb, MB, gb, GB, TB, k, K, M, bn, million, billion, percent,
    ]
    examples:
      - 2TB by 5:30pm => 2 | TB | by | 5:30 | pm

transducers:
  - id: month-and-day
    description: A month and a day of two digits are one number. "1/2" is left as a fraction.
    spelled: integer from 1 to 12 or integer from 01 to 09, "/", integer from 00 to 39
    not-before: letter or digit or ("/", digit)
    type: Number
    examples:
      - due 9/14 => due | 9/14/Number

  - id: phone-number
    description: A telephone number or a ZIP+4 code is one number, but a round range such as 500-1000 is not.
    spelled:
      - optional "1-", 3 digits, one of "-/", 3 digits, "-", 4 digits
      - 3 digits or 5 digits or (optional "x", digit), "-", 4 digits not ending with "00"
    not-before: digit
    type: Number
    examples:
      - call 1-800-555-0142 or 555-0143 => call | 1-800-555-0142 | or | 555-0143
    counterexamples:
      - 500-1000 people

  - id: decade
    description: A decade or a shortened year keeps its apostrophe.
    spelled:
      - 1 to 3 digits, "0", apostrophe, "s"
      - apostrophe, 2 digits, optional "s"
    whole-word: yes
    not-before: apostrophe
    examples:
      - the 80's and '90s => the | 80's | and | '90s

  - id: dotted-code
    description: A version, or a code of a capital and numbers with periods, is one token.
    spelled: capital or "v", 1 to 3 digits, 1 or more (".", digits) taken whole
    not-before: letter or digit
    examples:
      - in v2.10.1, code E11.9 => in | v2.10.1 | , | code | E11.9

  - id: national-dollar
    description: A dollar sign keeps the letters of its country.
    spelled:
      - '[US, AU, CA, NZ, HK], "$"'
      - one of "ACSU", "$" followed by digit
    type: Symbol
    examples:
      - US$40 => US$ | 40
