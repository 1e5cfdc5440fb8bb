characters:
  # The signs that are left out are ordinary in text.
  emoji-character: {unicode: [Extended_Pictographic, Regional_Indicator], remove: "©®™↔▪"}
  emoji-selector: "\ufe0f"
  emoji-keycap: "\u20e3"

spellings:
  host-part: letter or digit, up to 62 letters and digits and "-", "."
  host: 1 to 8 host-parts, 2 to 24 letters
  url-scheme: '"a" to "z", 1 to 9 ("a" to "z" or "0" to "9"), "://"'
  url-character: character except open-bracket or close-bracket or dash or one of '<>"“”„«»|…。，、'
  # It keeps a pair of brackets, and leaves out the punctuation of the sentence around it.
  url-path: >
    any number of (url-character or ("(", up to 100 url-characters, ")"))
    not ending with sentence-end or separator or quote or "*"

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
    description: An address that starts with a scheme such as "https://", or with "www.", is one token.
    spelled: url-scheme or "www." or "mailto:" followed by letter or digit or "/", url-path
    ignore-case: yes
    type: Url
    examples:
      - (see https://example.org/a_(b)?q=1). => ( | see | https://example.org/a_(b)?q=1/Url | ) | .
      - at www.example.de—or not => at | www.example.de/Url | — | or | not

  - id: bare-domain
    description: A name that ends in one of the top-level-domains is an address.
    spelled: 1 to 5 host-parts, @top-level-domains, optional ("/", url-path)
    not-after: letter or digit, "." or hyphen
    not-before: letter or digit
    type: Url
    examples:
      - on example.com/help. => on | example.com/help/Url | .

  - id: doi
    description: The digital object identifier of an article is an address.
    spelled: '"10.", 4 to 9 digits, "/" followed by letter or digit, url-path'
    type: Url
    examples:
      - at 10.1000/j.ab-12.3. => at | 10.1000/j.ab-12.3/Url | .

  - id: email
    description: An email address is one token.
    spelled: letter or digit, up to 63 letters and digits and "._%+-", "@", host
    not-after: letter or digit, "." or hyphen
    type: Email
    examples:
      - to jo.ng+lab@example.org. => to | jo.ng+lab@example.org/Email | .

  - id: handle
    description: A user's name keeps its "@".
    spelled: '"@", letter, letters and digits and "_"'
    not-after: letter or digit or "."
    type: Handle
    examples:
      - ask @lab_news. => ask | @lab_news/Handle | .

  - id: hashtag
    description: A "#" and a word that starts with three letters are one token.
    spelled: '"#", 3 letters, any number of letters and digits and "_"'
    not-after: letter or digit or "&"
    type: Hashtag
    examples:
      - 'so #OpenData => so | #OpenData/Hashtag'
    counterexamples:
      - 'lot #A12'

  - id: emoji
    description: An emoji is one token, with its skin tone and its joined parts.
    spelled:
      - emoji-character
      - '"0" to "9" or one of "#*", emoji-selector, emoji-keycap'
    type: Emoji
    examples:
      - Done!👏🏾👩🏽‍⚕️🇳🇱 => Done | ! | 👏🏾/Emoji | 👩🏽‍⚕️/Emoji | 🇳🇱/Emoji

  - id: emoticon
    description: A face of marks is one token. If its mouth is a letter, no word may touch its eyes, as in "x=D".
    spelled:
      - optional ">", one of ":;=", optional one of "-'", 1 or more ")" or 1 or more "("
      - one of ":;=" not preceded by letter or digit, optional "-", one of "DPpOo/|*"
      - '"^", any number of "_", "^"'
      - start, ("-", 1 or more "_", "-") or "(:"
    not-after: digit or capital or close-bracket
    before: up to 9 of ".,!?", end
    type: Emoticon
    examples:
      - 'missed it :( => missed | it | :(/Emoticon'
      - 'oh :-O => oh | :-O/Emoticon'
    counterexamples:
      - note:(a)
      - if x=D
