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
      dunno: do not know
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
    description: Only where the letters spell no other word, as "cant" and "wont" do.
    tokens: ['ai | do | does | did | is | was | are | were | has | have | had | could | would | should', nt]
    ignore-case: yes
    examples:
      - it didnt => it | did | nt
    counterexamples:
      - as is her wont

  - id: clitic
    match: '[{apostrophe}`´] (s | m | d | ll | re | ve)'
    type: Clitic
    preceded-by: '[{alnum}.{close-bracket}]'
    not-followed-by: '{alnum}'
    ignore-case: yes
    examples:
      - Jo's dog'll bark => Jo | 's/Clitic | dog | 'll | bark

  - id: clitic-without-apostrophe
    description: Only where the letters spell no other word or name, as "well", "Hes" and "im" do.
    tokens:
      - '([Yy]ou | [Tt]hey) (?= ve | re | ll) | ([Tt]hat | [Tt]here | [Ww]hat | [Hh]ere) (?= s)'
      - 's | ve | re | ll'
    examples:
      - youre sure thats it => you | re | sure | that | s | it
    counterexamples:
      - Its target Hes, 5 mg im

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
