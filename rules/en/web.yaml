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
    description: An email address with no domain is one token.
    spelled: 2 to 30 letters, "@", letter, 1 to 30 letters and "_"
    not-before: digit
    type: Email
    examples:
      - mail root@localhost => mail | root@localhost/Email

  - id: masked-word
    description: A word with stars for some of its letters is one token, but "a*b" is a product.
    spelled:
      - 1 to 2 letters, 1 to 4 "*", 1 to 4 small letters, taken whole, not ending with (start, letter, "*", letter)
      - small letter, 3 to 6 "*"
    whole-word: yes
    not-after: '"*"'
    not-before: '"*"'
    examples:
      - oh d*mn => oh | d*mn
    counterexamples:
      - a*b

  - id: operator
    description: An arrow, a comparison such as ">=", or a row of "+" or "$" is one symbol.
    spelled:
      - 1 to 3 of "-=", ">"
      - '"<", 1 to 3 "-" not followed by digit, optional ">"'
      - '[<=, >=] or 2 or more "+" or 2 or more "$"'
    type: Symbol
    examples:
      - a --> b >= c => a | -->/Symbol | b | >= | c
