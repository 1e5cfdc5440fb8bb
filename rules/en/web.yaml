repositories:
  slash-abbreviations:
    type: Abbreviation
    ignore-case: yes
    entries: [b/c, c/o, n/a, w/o]
    examples:
      - tea w/o milk => tea | w/o | milk

transducers:
  - id: file-name
    match: '{alnum} [{alnum}_\-]{0,60}+ \. (docx? | xlsx? | pptx? | pdf | html? | txt | jpe?g | gif | png | zip)'
    not-followed-by: '{alnum}'
    examples:
      - open cost_plan.xls => open | cost_plan.xls

  - id: ampersand-name
    match: '{upper}{1,2} & {upper}{1,2}'
    not-followed-by: '{alnum}'
    examples:
      - at AT&T => at | AT&T
