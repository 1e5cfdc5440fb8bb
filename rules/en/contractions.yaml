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
    description: '"n''t" is cut from its verb.'
    tokens:
      - spelled: 2 to 6 letters
      - {spelled: '"n", apostrophe or one of "`´", "t"', type: Clitic}
    not-before: letter or digit
    ignore-case: yes
    examples:
      - I don't, can’t => I | do | n't | , | ca | n’t

  - id: negation-without-apostrophe
    description: '"nt" is cut from its verb, unless the two spell another word, as "cant" and "wont" do.'
    tokens:
      - spelled: '[ai, do, does, did, is, was, are, were, has, have, had, could, would, should]'
      - spelled: '"nt"'
    ignore-case: yes
    examples:
      - it didnt => it | did | nt
    counterexamples:
      - as is her wont

  - id: clitic
    description: A shortened verb or a possessive is cut from the word before it.
    spelled: apostrophe or one of "`´", [s, m, d, ll, re, ve]
    after: letter or digit or "." or close-bracket
    not-before: letter or digit
    type: Clitic
    ignore-case: yes
    examples:
      - Jo's dog'll bark => Jo | 's/Clitic | dog | 'll | bark

  - id: clitic-without-apostrophe
    description: A shortened verb is cut off with no apostrophe too, unless the two spell a word, as "well" does.
    tokens:
      - spelled:
          - '[you, You, they, They] followed by [ve, re, ll]'
          - '[that, That, there, There, what, What, here, Here] followed by "s"'
      - spelled: '[s, ve, re, ll]'
    examples:
      - youre sure thats it => you | re | sure | that | s | it
    counterexamples:
      - Its target Hes, 5 mg im

  - id: inner-apostrophe
    description: Any other apostrophe inside a word stays in it.
    spelled: 1 to 12 letters, apostrophe, 2 or more letters except [ll, re, ve]
    not-after: apostrophe
    ignore-case: yes
    examples:
      - O'Neill's ma'am at six o'clock => O'Neill | 's | ma'am | at | six | o'clock

  - id: clipped-word
    description: A word keeps the apostrophe that stands for its first letters.
    spelled:
      - apostrophe, [em, til, tis, twas] not followed by letter or digit or apostrophe
      - apostrophe, "n", apostrophe
    ignore-case: yes
    examples:
      - get 'em some rock'n'roll => get | 'em | some | rock | 'n' | roll
