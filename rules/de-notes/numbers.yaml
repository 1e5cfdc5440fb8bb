repositories:
  graded-words:
    entries: [CCS, Child, Clark-Level, Faktor, Fontaine, GOLD, Grad, Hirnnerv, Klasse, NYHA, Phase, Stadium, Typ]
    examples:
      - NYHA IV => NYHA | IV/RomanNumeral

  vital-sign-names:
    entries: [RR, HF, AF, BZ, Puls, Temp, GCS, sO2]
    examples:
      - RR135/85 HF72 => RR | 135/85/BloodPressure | HF | 72

  words-after-ordinals:
    entries: [
      Zyklus, Zyklen, Kurs, Block, Gabe, Dosis, Impfung, Sitzung, Linie, Rezidiv, Schub, Episode, Rippe, Rippen, ICR,
      Interkostalraum, Finger, Fingers, Zehe, Strahl, Strahls, Mittelhandknochen, Mittelfußknochen, Hirnnerv, Hirnnerven,
      Ventrikel, Ventrikels, Segment, HWK, BWK, LWK, SWK, Halswirbel, Brustwirbel, Lendenwirbel, Lendenwirbelkörper,
      Lendenwirbelkörpers, Brustwirbelkörpers, Halswirbelkörpers, Herzton, HT, Grad, Perzentile, PZ, LJ, Lj, LJ., Lj.,
      Lebenstag, Lebenswoche, Lebensmonat, Schwangerschaftswoche, Schwangerschaft, Trimenon, Gravida, Para, Kind, POD,
      Tages, OP-Tag, Zyklustag, Behandlungstag, Jan, Feb, Apr, Aug, Sep, Sept, Okt, Nov, Dez,
    ]
    examples:
      - sentences: ['FOLFOX, 3. Zyklus.']

spellings:
  day-and-month: integer from 1 to 31 or integer from 01 to 09, ".", integer from 1 to 12 or integer from 01 to 09, "."

transducers:
  - id: date
    description: A date is one number, whatever is written onto it.
    spelled: day-and-month, 4 digits or 2 digits
    not-after: digit
    not-before: optional ".", digit
    type: Number
    priority: 1
    examples:
      - 29.07.2023-01.08.2023 => 29.07.2023/Number | - | 01.08.2023/Number

  - id: first-day
    description: The first day of a stay may lack its month or its year. The hyphen after it is no minus sign.
    tokens:
      - {spelled: 'day-and-month or (1 to 2 digits, optional ".")', type: Ordinal}
      - spelled: minus or "/"
    not-after: digit, optional "."
    before: day-and-month
    priority: 1
    examples:
      - vom 11.01.-14.01.2026 => vom | 11.01./Ordinal | - | 14.01.2026

rules:
  - id: counted-event
    description: A small number between "nach" or "vor" and a noun is an ordinal.
    rule: >
      if (token spelled digit) glued "." preceded by [nach, vor]i followed by inline <noun> then join as Ordinal
    examples:
      - Zustand nach 2. Infarkt => Zustand | nach | 2./Ordinal | Infarkt

  - id: ordinal-in-item
    description: An ordinal after an article or "ab" opens no item of a list.
    rule: if @words-before-ordinals or "ab" followed by inline Ordinal then no break after
    examples:
      - text: "1) Kontrolle morgen\n2) Fäden ex am 10. Tag"
        sentences: [1) Kontrolle morgen, 2) Fäden ex am 10. Tag]

examples:
  - ED 05/2019 => ED | 05/2019/Number
