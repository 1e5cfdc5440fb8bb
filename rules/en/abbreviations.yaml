repositories:
  abbreviations:
    entries: [
      Mr., Mrs., Ms., Messrs., Drs., Rev., Hon., Sen., Rep., Gov., Pres., Gen., Col., Lt., Sgt., Capt.,
      St., Mt., Ft., approx., ca., Cf., e.g., E.g., eg., i.e., I.e., ie., esp., viz., v., Vs., P.S., P.O.,
    ]
    examples:
      - Mr. Ng, i.e. Jo => Mr./Abbreviation | Ng | , | i.e. | Jo

  final-abbreviations:
    entries: [
      Inc., Corp., Co., Ltd., Bros., Jr., Sr., Ph.D., Ave., Blvd., Rd., Dept., dept., al.,
      Jan., Feb., Apr., Aug., Sep., Sept., Oct., Nov., Dec.,
    ]
    examples:
      - Acme Inc. grew => Acme | Inc./Abbreviation | grew

  figure-words:
    description: They are abbreviations only when a number follows, as "no." is.
    lookup-only: yes
    ignore-case: yes
    entries: [apt, art, ch, eq, eqs, ext, fig, figs, no, nos, p, pp, ref, refs, sec, tel, vol]

  sentence-starters:
    description: Words that are capitalized only at the start of a sentence.
    lookup-only: yes
    entries: [
      After, All, Also, Although, An, And, As, At, Because, Both, But, By, Each, For, Furthermore, He, Here,
      However, I, If, In, It, Its, Moreover, My, On, Our, She, Since, So, That, The, Their, Then, There,
      Therefore, These, They, This, Those, Thus, To, We, What, When, While, With, You,
    ]

transducers:
  - id: dotted-letters
    match: '({letter} \.){2,8}'
    not-preceded-by: '{alnum} \.?'
    not-followed-by: '{alnum}'
    type: Abbreviation
    examples:
      - the U.S. at 9 a.m. => the | U.S./Abbreviation | at | 9 | a.m.

rules:
  - id: numbered-abbreviation
    rule: if @figure-words glued "." followed by /{upper}?{digit}.*|#/ then join as Abbreviation
    examples:
      - bus no. 17 => bus | no./Abbreviation | 17
    counterexamples:
      - I said no. He left.

  - id: initial
    rule: >
      if /[{upper}--I]/ glued "." preceded by spaced followed by Capitalized and not @sentence-starters
      or (Uppercase glued ".") or MixedCase then join as Abbreviation
    examples:
      - by T. R. Whitlock => by | T./Abbreviation | R. | Whitlock
    counterexamples:
      - Take plan B. The rest failed.

  - id: abbreviation-before-starter
    rule: if /({upper}\.){2,}|[ap]\.m\./ followed by @sentence-starters then maybe break after
    examples:
      - sentences: [He lives in the U.S., He likes it.]
    counterexamples:
      - the U.S. Senate
