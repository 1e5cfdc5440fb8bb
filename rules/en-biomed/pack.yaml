format: 1
name: en-biomed
description: Biomedical English, in which names stay whole and what is attached to them is split off
extends: [en, science]
disable: [
  # Habits of chat and mail, which would misread "Hes", "Au@Ag", "12/15 patients" or "residues 203-1217".
  run-together, negation-without-apostrophe, clitic-without-apostrophe, clipped-word, emoticon,
  hashtag, handle, local-address, masked-word, phone-number, month-and-day, national-dollar,
  # Habits of news and fiction, which would misread "Mon." (a gene) or "panel d. 200 cells".
  weekday-before-date, circa, book-before-verse, street-before-starter, time-before-name, speaker-after-quotation,
  # They serve the sentence model of web text.
  number-ends-sentence,
  unmarked-after-bracket, unmarked-after-salutation, unmarked-after-sign-off,
  unmarked-after-address, unmarked-before-address, unmarked-after-dateline, unmarked-after-ellipsis,
  # people.yaml and the species of "science" do their work.
  initial-i, initial-before-lower-case,
]
overrides: [number-suffixes, prefixes]
include:
  - words.yaml
  - names.yaml
  - numbers.yaml
  - units.yaml
  - abbreviations.yaml
  - people.yaml
  - sentences.yaml
  - citations.yaml
  - lists.yaml
models:
  tagger: tagger.model
  boundaries: boundaries.model
