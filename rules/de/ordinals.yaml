# A period after a number makes an ordinal or ends the sentence. The words around it tell which.
types:
  Ordinal: {parent: Number, tag: ADJ}

conditions:
  ordinal-number: token spelled (1 to 3 digits or 1 to 5 of "IVX")

repositories:
  words-before-ordinals:
    lookup-only: yes
    ignore-case: yes
    entries: [
      am, ans, beim, im, ins, vom, zum, zur, das, dem, den, der, des, die, ein, eine, einem, einen, einer, eines,
      jede, jedem, jeden, jeder, jedes, diese, diesem, diesen, dieser, dieses, mein, meine, meinem, meinen, meiner, meines,
      dein, deine, deinem, deinen, deiner, deines, sein, seine, seinem, seinen, seiner, seines, ihr, ihre, ihrem, ihren,
      ihrer, ihres, unser, unsere, unserem, unseren, unserer, unseres, euer, eure, eurem, euren, eurer, dessen, deren,
      frühe, frühen, späte, späten, ausgehenden, beginnenden,
    ]

  words-after-ordinals:
    lookup-only: yes
    entries: [
      Januar, Jänner, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember,
      Jan., Feb., Febr., Apr., Aug., Sep., Sept., Okt., Nov., Dez., Jahrhundert, Jahrhunderts, Jahrtausend, Jahrtausends,
      Jh., Jhd., Jhdt., Jahrh., Jahr, Jahres, Jahrestag, Jahrgang, Halbjahr, Quartal, Monat, Woche, Tag, Stunde, Minute,
      Lebensjahr, Lebensjahres, Geburtstag, Todestag, Jubiläum, Advent, Semester, Klasse, Grades, Ordnung, Mal, SSW,
      Auflage, Aufl., Ausgabe, Band, Kapitel, Abschnitt, Teil, Akt, Satz, Halbsatz, Instanz, Senat, Kammer, Lesung,
      Wahlperiode, Stock, Stockwerk, Etage, OG, UG, Obergeschoss, Bezirk, Platz, Rang, Preis, Runde, Etappe, Spieltag,
      Halbzeit, Liga, Bundesliga, Mannschaft, FC, FSV, SC, SV, Armee, Division, Korps, Regiment, Bataillon, Brigade,
      Weltkrieg, Weltkriegs, Weltkrieges, Sinfonie, Symphonie, Staffel, Generation, Vorsitzender, Vorsitzende, Earl, Baron,
    ]

transducers:
  - id: day-and-month
    description: A day and a month with no year keep both periods.
    spelled: integer from 1 to 31 or integer from 01 to 09, ".", integer from 1 to 12 or integer from 01 to 09, "."
    not-before: digit or "."
    type: Ordinal
    examples:
      - am 24.12. (Montag) => am | 24.12./Ordinal | ( | Montag | )

  - id: glued-ordinal
    description: A small number keeps its period if a word, a comma, a slash or one dash is written onto it.
    spelled: 1 to 2 digits, "."
    before:
      - 2 letters
      - one of ",/" or hyphen or dash not followed by hyphen
    type: Ordinal
    examples:
      - am 3.Mai, 4./5. Juni => am | 3./Ordinal | Mai | , | 4. | / | 5. | Juni

rules:
  - id: ordinal-after-article
    description: A number keeps its period after an article.
    rule: if <ordinal-number> glued "." preceded by @words-before-ordinals then join as Ordinal
    examples:
      - auf der 35. Tagung => auf | der | 35./Ordinal | Tagung
    counterexamples:
      - Sie wurde 35. Freunde kamen.

  - id: ordinal-before-word
    description: It also does before a month, a counted noun, a small word or a comma.
    rule: >
      if <ordinal-number> glued "." followed by @words-after-ordinals or <small> or Separator
      then join as Ordinal
    examples:
      - Berlin, 3. Oktober => Berlin | , | 3./Ordinal | Oktober

  - id: ordinal-after-preposition
    description: Before a noun, it does after some prepositions and after an adjective, as in "ihr großes 60. Fest".
    rule: >
      if (token spelled 1 to 2 digits) glued "."
      preceded by [ab, als, per, seit, zu]i or (token spelled (3 or more small letters, [em, es]))
      followed by Capitalized except @sentence-starters then join as Ordinal
    examples:
      - als 3. Kind => als | 3./Ordinal | Kind
    counterexamples:
      - Es waren mehr als 30. Alle blieben.

  - id: ordinal-in-series
    description: A number that follows an ordinal in a series is one too.
    rule: >
      if <ordinal-number> glued "." preceded by Ordinal (Dash or "," or "/" or "und" or "oder" or "bis" or "bzw.")?
      then join as Ordinal
    examples:
      - die 2. und 3. Rate => die | 2. | und | 3./Ordinal | Rate

  - id: ordinal-in-enumeration
    description: So is one that opens the next item of an enumeration inside the sentence.
    rule: >
      if (token spelled 1 to 2 digits) glued "." preceded by Ordinal (Word or Hyphenated){1,6} "," or ";" or "und" or "oder"
      followed by inline Capitalized except @sentence-starters then join as Ordinal
    examples:
      - sentences: ['Sie brauchen: 1. Pass, 2. Foto und 3. Geld.']

  - id: ordinal-in-brackets
    description: A number and a period alone in brackets are the minute of a goal.
    rule: if (token spelled 1 to 3 digits) glued "." preceded by "(" followed by ")" then join as Ordinal
    examples:
      - Roth (34.) traf => Roth | ( | 34./Ordinal | ) | traf

  - id: ordinal-range
    description: A number and a period that open a range are an ordinal.
    rule: if <ordinal-number> glued "." followed by Dash <ordinal-number> or Ordinal then join as Ordinal
    examples:
      - Wien, 2. - 4. Mai => Wien | , | 2./Ordinal | - | 4. | Mai

  - id: numbered-point
    description: A number and a period that open a sentence number it.
    rule: >
      if (token spelled (1 to 2 digits or 1 to 5 of "IVX")) glued "."
      preceded by ((SentenceEnd or ":") spaced) or newline followed by inline <capital>
      then join as Ordinal, no break after
    examples:
      - Es gilt. 2. Die Frist läuft. => Es | gilt | . || 2./Ordinal | Die | Frist | läuft | .

  - id: regnal-number
    description: A Roman numeral keeps its period after a name.
    rule: >
      if (token spelled (2 to 5 of "IVX")) or "I" glued "." preceded by Capitalized followed by any then join as Ordinal
    examples:
      - als Karl IV. Prag ausbaute => als | Karl | IV./Ordinal | Prag | ausbaute
