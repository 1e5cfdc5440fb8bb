repositories:
  linking-words:
    remove: [visit]

conditions:
  line-opener: '(@sentence-starters and not /{upper}/) or "Pt."'

examples:
  - text: "She reports that the rash on both of her forearms has been fading since the visit\nNo fever"
    sentences: [She reports that the rash on both of her forearms has been fading since the visit, No fever]
  - {text: "She was started on\nKeflex.", sentences: ["She was started on\nKeflex."]}
