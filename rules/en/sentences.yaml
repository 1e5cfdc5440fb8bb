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

  compound-starts:
    entries: [double, full, half, high, large, long, low, non, self, short, small, three, two, well]
    examples:
      - {text: "a self-\ntaught man", tokens: a | self- taught -> self-taught | man}

  compound-ends:
    entries: [
      associated, based, binding, blind, containing, controlled, deficient, dependent, derived, driven, free, friendly,
      independent, induced, linked, made, mediated, negative, old, oriented, owned, positive, related, resistant, rich,
      sensitive, sided, sized, specific, term, treated, type,
    ]
    examples:
      - {text: "a state-\nowned firm", tokens: a | state- owned -> state-owned | firm}

  words-after-hanging-hyphen:
    entries: [and, or, to, versus, vs., nor, but]
    examples:
      - {text: "two-\nor three", tokens: two | - | or | three}

  calendar-words:
    description: They go on with a time of day, as in "6 p.m. Friday".
    lookup-only: yes
    entries: [Eastern, Central, Mountain, Pacific, Jan, Feb, Mar, May, Apr, Jun, Jul, Aug, Sep, Oct, Nov, Dec]

  speech-verbs:
    lookup-only: yes
    entries: [
      added, answered, asked, asks, called, cried, demanded, exclaimed, inquired, murmured, muttered, replied, said,
      says, screamed, shouted, snapped, whispered, wondered, yelled,
    ]
    examples:
      - sentences: ['"Run!" Ada yelled.']

conditions:
  maybe-clipped: (token spelled letter) or @short-words  # allow: replaces

rules:
  - id: number-ends-sentence  # allow: no-example, shadowed
    description: A model may take such a number for that of a list item.
    rule: >
      if Number glued "." preceded by Word or Symbol or Abbreviation or (Number glued Dash) inline
      followed by spaced Capitalized or "I" (not <bracket> or <inner-brackets>)* SentenceEnd <closer>* end
      then break after

  - id: quotation-goes-on
    description: A small letter after a quotation shows that the sentence goes on, if the text has capitals.
    rule: if SentenceEnd (glued <closer>)+ followed by Lowercase not in caseless text then no break after
    examples:
      - sentences: ['"It is late." she said.']

  - id: short-word-in-caseless-text  # allow: no-example
    description: A small letter made these words abbreviations, but it shows nothing where all letters are small.
    rule: >
      if Abbreviation spelled (@short-words or 3 to 5 (small letter except one of "aeiouy"), ".") except @abbreviations
      followed by spaced <small> in caseless text then maybe no break after

  - id: street-before-starter
    description: '"Dr." is also short for "Drive".'
    rule: if Capitalized "Dr." followed by <starter> where not $1 in @sentence-starters then maybe break after
    examples:
      - sentences: [We live on Elm Dr., It is quiet.]

  - id: time-before-name
    description: A time at the end of a clause ends its sentence before a name, but not before a day or a zone.
    rule: >
      if [a.m., p.m.]i preceded by Lowercase Number followed by (token spelled (capital, small letters, optional "."))
      except (token ending with "day") or (token starting with @calendar-words) then maybe break after
    examples:
      - sentences: [The shop shut at 6 p.m., Mr. Ng went home.]
    counterexamples:
      - It shuts at 6 p.m. Friday.
      - At 6 p.m. Ada left.

  - id: name-with-mark
    description: The "!" is part of a name if a verb or a preposition follows in small letters.
    rule: if Capitalized glued "!" followed by spaced [at, has, in, is, of, was] then no break after
    examples:
      - sentences: [Jeopardy! is on tonight.]

  - id: missing-space-before-starter
    description: The space is missing before one of the sentence-starters.
    rule: if (Word spelled 2 or more characters) or Number glued "." followed by glued <starter> then maybe break after
    examples:
      - I like Paris.It is big. => I | like | Paris | . || It | is | big | .

  - id: emoji-before-starter
    description: Emoji stand in for a period before one of the sentence-starters.
    rule: if Emoji preceded by not Emoji Emoji* followed by <starter> then maybe break after
    examples:
      - sentences: [So good 😀😀, We will be back.]

  - id: speaker-after-quotation
    description: The speaker and the verb of speech belong to the question that was quoted.
    rule: >
      if <question-or-exclamation> glued Quote
      followed by "I" or (<capital> except @sentence-starters) <capital>{0,2} @speech-verbs then no break after
    examples:
      - sentences: ['"Who is it?" Mr. Ng asked.', Nobody knew.]

  - id: roman-opens-item
    description: A small Roman number after a sentence or a colon numbers the next.
    rule: >
      if [i, ii, iii, iv, vi, vii, viii] glued "." preceded by SentenceEnd spaced followed by <capital>
      then break before, no break after
      otherwise if preceded by ":" spaced followed by <capital> then no break after
    examples:
      - sentences: [Do two things., i. Rinse it., ii. Dry it.]

  - id: wrapped-number
    description: A number that was wrapped onto a new line does not start a list item.
    rule: >
      if @lettered-words or [page, chapter, day, week, age, of, to, and, than, was, is, by]i
      newline (token spelled 1 to 2 digits) glued "." followed by <capital>
      where $2 != "1" or $1 in @lettered-words then no break after $1, break after $3
    examples:
      - text: "It is shown in Table\n2. It rose."
        sentences: ["It is shown in Table\n2.", It rose.]

# What the sentence model makes of the doubts of "base".
examples:
  - Send the reimb. form today. => Send | the | reimb./Abbreviation | form | today | .
  - It runs on ASP.NET now. => It | runs | on | ASP.NET | now | .
  - {text: It rose by 5.Nobody knew., sentences: [It rose by 5., Nobody knew.]}
  - sentences: [1.Rinse it., 2.Dry it.]
  - sentences: [add 2 gal. of oil]
  - sentences: [See pp. 4–5., The No. 1 hit is there.]
  - sentences: [Sales rose by 3%., eBay led., It binds IL-2., Bcd does not.]
  - sentences: ['They sell pens, ink, etc.', Prices are low.]
