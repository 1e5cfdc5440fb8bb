repositories:
  units:
    description: English spellings, and symbols that are words in other languages.
    entries: [
      microg, microgram, micrograms, microl, microL, micromol, microM, Da, um, aa,
      msec, sec, mins, hr, hrs, wk, wks, yr, yrs,
    ]
    examples:
      - 5 microM => 5 | microM/Unit

  number-suffixes:
    entries: [seconds]
    # "13k", "2MB" and "4PM" are more often the names of clones and cell lines.
    remove: [k, KB, MB, GB, TB, MW, AM, PM, mi, bn]
    examples:
      - for 30seconds => for | 30 | seconds/Unit

  words-before-measures:
    entries: [after, at, every, for, of, within, with]
    examples:
      - fixed for 2h => fixed | for | 2 | h/Unit

spellings:
  other-denominator: '[g, h, l, L, s, day]'
