format: 1
name: fr-gsd
description: French, as the GSD treebank splits it
extends: [fr]

rules:
  - id: stray-quote-closes
    description: The treebank has sentences from the end of a quotation, with a closing mark and no opening one.
    rule: if SentenceEnd spaced '"' followed by spaced <capital> then no break after $1, break after
    examples:
      - sentences: ['Je pars ! "', Marie reste.]

  - id: missing-period
    description: Many sentences here have no end mark. A pronoun with a capital shows where the next starts.
    rule: >
      if Word or Number or ")" followed by spaced inline [Il, Ils, Elle, Elles, Cette, On, Nous] Lowercase
      then break after
    examples:
      - sentences: [On y mange bien, Il faut réserver.]

  - id: starter-after-semicolon
    description: A clause after a semicolon starts in lower case. "Il" or "Les" there starts a sentence.
    rule: if ";" followed by spaced @sentence-starters not <capital> then break after
    examples:
      - sentences: ['Le pont est fermé ;', Il rouvre en mai.]
    counterexamples:
      - Il a lu Nana ; La Curée aussi.
