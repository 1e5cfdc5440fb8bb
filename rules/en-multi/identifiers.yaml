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

spellings:
  uuid-digit: '"0" to "9" or "a" to "f" or "A" to "F"'
  phone-gap: one of ".-" or delimiter
  american-phone-number: >
    optional ("1", phone-gap), ("(", 3 digits, ")", optional delimiter) or (3 digits, phone-gap or "/"),
    3 digits, phone-gap, 4 digits
  european-phone-number: >
    optional "(", "0", 2 to 4 digits, optional ")", delimiter, 3 to 4 digits, optional "-" or delimiter, 3 to 4 digits

conditions:
  digits: >
    token spelled (digit, any number of digits and hyphens and "./") or token spelled ("(", digits, ")")
    or ("(" glued Integer glued ")")
  more-digits: (glued token spelled (hyphen or "/" or "to") glued)? inline <digits>

transducers:
  - id: identifier
    description: A UUID, an ORCID, a US social security number, an IPv4 address or a trial's number.
    spelled:
      - 8 uuid-digits, 3 ("-", 4 uuid-digits), "-", 12 uuid-digits
      - '"000", digit, 2 ("-", 4 digits), "-", 3 digits, "0" to "9" or "X"'
      - 3 digits, "-", 2 digits, "-", 4 digits
      - 2 to 3 digits, 3 (".", 1 to 3 digits)
      - '"NCT", 8 digits'
    not-after: digit, one of ".-"
    not-before: letter or (optional one of ".-", digit)
    type: Identifier
    examples:
      - 000-12-3456 at 192.0.2.1. => 000-12-3456/Identifier | at | 192.0.2.1/Identifier | .

  - id: card-number
    description: The number of a payment card is one token.
    not-before: optional "-", letter or digit
    spelled: '"3" to "6", 3 digits, 3 ("-", 4 digits)'
    type: CardNumber
    examples:
      - card 4111-1111-1111-1111 => card | 4111-1111-1111-1111/CardNumber

rules:
  - id: labelled-identifier
    description: One of the identifier-labels and the code after it are one token.
    rule: >
      if @identifier-labels (":" or "#" or "no."i)?
      token spelled (up to 4 capitals, digit, any number of letters and digits and hyphens)
      (glued token spelled (hyphen or "to") glued token spelled (digits and hyphens and "X")){0,5}
      where length($3..$4) > 3 then replace with $1..$4.text as Identifier
    examples:
      - ISBN 978-0-00-000000-2 is out => ISBN 978-0-00-000000-2/Identifier | is | out

  - id: bank-account
    description: The groups of an international bank account number are one token.
    rule: >
      if token spelled (2 "A" to "Z", 2 digits) token spelled (4 ("A" to "Z" or "0" to "9"))
      (token shaped "9999"){2,5} (token spelled 1 to 3 digits)? then merge as Identifier
    examples:
      - to GB00 ABCD 1234 5678 9012 34 now => to | GB00 ABCD 1234 5678 9012 34/Identifier | now

  - id: spaced-card-number
    description: The groups of a card's number are one token. The first digit keeps a row of years out.
    rule: >
      if token spelled ("3" to "6", 3 digits) (token shaped "9999"){3} or (token shaped "999999" token shaped "99999")
      then merge as CardNumber
    examples:
      - card 4111 1111 1111 1111 => card | 4111 1111 1111 1111/CardNumber
    counterexamples:
      - in 1990 1991 1992 1993

  - id: international-phone-number
    description: A plus sign and 8 to 15 digits are one telephone number.
    rule: >
      if "+" glued <digits> <more-digits>{0,6}
      where $1..$3.text is spelled ("+", 8 to 15 (up to 2 (hyphen or one of "()./" or delimiter), digit))
      then replace with $1..$3.text as PhoneNumber
    examples:
      - call +44 (0)20 7946-0958 now => call | +44 (0)20 7946-0958/PhoneNumber | now
    counterexamples:
      - up +1.5 points

  - id: national-phone-number
    description: A telephone number is one token, as North America writes it or with Europe's leading zero.
    rule: >
      if (token spelled (one of "01", up to 4 digits) or token shaped "999"
      or token starting with ((3 digits, hyphen or one of "./") or ("1", hyphen, character)))
      or ("(" glued token spelled 3 to 5 digits glued ")") <more-digits>{0,6}
      where $1..$2.text is spelled american-phone-number or $1..$2.text is spelled european-phone-number
      then replace with $1..$2.text as PhoneNumber
    examples:
      - (212) 555-0142 or 212-555-0143 => (212) 555-0142/PhoneNumber | or | 212-555-0143/PhoneNumber
      - ring 020 7946 0958. => ring | 020 7946 0958/PhoneNumber | .
