repositories:
  slash-abbreviations:
    type: Abbreviation
    ignore-case: yes
    entries: [a/c, b/c, b/t, c/o, l/c, n/a, w/o, w/out]
    examples:
      - tea w/o milk => tea | w/o | milk

  technical-names:
    entries: [C++, 'C#', 'F#', .NET]
    examples:
      - in C++ or C#. => in | C++ | or | C# | .

transducers:
  - id: local-address
    match: '{letter}{2,30}+ @ {letter} [{letter}_]{1,30}+'
    not-followed-by: '{digit}'
    type: Email
    examples:
      - mail root@localhost => mail | root@localhost/Email

  - id: masked-word
    match: '{letter}{1,2}+ \*{1,4}+ {lower}{1,4}+ (?<! ^ . \* .) | {lower} \*{3,6}+'
    not-preceded-by: '[{alnum}*]'
    not-followed-by: '[{alnum}*]'
    examples:
      - oh d*mn => oh | d*mn
    counterexamples:
      - a*b

  - id: operator
    match: '[\-=]{1,3}+ > | < -{1,3}+ (?! {digit}) >? | [<>] = | \+{2,}+ | \${2,}+'
    type: Symbol
    examples:
      - a --> b >= c => a | -->/Symbol | b | >= | c
