patterns:
  # "St.", "1:0", "H&M" and "Kund*innen" can all come before a hyphen.
  compound-part: >
    ({upper} {lower}{0,4}+ \.){1,3} | {digit}++ ([.,:] {digit}++)? %? | {upper} & {upper} | {word} ([*:_] innen)?

transducers:
  - id: hyphenated-compound
    match: '(({compound-part}) {hyphen} (?= {alnum})){1,12} (?! {decimal}) {word}'
    examples:
      - die Kfz-Steuer für 2,5-Liter-Motoren => die | Kfz-Steuer/Hyphenated | für | 2,5-Liter-Motoren
      - 5%-Hürde, 1:0-Sieg, St.-Anna-Kirche => 5%-Hürde | , | 1:0-Sieg | , | St.-Anna-Kirche
      - ein T-Wert-2,5 => ein | T-Wert | - | 2,5

  - id: truncated-compound
    description: Its last part is left to the next word.
    match: '{word} ({hyphen} {word}){0,5} (?<= {letter}) {hyphen}'
    followed-by: '[,/)] | $'
    examples:
      - Ein-, Um- und Ausbau => Ein-/TrailingHyphen | , | Um- | und | Ausbau

  - id: gender-form
    match: '{word} ({hyphen} {word}){0,5} (([*:_·] | /{hyphen}?) in (nen {lower}*+)? | \( {hyphen}? in (nen)? \) | [*:_] [enr])'
    not-followed-by: '{alnum}'
    type: Word
    examples:
      - Lehrer*innen, jede:r Schüler/-in => Lehrer*innen/Word | , | jede:r | Schüler/-in

rules:
  - id: compound-tail
    description: Its first part is left to the word before.
    rule: >
      if /{hyphen}/ glued Lowercase preceded by ("und" or "oder" or "sowie" or "bzw." or "u." or "," or "/")
      then join
    examples:
      - Textanfang und -ende => Textanfang | und | -ende/LeadingHyphen
