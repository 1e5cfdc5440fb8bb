# The headings of articles and abstracts. One that is written with a colon counts only with one.
examples:
  - text: "Introdução: Caímos. Objetivo de estudo: Contar. Métodos: Um registo."
    sections: {Caímos: background, Contar: objective, registo: methods}
  - text: "Objetivo: Contar. Pacientes: Doze mulheres. Principais resultados e tabelas: Três.\nNÃO ESQUECER: Bem.\nFORAM POUCAS: Nada."
    sections: {mulheres: methods, Três: results, Nada: results}
  - text: "Métodos: Um registo. Limitações: Um serviço. Conclusão: Poucas."
    sections: {serviço: discussion, Poucas: conclusions}
  - text: "Discussão\nTudo varia.\nAgradecimentos\nObrigado.\nReferências\n1. Ng A. Quedas."
    sections: {varia: discussion, Obrigado: none, Quedas: references}

repositories:
  heading-qualifiers:
    entries: [geral, gerais, principal, principais, específicos]

  heading-joiners:
    entries: [e]

  heading-links:
    entries: [o, a, os, as, um, uma, de, do, da, dos, das, em, 'no', na, nos, nas, ao, com, por, para, sobre, ou]

  heading-clause-words:
    entries: [ver, se, mas, que, não, sem, seu, sua, este, esta, nenhum, nenhuma]

  heading-verbs:
    entries: [são, foi, foram, tem]

  background-headings:
    entries: [
      Introdução, Fundamento, Fundamentos, Antecedentes, Enquadramento, 'Contexto:', 'Justificativa:',
      Introdução e objetivos, Justificativa e objetivos, Revisão da literatura, Referencial teórico,
    ]

  objective-headings:
    entries: [Objetivo, Objetivos, Objectivo, Objectivos, Objetivo do estudo, Propósito, 'Hipótese:']

  methods-headings:
    entries: [
      Método, Métodos, Metodologia, Material e método, Material e métodos, Materiais e métodos, Pacientes e métodos,
      Doentes e métodos, Casuística e método, Casuística e métodos, Desenho do estudo, Tipo de estudo, Delineamento,
    ]

  methods-part-headings:
    entries: [
      Pacientes, Doentes, Participantes, População, 'Amostra:', Critérios de inclusão, Critérios de exclusão,
      Coleta de dados, Análise estatística,
    ]

  results-headings:
    entries: [Resultados, 'Resultado:', Resultados e discussão, Métodos e resultados]

  discussion-headings:
    entries: [Discussão, Discussão e conclusão, Discussão e conclusões]

  discussion-part-headings:
    entries: [Limitações, Limitações do estudo]

  conclusions-headings:
    entries: [Conclusão, Conclusões, Considerações finais]

  references-headings:
    entries: [Referências, Referências bibliográficas, Bibliografia]

  other-headings:
    entries: [
      Resumo, Abstract, Palavras-chave, Descritores, Abreviaturas, Agradecimentos, Financiamento,
      Conflito de interesses, Conflitos de interesse, Anexo, Apêndice, Relato de caso, Caso clínico,
    ]
