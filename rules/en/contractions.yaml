types:
  Clitic: {parent: Mixture, description: The short second word of a contraction.}

repositories:
  run-together:
    ignore-case: yes
    entries:
      cannot: {split: can|not}
      gonna: {split: gon|na}
      gotta: {split: got|ta}
      wanna: {split: wan|na}
      outta: {split: out|ta}
      gimme: {split: gim|me}
      lemme: {split: lem|me}
      dunno: {split: du|n|no}
      alot: {split: a|lot}
      atleast: {split: at|least}
      infact: {split: in|fact}
    examples:
      - I cannot => I | can | not

transducers:
  - id: negation
    tokens: ['{letter}{2,6}', {match: 'n [{apostrophe}`´] t', type: Clitic}]
    not-followed-by: '{alnum}'
    ignore-case: yes
    examples:
      - I don't, can’t => I | do | n't | , | ca | n’t

  - id: negation-without-apostrophe
    tokens: ['ai | ca | wo | do | does | did | is | was | are | were | has | have | had | could | would | should', nt]
    ignore-case: yes
    examples:
      - it didnt => it | did | nt

  - id: clitic
    match: '[{apostrophe}`´] (s | m | d | ll | re | ve)'
    type: Clitic
    preceded-by: '[{alnum}.{close-bracket}]'
    not-followed-by: '{alnum}'
    ignore-case: yes
    examples:
      - Jo's dog'll bark => Jo | 's/Clitic | dog | 'll | bark

  - id: clitic-without-apostrophe
    description: Only where the letters spell no other word, as "well" and "shed" do.
    tokens:
      - '[Ii] (?= m | ve) | [Yy]ou | [Tt]hey | ([Tt]hat | [Tt]here | [Ww]hat | [Hh]ere | [Ss]?[Hh]e) (?= s)'
      - 's | m | ve | re | ll'
    examples:
      - im sure thats it => i | m | sure | that | s | it
    counterexamples:
      - 5 mg IM

  - id: inner-apostrophe
    match: '{letter}{1,12}+ {apostrophe} (?! (ll | re | ve) (?! {letter})) {letter}{2,}+'
    ignore-case: yes
    not-preceded-by: '{apostrophe}'
    examples:
      - O'Neill's ma'am at six o'clock => O'Neill | 's | ma'am | at | six | o'clock

  - id: clipped-word
    match: '{apostrophe} (em | til | tis | twas | n {apostrophe})'
    ignore-case: yes
    not-followed-by: '(?<! {apostrophe}) [{alnum}{apostrophe}]'
    examples:
      - get 'em some rock'n'roll => get | 'em | some | rock | 'n' | roll

rules:
  - id: missing-apostrophe
    description: Each is a word too, so the tagger chooses by the words around it.
    rule: if /[Ii]ts|[Ll]ets/ then maybe split before /s$/
    examples:
      - I think its a good place => I | think | it | s | a | good | place
    counterexamples:
      - The dog wagged its tail.
