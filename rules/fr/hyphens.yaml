# A hyphenated word is one token. A pronoun that a hyphen ties to a verb is another, with its hyphen.
patterns:
  # A verb ends in c, d or t before "-il", unlike "Jong-il".
  pronoun: >
    (?i: (t [{hyphen}{apostrophe}] | (?<= [cdt] .)) (ils? | elles? | on) | je | tu | nous | vous | ce | moi | toi | lui
    | leur | les? | l [aà] {mark}? | y | en | ci | [mtl] {apostrophe} (?= en | y))
  # "donne-le-moi" ends in pronouns; "Marne-la-Vallée" does not.
  last-pronouns: '({hyphen} {pronoun}){1,3} ((?<= {apostrophe}) | (?! {alnum} | [{hyphen}{apostrophe}] {alnum}))'
  compound-rest: '((?! {last-pronouns}) {hyphen} ([dlDL] {apostrophe} (?= {alnum}))? (?! {decimal}) {word})*'

repositories:
  words-ending-in-pronouns:
    ignore-case: yes
    entries: [
      celle-ci, celle-là, celles-ci, celles-là, celui-ci, celui-là, ceux-ci, ceux-là, de-ci, de-là, jusque-là, par-ci,
      par-là, halte-là, rendez-vous, garde-à-vous, chez-moi, chez-nous, chez-vous, sur-moi, add-on, sot-l'y-laisse,
    ]
    examples:
      - celui-ci a rendez-vous => celui-ci | a | rendez-vous

  not-name-endings:  # allow: unused
    description: The pack "science" would take "va-t" for a name like "Bcl-x".
    lookup-only: yes
    entries: [t-il, t-elle, t-on, t-ils, t-elles, "t'en", y, "d'", "l'", "m'en"]

transducers:
  - id: hyphenated-compound
    match: '(?! {before-minus} {hyphen} {digit}) {word} (?= {hyphen}) {compound-rest}'
    examples:
      - un chef-d'œuvre à Marne-la-Vallée => un | chef-d'œuvre/Hyphenated | à | Marne-la-Vallée
      - un T-score-2,5 => un | T-score | - | 2,5

  - id: tied-pronoun
    match: '{hyphen} {pronoun}'
    preceded-by: '{letter}'
    not-followed-by: '(?<! {apostrophe}) {alnum}'
    examples:
      - Viendra-t-il ce jour-là ? => Viendra | -t-il | ce | jour | -là | ?
      - donne-le-moi et va-t'en => donne | -le | -moi | et | va | -t' | en
    counterexamples:
      - Kim Jong-il

  - id: inclusive-form
    match: >
      {word} ( ([·⋅•] {lower}{1,5}+){1,2} | \. (e | ne | le | te | rice | euse) \.? s | \( (e | s | es | ne | le | x) \) (s | \(s\))? )
    not-followed-by: '{alnum}'
    type: Word
    examples:
      - les étudiant·e·s inscrit(e)s => les | étudiant·e·s/Word | inscrit(e)s

rules:
  - id: truncated-compound
    rule: if Lowercase glued /{hyphen}/ followed by spaced "et" or "ou" then join
    examples:
      - soins pré- et postopératoires => soins | pré-/TrailingHyphen | et | postopératoires
