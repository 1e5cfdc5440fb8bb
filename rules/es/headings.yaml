# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "Diseño de estudio: Contar.\nPrincipales resultados y tablas: Doce.\nSE OBSERVA: Bien.\nES IMPORTANTE: Pocos."
    sections: {Contar: methods, Doce: results, Pocos: results}

patterns:
  heading-number-word: '§ | Sección | Capítulo | Parte'

repositories:
  heading-qualifiers:
    entries: [general, generales, principal, principales, secundario, secundarios, específicos]

  heading-joiners:
    entries: ['y', e]

  heading-links:
    entries: [
      el, la, los, las, un, una, de, del, a, al, o, en, con, por, para, sobre, según, tras,
    ]

  heading-clause-words:
    entries: [
      ver, se, pero, que, como, sin, su, sus, nuestro, nuestros, este, esta, estos, estas,
      ningún, ninguna,
    ]

  heading-verbs:
    entries: [es, son, fue, fueron, revela]

  background-headings:
    entries: [
      Introducción, Antecedentes, Fundamento, Fundamentos, 'Contexto:', 'Justificación:', Introducción y objetivo,
      Introducción y objetivos, Antecedentes y objetivo, Antecedentes y objetivos, Fundamento y objetivo,
      Fundamento y objetivos, Marco teórico, Planteamiento del problema, Estado de la cuestión, Estado del arte,
    ]
    examples:
      - text: "1. Introducción\n\nLa levadura envejece."
        sections: {levadura: background}

  objective-headings:
    entries: [Objetivo, Objetivos, Objetivo del estudio, Objetivos del estudio, Propósito, 'Hipótesis:', Hipótesis y objetivos]
    examples:
      - text: "Objetivo: Contar las caídas."
        sections: {caídas: objective}

  methods-headings:
    entries: [
      Método, Métodos, Metodología, Material y método, Material y métodos, Materiales y método, Materiales y métodos,
      Pacientes y método, Pacientes y métodos, Sujetos y método, Sujetos y métodos, Población y métodos, 'Diseño:',
      Diseño del estudio,
    ]
    examples:
      - text: "INTRODUCCION: Las caídas son frecuentes. MÉTODOS: Las contamos."
        sections: {frecuentes: background, contamos: methods}

  methods-part-headings:
    entries: [
      Pacientes, Participantes, Población, Población de estudio, 'Muestra:', Emplazamiento, 'Ámbito:', Intervenciones,
      Mediciones, Variables, Criterios de inclusión, Criterios de exclusión, Recogida de datos, Análisis estadístico,
    ]
    examples:
      - text: "Objetivo: Contar. Participantes: Doce mujeres."
        sections: {mujeres: methods}

  results-headings:
    entries: [Resultados, 'Resultado:', Resultados y discusión, Métodos y resultados, Mediciones y resultados, Hallazgos]
    examples:
      - text: "Resultados\nDoce cayeron."
        sections: {Doce: results}

  discussion-headings:
    entries: [Discusión, Discusión y conclusión, Discusión y conclusiones]
    examples:
      - text: "DISCUSIÓN\nTodo es relativo."
        sections: {relativo: discussion}

  discussion-part-headings:
    entries: [Limitaciones, Limitaciones del estudio, Fortalezas y limitaciones, Comentario, Comentarios]
    examples:
      - text: "Métodos: Un recuento. Limitaciones: Una sola planta."
        sections: {planta: discussion}

  conclusions-headings:
    entries: [Conclusión, Conclusiones, Conclusiones y recomendaciones, Consideraciones finales]
    examples:
      - text: "Objetivo: Contar. Conclusiones: Las alfombras importan."
        sections: {alfombras: conclusions}

  references-headings:
    entries: [Referencias, Bibliografía, Referencias bibliográficas, Literatura citada]
    examples:
      - text: "Bibliografía\n1. Ng A. Caídas. 1999."
        sections: {Caídas: references}

  other-headings:
    entries: [
      Resumen, Abstract, Palabras clave, Palabras claves, Abreviaturas, Agradecimientos, Financiación, Financiamiento,
      Conflicto de intereses, Conflictos de intereses, Conflicto de interés, Conflictos de interés,
      Responsabilidades éticas, Contribución de los autores, Anexo, Anexos, Apéndice, Caso clínico, Presentación del caso,
    ]
    examples:
      - text: "Discusión\n\nTodo es relativo.\n\nAgradecimientos\n\nGracias a todos."
        sections: {Gracias: none}
