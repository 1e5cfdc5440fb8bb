repositories:
  linking-words:
    entries: [
      el, la, los, las, un, una, unos, unas, del, al, a, de, en, y, e, o, u, ni, pero, que, si, con, sin, por, para,
      sobre, entre, hacia, hasta, desde, según, su, sus, como,
    ]
    examples:
      - {text: "Salimos para\nLima.", sentences: ["Salimos para\nLima."]}

  words-after-hanging-hyphen:
    entries: [y, e, o, u]
    examples:
      - {text: "pre-\ny posoperatorio", tokens: pre | - | y | posoperatorio}

  sentence-starters:
    entries: [
      A, Actualmente, Además, Ahora, Al, Algo, Alguien, Algunas, Algunos, Allí, Ambas, Ambos, Ante, Antes, Aquel,
      Aquella, Aquí, Así, Asimismo, Aun, Aún, Aunque, Ayer, Bajo, Cada, Casi, Como, Cómo, Con, Cualquier, Cuando,
      Cuándo, De, Debido, Del, Dentro, Desde, Después, Dicha, Dicho, Dos, Durante, El, Él, Ella, Ellas, Ello, Ellos, En,
      Entonces, Entre, Era, Eran, Es, Esa, Esas, Ese, Eso, Esos, Esta, Ésta, Está, Estaba, Están, Estas, Éstas, Este,
      Éste, Esto, Estos, Éstos, Finalmente, Fue, Fueron, Gracias, Ha, Había, Hace, Hacia, Han, Hasta, Hay, He, Hoy,
      Hubo, Incluso, Junto, La, Las, Le, Les, Lo, Los, Luego, Más, Me, Mi, Mientras, Mis, Muchas, Muchos, Muy, Nada,
      Nadie, Ni, Ningún, Ninguna, No, Nos, Nosotros, Nuestra, Nuestro, Nunca, Otra, Otras, Otro, Otros, Para, Pero,
      Pese, Poco, Por, Porque, Posteriormente, Puede, Pues, Que, Qué, Quien, Quién, Quizá, Quizás, Se, Según, Si, Sí,
      Siempre, Sin, Sobre, Solo, Sólo, Son, Su, Sus, Tal, También, Tampoco, Tanto, Te, Tiene, Toda, Todas, Todavía,
      Todo, Todos, Tras, Tu, Tú, Un, Una, Unas, Uno, Unos, Usted, Varias, Varios, Y, Ya, Yo,
    ]
    examples:
      - sentences: [Trabaja en Tejidos S.A., Antes vivía en Lima.]

rules:
  - id: plural-before-starter
    description: A plural abbreviation such as "EE.UU." can end a sentence.
    rule: if token spelled (2 capitals, ".", 2 capitals, ".") followed by <starter> then maybe break after
    examples:
      - sentences: [Viajó a EE.UU., Luego volvió.]

  - id: lower-case-abbreviation-can-end
    description: No name goes on after "p. m.", "i.v." or "a. C.".
    rule: >
      if ((token spelled (2 or more (small letter, "."))) or [a.C., d.C.] except @abbreviations) or ([a., d., p.] [C., m.])
      followed by Capitalized then maybe break after
    examples:
      - sentences: [Nació en 300 a. C., Murió joven.]

  - id: missing-space-before-inverted-mark
    description: The space is missing before a question or an exclamation.
    rule: if SentenceEnd preceded by Word followed by glued "¿" or "¡" <capital> then maybe break after
    examples:
      - Hola.¿Qué tal? => Hola | . || ¿ | Qué | tal | ?

  - id: dialogue-line
    description: A dash at the start of a line opens a turn, with no space after it.
    rule: if any followed by newline (token spelled dash) glued <capital> or "¿" or "¡" then break after
    examples:
      - text: "Ella dijo:\n—Ya voy."
        sentences: ['Ella dijo:', —Ya voy.]
