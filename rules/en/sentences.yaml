repositories:
  sentence-starters:
    entries: [
      A, About, According, Additionally, After, Afterwards, Again, All, Also, Although, An, And, Another, Any, Anyway,
      Are, As, At, Because, Before, Besides, Both, But, By, Can, Consequently, Could, Despite, Did, Do, Does, During,
      Each, Even, Every, Everyone, Everything, Finally, Following, For, From, Furthermore, Given, Had, Has, Have, He,
      Hence, Her, Here, His, How, However, I, If, In, Indeed, Instead, Is, It, Its, Just, Later, Let, Many, Maybe,
      Meanwhile, Moreover, Most, My, Neither, Nevertheless, Next, No, Nobody, None, Not, Nothing, Now, Of, On, Once,
      One, Only, Or, Other, Others, Otherwise, Our, Overall, Perhaps, Please, Several, She, Should, Similarly, Since,
      So, Some, Someone, Sometimes, Such, Thank, Thanks, That, The, Their, Then, There, Therefore, These, They, This,
      Those, Though, Thus, To, Today, Unfortunately, Unless, Until, Was, We, Were, What, When, Where, Whether, Which,
      While, Who, Why, With, Without, Would, Yes, Yet, You, Your,
    ]
    examples:
      - sentences: [He lives in the U.S., He works for Acme Inc., I do not.]
    counterexamples:
      - the U.S. Senate
      - a novel, e.g. The Trial

  speech-verbs:
    lookup-only: yes
    entries: [
      added, answered, asked, asks, called, cried, demanded, exclaimed, inquired, murmured, muttered, replied, said,
      says, screamed, shouted, snapped, whispered, wondered, yelled,
    ]
    examples:
      - sentences: ['"Run!" Ada yelled.']

rules:
  - id: number-ends-sentence
    description: The model often takes such a number for that of a list item.
    rule: >
      if Number glued "." preceded by Word or Symbol or Abbreviation or (Number glued Dash) inline
      followed by spaced Capitalized or "I" (not <bracket> or <inner-brackets>)* SentenceEnd <closer>* end
      then break after
    examples:
      - sentences: [See pp. 4–5., The No. 1 hit is there.]

  - id: quotation-goes-on
    rule: if SentenceEnd (glued <closer>)+ followed by Lowercase then no break after
    examples:
      - sentences: ['"It is late." she said.']

  - id: street-before-starter
    description: '"Dr." is also short for "Drive".'
    rule: if Capitalized "Dr." followed by <starter> where not $1 in @sentence-starters then maybe break after
    examples:
      - sentences: [We live on Elm Dr., It is quiet.]

  - id: time-before-name
    rule: >
      if /[ap]\.m\./i preceded by Lowercase Number followed by /{upper}{lower}+\.?/
      and not /.+day|Eastern|Central|Mountain|Pacific|(Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec).*/
      then maybe break after
    examples:
      - sentences: [The shop shut at 6 p.m., Mr. Ng went home.]
    counterexamples:
      - It shuts at 6 p.m. Friday.
      - At 6 p.m. Ada left.

  - id: name-with-mark
    rule: if Capitalized glued "!" followed by spaced /at|has|in|is|of|was/ then no break after
    examples:
      - sentences: [Jeopardy! is on tonight.]

  - id: missing-space-before-starter
    rule: if Word and /..+/ or Number glued "." followed by glued <starter> then maybe break after
    examples:
      - I like Paris.It is big. => I | like | Paris | . || It | is | big | .

  - id: emoji-before-starter
    rule: if Emoji preceded by not Emoji Emoji* followed by <starter> then maybe break after
    examples:
      - sentences: [So good 😀😀, We will be back.]

  - id: speaker-after-quotation
    rule: >
      if /[?!]+/ glued Quote followed by "I" or (<capital> and not @sentence-starters) <capital>{0,2} @speech-verbs
      then no break after
    examples:
      - sentences: ['"Who is it?" Mr. Ng asked.', Nobody knew.]

  - id: roman-opens-item
    rule: if /i{1,3}|iv|vi{1,3}/ glued "." preceded by SentenceEnd or ":" spaced followed by <capital> then no break after
    examples:
      - sentences: [Do two things., i. Rinse it., ii. Dry it.]

  - id: wrapped-number
    description: A number that was wrapped onto a new line does not start a list item.
    rule: >
      if @lettered-words or /page|chapter|day|week|age|of|to|and|than|was|is|by/i newline /{digit}{1,2}/ glued "."
      followed by <capital> where $2 != "1" or $1 in @lettered-words then no break after $1, break after $3
    examples:
      - text: "It is shown in Table\n2. It rose."
        sentences: ["It is shown in Table\n2.", It rose.]
