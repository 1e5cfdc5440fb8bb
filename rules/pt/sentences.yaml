examples:
  - text: "Choveu muito.\nDesenho da pesquisa\nOuvimos dez mulheres da cidade."
    sentences: [Choveu muito., Desenho da pesquisa, Ouvimos dez mulheres da cidade.]

repositories:
  sentence-starters:
    entries: [
      A, À, Acho, Afinal, Agora, Aí, Ainda, Além, Algumas, Alguns, Ali, Aliás, Ambos, Antes, Ao, Aos, Apenas, Apesar,
      Após, Aquela, Aquele, Aqui, As, Às, Assim, Até, Atualmente, Cada, Caso, Com, Como, Contudo, Da, Daí, Das, De,
      Depois, Desde, Dessa, Desse, Desta, Deste, Diz, Do, Dois, Dos, Duas, Durante, E, É, Eis, Ela, Elas, Ele, Eles,
      Em, Embora, Enquanto, Então, Entre, Entretanto, Era, Eram, Essa, Essas, Esse, Esses, Esta, Está, Estamos, Estão,
      Estas, Estava, Este, Estes, Eu, Existe, Existem, Faz, Foi, Foram, Há, Havia, Hoje, Isso, Isto, Já, Lá, Logo,
      Mais, Mas, Mesmo, Meu, Minha, Muitas, Muito, Muitos, Na, Nada, Não, Naquela, Naquele, Nas, Nem, Nenhum, Nessa,
      Nesse, Nesta, Neste, Ninguém, No, Nos, Nós, Nossa, Nosso, Num, Numa, Nunca, O, Onde, Ontem, Ora, Os, Ou, Outra,
      Outras, Outro, Outros, Para, Parece, Pela, Pelas, Pelo, Pelos, Pode, Pois, Por, Porém, Porque, Portanto, Pouco,
      Quais, Qual, Qualquer, Quando, Quanto, Quase, Que, Quem, Se, Segundo, Sem, Sempre, Será, Seria, Seu, Seus, Sim,
      Só, Sob, Sobre, Sua, Suas, Tal, Talvez, Também, Tanto, Tem, Temos, Tenho, Tinha, Toda, Todas, Todavia, Todo,
      Todos, Tudo, Um, Uma, Vai, Vamos, Várias, Vários, Você,
    ]
    examples:
      - sentences: [Trabalha na Tecidos S.A., Antes vivia em Braga.]

  sure-starters:
    description: The articles are left out, since the titles of books and films start with them.
    entries: [
      Apesar, Com, Depois, Durante, Ela, Ele, Eles, Em, Essa, Esse, Há, Mas, Na, Não, 'No', Para, Quando, Segundo,
    ]
    examples:
      - sentences: [Comboios parados, Segundo a empresa a avaria é grave.]

  linking-words:
    entries: [
      o, a, os, as, um, uma, de, em, por, para, com, sem, sob, sobre, entre, e, ou, mas, que, se, como, do, da, dos,
      das, 'no', na, nos, nas, ao, à, aos, às, pelo, pela, pelos, pelas, num, numa, seu, sua,
    ]
    examples:
      - sentences: [Gostou de Não há vagas.]

  closing-quotes:
    entries: [», ”]
    examples:
      - sentences: [« Basta. », Ele saiu.]

rules:
  - id: quotation-after-colon
    description: What someone said may be a sentence of its own after a colon.
    rule: if ":" followed by spaced "«" glued Word then maybe break after
    examples:
      - sentences: ['O ministro foi claro:', «Não haverá aumentos.»]
