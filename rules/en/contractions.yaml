repositories:
  run-together:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
      gonna: {split: gon|na}
      gotta: {split: got|ta}
      wanna: {split: wan|na}
      im: {split: i|m}
      ive: {split: i|ve}
      thats: {split: that|s}
      theres: {split: there|s}
      youre: {split: you|re}
    examples:
      - I cannot => I | can | not

transducers:
  - id: negation
    tokens: ['{letter}{2,6}', 'n {apostrophe} t']
    not-followed-by: '{alnum}'
    ignore-case: yes
    examples:
      - I don't, can’t => I | do | n't | , | ca | n’t

  - id: negation-without-apostrophe
    tokens: ['do | does | did | is | was | are | were | has | have | could | would | should', nt]
    ignore-case: yes
    examples:
      - it didnt => it | did | nt

  - id: clitic
    match: '{apostrophe} (s | m | d | ll | re | ve)'
    preceded-by: '[{alnum}.{close-bracket}]'
    not-followed-by: '{alnum}'
    ignore-case: yes
    examples:
      - Jo's dog'll bark => Jo | 's | dog | 'll | bark

  - id: inner-apostrophe
    match: '{letter} {apostrophe} {letter}{3,}'
    examples:
      - O'Neill at six o'clock => O'Neill | at | six | o'clock

rules:
  - id: missing-apostrophe
    description: Each is a word too, so the tagger chooses by the words around it.
    rule: if "its"i or "lets"i or "cant"i or "wont"i then maybe split before /s$|nt$/i
    examples:
      - I think its a good place => I | think | it | s | a | good | place
    counterexamples:
      - The dog wagged its tail.
