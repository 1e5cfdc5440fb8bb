# A merged token is given its own text as its form, since en-clinical may have read a "-" in it as "to".
types:
  Citation: {parent: MultiToken, tag: CD}

conditions:
  reference-number: '/[1-9]{digit}{0,2}([,{hyphen}–]{digit}{1,3})*/'
  cited-year: '/(1[6-9]|20){digit}{2}[a-f]?/'
  cited-name: '/van|von|de|der/? /{upper}.*{lower}/ (glued /{hyphen}/ glued Capitalized)?'
  cited-authors: '<cited-name> (("et" "al.") or (("," <cited-name>){0,4} ","? "and" or "&" <cited-name>))?'
  cited-work: '<cited-authors> ","? <cited-year> ("," <cited-year>){0,3} ("," "p." or "pp." Number (any Number)?)?'

rules:
  - id: numbered-citation
    rule: >
      if "[" <reference-number> ("," or ";" or Dash or "to" <reference-number>){0,20} "]"
      not preceded by Lowercase glued then replace with $1..$4.text as Citation
    examples:
      - as in [5, 7] and [2-4]. => as | in | [5, 7]/Citation | and | [2-4]/Citation | .
    counterexamples:
      - read items[3]

  - id: author-year-citation
    rule: >
      if "(" <cited-work> (";" <cited-work>){0,9} ")" where not $2 matches /{month} {digit}+/
      then replace with $1..$4.text as Citation
    examples:
      - known (Ng et al., 2004; Li and Roux 1999a). => known | (Ng et al., 2004; Li and Roux 1999a)/Citation | .
    counterexamples:
      - it closed (March 2004)
