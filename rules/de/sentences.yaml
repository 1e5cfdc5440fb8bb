repositories:
  linking-words:
    entries: [
      der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, und, oder, aber, sowie, bzw., als, dass,
      weil, wenn, ob, am, ans, beim, bis, für, gegen, im, in, ins, ohne, seit, vom, von, wegen, zum, zur, zwischen,
      keine, keinen,
    ]
    examples:
      - {text: "Wir fahren zum\nBahnhof.", sentences: ["Wir fahren zum\nBahnhof."]}

  words-after-hanging-hyphen:
    entries: [und, oder, bis, sowie, bzw., als, wie, noch]
    examples:
      - {text: "Ein-\nund Ausbau", tokens: Ein- | und | Ausbau}

  sentence-starters:
    description: Every noun is capitalized, so only words like these show that a sentence begins.
    entries: [
      Ab, Aber, Alle, Allein, Allen, Aller, Allerdings, Alles, Als, Also, Am, An, Andere, Andererseits, Anders,
      Angesichts, Anschließend, Auch, Auf, Aufgrund, Aus, Außer, Außerdem, Bald, Bei, Beide, Beim, Bereits, Besonders,
      Bevor, Bis, Bisher, Bislang, Bitte, Da, Dabei, Dadurch, Dafür, Dagegen, Daher, Damals, Damit, Danach, Daneben,
      Dann, Daran, Darauf, Daraufhin, Daraus, Darin, Darüber, Darum, Darunter, Das, Dass, Daß, Davon, Davor, Dazu, Dein,
      Deine, Dem, Demnach, Den, Denn, Dennoch, Der, Deren, Derzeit, Des, Deshalb, Dessen, Deswegen, Die, Dies, Diese,
      Diesem, Diesen, Dieser, Dieses, Doch, Dort, Du, Durch, Ebenfalls, Ebenso, Eigentlich, Ein, Eine, Einem, Einen,
      Einer, Eines, Einige, Einmal, Er, Erst, Es, Etwa, Etwas, Falls, Fast, Ferner, Für, Ganz, Gegen, Gemäß, Genau,
      Gerade, Gestern, Gleichzeitig, Heute, Hier, Hierbei, Hierzu, Hinter, Hinzu, Ich, Ihm, Ihn, Ihnen, Ihr, Ihre, Im,
      Immer, Immerhin, In, Infolge, Innerhalb, Ins, Insbesondere, Insgesamt, Inzwischen, Ja, Je, Jede, Jeder, Jedes,
      Jedoch, Jetzt, Kaum, Kein, Keine, Keiner, Laut, Leider, Man, Manche, Manchmal, Mehr, Mehrere, Mein, Meine, Mich,
      Mir, Mit, Mittlerweile, Nach, Nachdem, Natürlich, Neben, Nein, Nicht, Nichts, Nie, Niemand, Noch, Nun, Nur, Ob,
      Obwohl, Oder, Oft, Ohne, Schließlich, Schon, Sehr, Sein, Seine, Seinen, Seit, Seitdem, Seither, Selbst, Sie, So,
      Sobald, Sofern, Sogar, Solche, Somit, Sonst, Soweit, Sowohl, Später, Statt, Stattdessen, Tatsächlich, Trotz,
      Trotzdem, Über, Überall, Übrigens, Um, Und, Uns, Unser, Unsere, Unter, Viel, Viele, Vielleicht, Vom, Von, Vor,
      Vorher, Während, Wann, Warum, Was, Wegen, Weil, Weitere, Weiterhin, Welche, Welcher, Wem, Wen, Wenn, Wer, Wie,
      Wieder, Wir, Wo, Wobei, Zu, Zudem, Zuerst, Zugleich, Zuletzt, Zum, Zunächst, Zur, Zusätzlich, Zuvor, Zwar,
      Zwischen, Bin, Bist, Gibt, Habe, Hast, Hat, Hatte, Ist, Kann, Kannst, Sind, Sollte, War,
      Werden, Wird, Wurde,
    ]
    examples:
      - sentences: [Es kostet 5 Mio., Das ist viel.]
    counterexamples:
      - Es kostet 5 Mio. Euro.

conditions:
  # The inherited condition, with the ordinals of a numbered list.
  item-number: (<item-label> glued "." or ")" or ("." glued ")") spaced) or ((token spelled (1 to 2 digits, ".")) spaced)

rules:
  - id: wrapped-ordinal
    description: An ordinal that was wrapped onto a new line does not start a list item.
    rule: if @words-before-ordinals or "bis" or "und" or "," followed by newline Ordinal then no break after
    examples:
      - text: "Er kam am\n3. Mai zurück."
        sentences: ["Er kam am\n3. Mai zurück."]

  - id: ordinal-before-starter
    description: The period of an ordinal also ends the sentence, before one of the sentence-starters.
    rule: >
      if Ordinal preceded by Word or Number (Dash or "/")? followed by (Quote glued)? <starter> then maybe break after
    examples:
      - sentences: [Wir kommen am 3., Danach reisen wir ab.]
    counterexamples:
      - Wir kommen am 3. Mai.

  - id: lower-case-goes-on
    description: The inherited rule, made firm, because the sentence model has seen too few such cases.
    rule: >
      if (Ellipsis or <question-or-exclamation> or (SentenceEnd glued <closer>) or ("." "." ".")) (glued <closer>)*
      followed by Dash? <small> not in caseless text then no break after
      otherwise if followed by Dash? <small> then maybe no break after
    examples:
      - sentences: [„Halt!“ rief sie ... und lief.]

  - id: street-before-starter
    description: '"Hauptstr." can end a sentence.'
    rule: if Abbreviation ending with (character, ["str.", "Str."]) followed by <starter> then maybe break after
    examples:
      - sentences: [Er wohnt in der Hauptstr., Das ist nah.]

  - id: ordinal-in-caseless-text  # allow: no-example
    description: With no capitals to go by, the sentence model decides whether an ordinal ends its sentence.
    rule: if Ordinal preceded by inline followed by Word in caseless text then maybe no break after

  - id: missing-space-before-quotation
    description: A mark that can only open a quotation starts a sentence, even with no space before it.
    rule: if SentenceEnd followed by glued ([„, "`", "``"] glued){1,2} Capitalized then break after
    examples:
      - {text: "Er ging.``Wohin?''", sentences: [Er ging., "``Wohin?''"]}

  - id: aside-goes-on
    description: A question or an exclamation in brackets stands inside its sentence.
    rule: >
      if OpenBracket (not <bracket>){0,8} <question-or-exclamation> CloseBracket preceded by Word or Number
      followed by not @sentence-starters then no break after
    examples:
      - sentences: ['Er kam (endlich!) Mitte Mai.']

examples:
  - text: "Einkauf\n1. Eier holen\n2. frische Milch holen\nDann kochen wir."
    sentences: [Einkauf, 1. Eier holen, 2. frische Milch holen, Dann kochen wir.]
