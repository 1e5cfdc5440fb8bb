spellings:
  path-part: optional ".", letters and digits and "_-", any number of (".", letters and digits and "_-")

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
    description: A name that ends in one of the file-extensions is one token, and so is a lone extension.
    spelled:
      - 1 to 4 (letter or digit, up to 60 letters and digits and "_~-", "."), @file-extensions
      - start, ".", @file-extensions
    not-after: letter or digit, "." or hyphen
    not-before: letter or digit
    examples:
      - open cost_plan.v2.xls as .pdf => open | cost_plan.v2.xls | as | .pdf

  - id: dotted-name
    description: Three or more words with periods between them are one name. Two are more often a missing space.
    spelled: letter, 1 to 20 small letters, 2 to 8 (".", 2 to 20 small letters) taken whole
    not-after: letter or digit, "."
    not-before: letter or digit
    examples:
      - import os.path.join => import | os.path.join

  - id: dotted-capitals
    description: A capital, a period and more capitals are one name.
    spelled: capital, ".", 2 to 6 capitals
    not-after: letter or digit, optional "."
    not-before: letter or digit
    examples:
      - shares of E.ON => shares | of | E.ON

  - id: ampersand-name
    description: A few letters around an ampersand are one name.
    spelled:
      - 1 to 3 capitals, "&", 1 to 2 capitals
      - small letter, "&", small letter
    not-before: letter or digit
    examples:
      - at AT&T => at | AT&T

  - id: file-path
    description: The path of a file is one token, as Unix or Windows writes it.
    spelled:
      - start, [~, ., ..], 1 or more ("/", path-part), optional "/"
      - start, 2 or more ("/", path-part), optional "/"
      - capital, ":", 1 or more ("\\", path-part)
    examples:
      - in /usr/local/bin or C:\Temp\a.txt. => in | /usr/local/bin | or | C:\Temp\a.txt | .
      - run ./configure in ~/src => run | ./configure | in | ~/src

  - id: character-entity
    description: A character that is spelled out for a web page is one symbol.
    spelled: '"&", [amp, lt, gt, quot, apos, nbsp] or ("#", 2 to 6 digits), ";"'
    type: Symbol
    examples:
      - salt &amp; oil => salt | &amp;/Symbol | oil
