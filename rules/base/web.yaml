patterns:
  host: '({alnum} [{alnum}\-]{0,62}+ \.){1,8} {letter}{2,24}+'
  url-character: '[^{open-bracket}{close-bracket}{dash}<>"“”„«»|…。，、]'
  # It keeps a pair of brackets, and leaves out the punctuation of the sentence around it.
  url-path: >
    ({url-character} | \( {url-character}{0,100}+ \))*
    (?<! [{sentence-end}{separator}{quote}*])

repositories:
  top-level-domains:
    description: A name that ends in one is an address even without "www.". None is a common word.
    lookup-only: yes
    entries: [
      biz, com, edu, eu, fr, gov, info, io, ly, mil, net, nl, org, uk, co.jp, co.nz, com.au, gc.ca, COM, NET, ORG,
    ]
    examples:
      - see example.co.uk => see | example.co.uk/Url

transducers:
  - id: url
    match: '([a-z] [a-z0-9]{1,9}+ :// | www\. | mailto:) (?= [{alnum}/]) {url-path}'
    ignore-case: yes
    type: Url
    examples:
      - (see https://example.org/a_(b)?q=1). => ( | see | https://example.org/a_(b)?q=1/Url | ) | .
      - at www.example.de—or not => at | www.example.de/Url | — | or | not

  - id: bare-domain
    match: '({alnum} [{alnum}\-]{0,62}+ \.){1,5} {@top-level-domains} (/ {url-path})?'
    not-preceded-by: '{alnum} [.{hyphen}]'
    not-followed-by: '{alnum}'
    type: Url
    examples:
      - on example.com/help. => on | example.com/help/Url | .

  - id: doi
    match: '10 \. {digit}{4,9} / (?= {alnum}) {url-path}'
    type: Url
    examples:
      - at 10.1000/j.ab-12.3. => at | 10.1000/j.ab-12.3/Url | .

  - id: email
    match: '{alnum} [{alnum}._%+\-]{0,63}+ @ {host}'
    not-preceded-by: '{alnum} [.{hyphen}]'
    type: Email
    examples:
      - to jo.ng+lab@example.org. => to | jo.ng+lab@example.org/Email | .

  - id: handle
    match: '@ {letter} [{alnum}_]++'
    not-preceded-by: '[{alnum}.]'
    type: Handle
    examples:
      - ask @lab_news. => ask | @lab_news/Handle | .

  - id: hashtag
    match: '\# {letter}{3} [{alnum}_]*+'
    not-preceded-by: '[{alnum}&]'
    type: Hashtag
    examples:
      - 'so #OpenData => so | #OpenData/Hashtag'
    counterexamples:
      - 'lot #A12'

  - id: emoji
    description: The match grows to the end of the symbol, with its skin tone and its joined parts.
    match: '[\p{Extended_Pictographic}\p{Regional_Indicator}--[©®™↔▪]] | [0-9#*] \ufe0f \u20e3'
    type: Emoji
    examples:
      - Done!👏🏾👩🏽‍⚕️🇳🇱 => Done | ! | 👏🏾/Emoji | 👩🏽‍⚕️/Emoji | 🇳🇱/Emoji

  - id: emoticon
    description: A mouth that is a letter needs a space before the eyes, unlike the D of "x=D".
    match: >
      >? [:;=] [\-']? (\)++ | \(++) | (?<! {alnum}) [:;=] -? [DPpOo/|*] | \^ _*+ \^ | ^ -_++- | ^ \(:
    not-preceded-by: '[{digit}{upper}{close-bracket}]'
    followed-by: '[.,!?]{0,9}+ $'
    type: Emoticon
    examples:
      - 'missed it :( => missed | it | :(/Emoticon'
      - 'oh :-O => oh | :-O/Emoticon'
    counterexamples:
      - note:(a)
      - if x=D
