format: 1
name: en-ewt
description: English as the EWT treebank splits it, which mends the slips of web text
extends: [en]
disable: [unlisted-short-word]  # the treebank cuts such a period from its word
overrides: [number-opens-item]  # the model also breaks after the colon
models:
  boundaries: boundaries.model

repositories:
  run-together:
    entries:
      dunno: {split: du|n|no}
    examples:
      - I dunno => I | du | n | no

transducers:
  - id: negation-without-apostrophe
    description: '"nt" is cut from its verb, even in "cant" and "wont", which are words too.'
    tokens:
      - spelled: '[ai, ca, wo, do, does, did, is, was, are, were, has, have, had, could, would, should]'
      - spelled: '"nt"'
    ignore-case: yes
    examples:
      - I cant => I | ca | nt

  - id: clitic-without-apostrophe
    description: A shortened verb is cut off even in "im" and "hes", which are a route and a gene too.
    tokens:
      - spelled:
          - '[i, I] followed by [m, ve]'
          - '[you, You, they, They]'
          - '[that, That, there, There, what, What, here, Here] followed by "s"'
          - optional one of "Ss", [he, He] followed by "s"
      - spelled: '[s, m, ve, re, ll]'
    examples:
      - im sure thats it => i | m | sure | that | s | it
    counterexamples:
      - 5 mg IM

rules:
  - id: missing-apostrophe
    description: '"its" and "lets" may lack an apostrophe, so the tagger chooses by the words around them.'
    rule: if [its, Its, lets, Lets] then maybe split before "s"
    examples:
      - I think its a good place => I | think | it | s | a | good | place
    counterexamples:
      - The dog wagged its tail.

  - id: unmarked-before-starter
    description: Reviews often leave the period out.
    rule: if <unfinished> followed by spaced inline <opening> then maybe no break after
    examples:
      - sentences: ['Ada Moss', 'These look good to me.']
    counterexamples:
      - We read The Trial twice.

  - id: attachment-list
    description: Each attachment of a mail had a line of its own.
    rule: if <file> followed by spaced "-" <file> then break after
    examples:
      - sentences: ['- plan.doc', '- costs.xls', '- map.pdf']

  - id: attachment-goes-on  # allow: no-example
    description: The name of an attachment keeps its closing marks.
    rule: if <file> followed by ">>" then no break after

  - id: signature-mark
    description: Two dashes that open a paragraph set off a signature.
    rule: if "--" preceded by start followed by spaced Capitalized then break after
    examples:
      - sentences: ['--', Sent by Ada]

  - id: unmarked-after-colon
    description: The treebank often ends a sentence at a colon.
    rule: if ":" followed by spaced inline <opening> or "I" or Url or ("1" ".") then maybe no break after
    examples:
      - sentences: ['Here are my notes:', 'The first part is long.']
