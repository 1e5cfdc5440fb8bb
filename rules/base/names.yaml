patterns:
  path-part: '\.? [{alnum}_\-]++ (\. [{alnum}_\-]++)*+'

repositories:
  file-extensions:
    lookup-only: yes
    ignore-case: yes
    entries: [
      csv, doc, docx, exe, gif, gz, htm, html, jpeg, jpg, js, json, md, mp3, mp4, pdf, php, png, ppt, pptx, py, rtf,
      sh, svg, tar, tsv, txt, wav, xls, xlsx, xml, yaml, yml, zip,
    ]
    examples:
      - run setup.py => run | setup.py

transducers:
  - id: file-name
    match: '({alnum} [{alnum}_~\-]{0,60}+ \.){1,4} {@file-extensions} | ^ \. {@file-extensions}'
    not-preceded-by: '{alnum} [.{hyphen}]'
    not-followed-by: '{alnum}'
    examples:
      - open cost_plan.v2.xls as .pdf => open | cost_plan.v2.xls | as | .pdf

  - id: dotted-name
    description: Three or more parts, since two are more often a missing space.
    match: '{letter} {lower}{1,20}+ (\. {lower}{2,20}+){2,8}+'
    not-preceded-by: '{alnum} \.'
    not-followed-by: '{alnum}'
    examples:
      - import os.path.join => import | os.path.join

  - id: dotted-capitals
    match: '{upper} \. {upper}{2,6}+'
    not-preceded-by: '{alnum} \.?'
    not-followed-by: '{alnum}'
    examples:
      - shares of E.ON => shares | of | E.ON

  - id: ampersand-name
    match: '{upper}{1,3} & {upper}{1,2} | {lower} & {lower}'
    not-followed-by: '{alnum}'
    examples:
      - at AT&T => at | AT&T

  - id: file-path
    match: '^ ((~ | \.{1,2}) / {path-part} | (/ {path-part}){2}) (/ {path-part})* /? | {upper} : (\\ {path-part})+'
    examples:
      - in /usr/local/bin or C:\Temp\a.txt. => in | /usr/local/bin | or | C:\Temp\a.txt | .
      - run ./configure in ~/src => run | ./configure | in | ~/src

  - id: character-entity
    match: '& (amp | lt | gt | quot | apos | nbsp | \# {digit}{2,6}) ;'
    type: Symbol
    examples:
      - salt &amp; oil => salt | &amp;/Symbol | oil
