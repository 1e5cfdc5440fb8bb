patterns:
  host: '({alnum} [{alnum}\-]{0,62}+ \.){1,8} {letter}{2,24}+'
  url-character: '[^{open-bracket}{close-bracket}<>"“”«»|]'
  # It keeps a pair of brackets, and leaves out the punctuation of the sentence around it.
  url-path: >
    ({url-character} | \( {url-character}{0,100}+ \))*
    (?<! [{sentence-end}{separator}{quote}*])

transducers:
  - id: url
    match: '((https? | ftps? | file) :// | www\. | mailto:) (?= [{alnum}/]) {url-path}'
    ignore-case: true
    type: Url
    examples:
      - (see https://example.org/a_(b)?q=1). => ( | see | https://example.org/a_(b)?q=1/Url | ) | .
      - at www.example.de, or => at | www.example.de/Url | , | or

  - id: bare-domain
    match: '({alnum} [{alnum}\-]{0,62}+ \.){1,5} (com | org | net | edu | gov | io | co\.uk) (/ {url-path})?'
    not-preceded-by: '{alnum} [.{hyphen}]'
    not-followed-by: '{alnum}'
    type: Url
    examples:
      - on example.com/help. => on | example.com/help/Url | .

  - id: email
    match: '{alnum} [{alnum}._%+\-]{0,63}+ @ {host}'
    not-preceded-by: '{alnum} [.{hyphen}]'
    type: Email
    examples:
      - to jo.ng+lab@example.org. => to | jo.ng+lab@example.org/Email | .

  - id: emoji
    description: The match grows to the end of the symbol, with its skin tone and its joined parts.
    match: '[\p{Extended_Pictographic}\p{Regional_Indicator}--[©®™]]'
    type: Emoji
    examples:
      - Done!👏🏾👩🏽‍⚕️🇳🇱 => Done | ! | 👏🏾/Emoji | 👩🏽‍⚕️/Emoji | 🇳🇱/Emoji

  - id: emoticon
    match: "[:;=] [\\-']? (\\)+ | \\(+ | [DPp/]) | <3 | \\^_*\\^"
    not-preceded-by: '[{digit}{upper}{close-bracket}]'
    followed-by: '[.!?]*+ $'
    type: Emoticon
    examples:
      - 'missed it :( => missed | it | :(/Emoticon'
    counterexamples:
      - note:(a)
