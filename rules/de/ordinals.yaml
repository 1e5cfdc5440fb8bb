# A period after a number makes an ordinal or ends the sentence. The words around it tell which.
types:
  Ordinal: {parent: Number, tag: ADJ}

conditions:
  ordinal-number: '/{digit}{1,3}|[IVX]{1,5}/'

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
    match: '(0? [1-9] | [12] {digit} | 3 [01]) \. (0? [1-9] | 1 [012]) \.'
    not-followed-by: '[{digit}.]'
    type: Ordinal
    examples:
      - am 24.12. (Montag) => am | 24.12./Ordinal | ( | Montag | )

  - id: glued-ordinal
    match: '{digit}{1,2} \.'
    followed-by: '{letter}{2} | [,/{hyphen}{dash}] (?! {hyphen})'
    type: Ordinal
    examples:
      - am 3.Mai, 4./5. Juni => am | 3./Ordinal | Mai | , | 4. | / | 5. | Juni

rules:
  - id: ordinal-after-article
    rule: if <ordinal-number> glued "." preceded by @words-before-ordinals then join as Ordinal
    examples:
      - auf der 35. Tagung => auf | der | 35./Ordinal | Tagung
    counterexamples:
      - Sie wurde 35. Freunde kamen.

  - id: ordinal-before-word
    rule: >
      if <ordinal-number> glued "." followed by @words-after-ordinals or <small> or Separator
      then join as Ordinal
    examples:
      - Berlin, 3. Oktober => Berlin | , | 3./Ordinal | Oktober

  - id: ordinal-after-preposition
    description: Or after an adjective, as in "ihr großes 60. Fest".
    rule: >
      if /{digit}{1,2}/ glued "." preceded by /ab|als|per|seit|zu/i or /{lower}{3,}e[ms]/
      followed by Capitalized and not @sentence-starters then join as Ordinal
    examples:
      - als 3. Kind => als | 3./Ordinal | Kind
    counterexamples:
      - Es waren mehr als 30. Alle blieben.

  - id: ordinal-in-series
    rule: >
      if <ordinal-number> glued "." preceded by Ordinal (Dash or "," or "/" or "und" or "oder" or "bis" or "bzw.")?
      then join as Ordinal
    examples:
      - die 2. und 3. Rate => die | 2. | und | 3./Ordinal | Rate

  - id: ordinal-in-brackets
    description: The minute of a goal.
    rule: if /{digit}{1,3}/ glued "." preceded by "(" followed by ")" then join as Ordinal
    examples:
      - Roth (34.) traf => Roth | ( | 34./Ordinal | ) | traf

  - id: ordinal-range
    rule: if <ordinal-number> glued "." followed by Dash <ordinal-number> or Ordinal then join as Ordinal
    examples:
      - Wien, 2. - 4. Mai => Wien | , | 2./Ordinal | - | 4. | Mai

  - id: numbered-point
    rule: >
      if /{digit}{1,2}|[IVX]{1,5}/ glued "." preceded by ((SentenceEnd or ":") spaced) or newline
      followed by inline <capital> then join as Ordinal, no break after
    examples:
      - Es gilt. 2. Die Frist läuft. => Es | gilt | . || 2./Ordinal | Die | Frist | läuft | .

  - id: regnal-number
    rule: if /[IVX]{2,5}|I/ glued "." preceded by Capitalized followed by any then join as Ordinal
    examples:
      - als Karl IV. Prag ausbaute => als | Karl | IV./Ordinal | Prag | ausbaute
