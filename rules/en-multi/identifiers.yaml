# Each rule takes any run of digit groups and tests its text, so it does not depend on how a pack cuts the groups.
types:
  PhoneNumber: {parent: MultiToken, tag: CD}
  CardNumber: {parent: MultiToken, tag: CD}
  Identifier: {parent: MultiToken, tag: NN}

repositories:
  identifier-labels:
    lookup-only: yes
    entries: [EAN, ID, ISBN, ISSN, MRN, NHS, NPI, PMCID, PMID, SSN, VAT, VIN]
    examples:
      - 'see PMID: 1234567. => see | PMID: 1234567/Identifier | .'

conditions:
  digits: '/{digit}[{digit}.{hyphen}\/]*/ or /\({digit}+\)/ or ("(" glued Integer glued ")")'
  more-digits: '(glued /[{hyphen}\/]|to/ glued)? inline <digits>'

transducers:
  - id: identifier
    description: A UUID, an ORCID, a US social security number, an IPv4 address or a trial's number.
    match: >
      [0-9a-fA-F]{8} (- [0-9a-fA-F]{4}){3} - [0-9a-fA-F]{12} | 000 {digit} (- {digit}{4}){2} - {digit}{3} [0-9X]
      | {digit}{3} - {digit}{2} - {digit}{4} | {digit}{2,3} (\. {digit}{1,3}){3} | NCT {digit}{8}
    not-preceded-by: '{digit} [.\-]'
    not-followed-by: '[.\-]? {digit} | {letter}'
    type: Identifier
    examples:
      - 000-12-3456 at 192.0.2.1. => 000-12-3456/Identifier | at | 192.0.2.1/Identifier | .

  - id: card-number
    match: '[3-6] {digit}{3} (- {digit}{4}){3}'
    not-followed-by: '-? {alnum}'
    type: CardNumber
    examples:
      - card 4111-1111-1111-1111 => card | 4111-1111-1111-1111/CardNumber

rules:
  - id: labelled-identifier
    rule: >
      if @identifier-labels (":" or "#" or "no."i)? /{upper}{0,4}{digit}[{alnum}{hyphen}]*/
      (glued /{hyphen}|to/ glued /[{digit}X{hyphen}]+/){0,5}
      where length($3..$4) > 3 then replace with $1..$4.text as Identifier
    examples:
      - ISBN 978-0-00-000000-2 is out => ISBN 978-0-00-000000-2/Identifier | is | out

  - id: bank-account
    rule: if /[A-Z]{2}{digit}{2}/ /[A-Z0-9]{4}/ /{digit}{4}/{2,5} /{digit}{1,3}/? then merge as Identifier
    examples:
      - to GB00 ABCD 1234 5678 9012 34 now => to | GB00 ABCD 1234 5678 9012 34/Identifier | now

  - id: spaced-card-number
    description: The first digit keeps a row of years out.
    rule: if /[3-6]{digit}{3}/ (/{digit}{4}/{3}) or (/{digit}{6}/ /{digit}{5}/) then merge as CardNumber
    examples:
      - card 4111 1111 1111 1111 => card | 4111 1111 1111 1111/CardNumber
    counterexamples:
      - in 1990 1991 1992 1993

  - id: international-phone-number
    rule: >
      if "+" glued <digits> <more-digits>{0,6}
      where $1..$3.text matches /\+([ ().{hyphen}\/\s]{0,2}{digit}){8,15}/ then replace with $1..$3.text as PhoneNumber
    examples:
      - call +44 (0)20 7946-0958 now => call | +44 (0)20 7946-0958/PhoneNumber | now
    counterexamples:
      - up +1.5 points

  - id: national-phone-number
    description: The North American shapes, and a number with a leading zero as Europe writes it.
    rule: >
      if /[01]|{digit}{3}([.{hyphen}\/].*)?|[01]{digit}{1,4}|1{hyphen}.+/ or ("(" glued /{digit}{3,5}/ glued ")")
      <more-digits>{0,6}
      where $1..$2.text matches /(1[.\-\s])?(\({digit}{3}\)\s?|{digit}{3}[.\-\/\s]){digit}{3}[.\-\s]{digit}{4}/
      or $1..$2.text matches /\(?0{digit}{2,4}\)?\s{digit}{3,4}[\-\s]?{digit}{3,4}/
      then replace with $1..$2.text as PhoneNumber
    examples:
      - (212) 555-0142 or 212-555-0143 => (212) 555-0142/PhoneNumber | or | 212-555-0143/PhoneNumber
      - ring 020 7946 0958. => ring | 020 7946 0958/PhoneNumber | .
