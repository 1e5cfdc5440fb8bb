# A merged token is given its own text as its form, since en-clinical may have read a "-" in it as "to".
types:
  Citation: {parent: MultiToken, tag: CD}

conditions:
  reference-number: token spelled ("1" to "9", up to 2 digits, any number of (hyphen or one of ",–", 1 to 3 digits))
  cited-year: token spelled (integer from 1600 to 2099, optional "a" to "f")
  cited-name: >
    [van, von, de, der]? token spelled (capital, any number of characters, small letter)
    (glued token spelled hyphen glued Capitalized)?
  cited-authors: '<cited-name> (("et" "al.") or (("," <cited-name>){0,4} ","? "and" or "&" <cited-name>))?'
  cited-work: '<cited-authors> ","? <cited-year> ("," <cited-year>){0,3} ("," "p." or "pp." Number (any Number)?)?'

rules:
  - id: numbered-citation
    description: Numbers of references in square brackets are one token.
    rule: >
      if "[" <reference-number> ("," or ";" or Dash or "to" <reference-number>){0,20} "]"
      not preceded by Lowercase glued then replace with $1..$4.text as Citation
    examples:
      - as in [5, 7] and [2-4]. => as | in | [5, 7]/Citation | and | [2-4]/Citation | .
    counterexamples:
      - read items[3]

  - id: author-year-citation
    description: Authors and years in brackets are one token.
    rule: >
      if "(" <cited-work> (";" <cited-work>){0,9} ")" where $2 is not spelled (month, " ", digits)
      then replace with $1..$4.text as Citation
    examples:
      - known (Ng et al., 2004; Li and Roux 1999a). => known | (Ng et al., 2004; Li and Roux 1999a)/Citation | .
    counterexamples:
      - it closed (March 2004)
