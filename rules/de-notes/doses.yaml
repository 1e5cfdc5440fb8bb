repositories:
  units:
    entries: [IE, mg%, g%, Vol%, mval, mVal, mosmol, µU, uU, µIU, mIE, kgKG, Gpt, Tpt, sec, msec, Ch, py]
    examples:
      - 5000IE und 51 mg% => 5000 | IE/Unit | und | 51 | mg%/Unit

  number-suffixes:
    entries: [
      E, Hub, Hübe, Tabletten, Tropfen, Liter, Stunden, Tag, Tage, Tagen, Wochen, Monate, Monaten, Jahre, Jahren,
    ]
    examples:
      - 2Hub für 3Tage => 2 | Hub/Unit | für | 3 | Tage

  dose-periods:
    entries: [d, die, Tag, Nacht, Wo, Woche, Monat, Jahr]
    examples:
      - 3x/Tag oder 1-2x/Woche => 3x/Tag/Frequency | oder | 1-2x/Woche/Frequency

transducers:
  - id: times-a-day
    description: A count is cut from its "x", and that from the word after it.
    tokens:
      - spelled: 1 to 2 digits, optional (hyphen, digit)
      - {spelled: one of "x×", type: Symbol}
    not-after: letter or digit
    before: end or [tgl, tägl, wö] or one of ",.;)"
    priority: 1
    examples:
      - 3x täglich, 2xtgl. => 3 | x/Symbol | täglich | , | 2 | x | tgl.

examples:
  - Ramipril 2,5mg 1-0-½ => Ramipril | 2,5 | mg | 1-0-½/DoseScheme
  - sentences: ["Metoprolol 47,5 mg 1-0-1.", Kontrolle in einer Woche.]
