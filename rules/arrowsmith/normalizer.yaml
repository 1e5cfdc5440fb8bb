# The behaviour of "A simple Perl tokenizer and stemmer for biomedical text" (Torvik, Smalheiser and Weeber), whose
# figure gives the word lists. It keeps the program's slips, so that its output can be compared; biomed mends them.
format: 1
kind: normalizer
name: arrowsmith
description: The Arrowsmith tokenizer and stemmer for MEDLINE titles, slips included

patterns:
  letter: '[a-z]'
  digit: '[0-9]'
  space: '[ ]'

lists:
  stop-words: {file: stop-words.txt}
  exceptions: []
  time-units: [year, yr, month, week, day, hour, second]
  # "odo" is the program's slip for "od": odour is never found.
  before-our: [tum, vap, odo, lab, behavi, flav, harb, fav, hon, col, rum, vig]
  keeps-oe: [oedipus, oedipal]
  short-nouns: [
    act, add, age, aim, ant, arm, art, bag, bar, bat, bed, bee, bid, bin, boy, bud, car, cat, cow, cue, cut, day, die,
    dog, dot, dye, ear, eeg, eel, egg, end, ewe, eye, fat, fee, fit, gel, get, gum, hen, hip, hit, hog, ion, jar, jaw,
    jew, job, joy, key, kit, lab, law, leg, lid, lie, lip, map, mri, net, nun, oat, oil, one, pad, pen, pie, pig, pup,
    put, rat, ray, rib, rod, sea, see, set, sin, sow, spa, tip, toe, toy, use, war, way]
  # The lists below are endings: "virus" covers retrovirus too.
  singular-endings: [ss, us, is, phos]
  takes-es: [virus, fetus, foetus, sinus, lens, atlas, iris, census, genus, penis, focus, callus]
  before-is: [hypothes, cris, neuros, psychos, test, synthes, pelv]
  singular-in-ies: [species, caries, facies, series, rabies]
  ends-in-ie: [zombie, calorie, hippie, prairie, movie]
  singular-in-s: [
    abducens, accumbens, afterwards, always, ambiens, angeles, annectens, ascendens, deferens, diabetes, elegans, faeces,
    feces, herpes, kansas, meninges, oriens, pancreas, perhaps, propos, reuniens, saccharomyces, selves, texas, whereas]

# A step uses up the characters that it matches, so of two matches that share one, the second survives.
tokenizer:
  - id: lowercase
    convert: lowercase
    examples:
      - Renal DNA => renal dna

  - id: white-space
    match: '[\s--{space}]'
    replace: ' '
    examples:
      - "dose\t20\nrats => dose rats"

  - id: punctuation
    match: '[\[\](),.";:!?&^/*]'
    replace: ' '
    examples:
      - liver/kidney(adult) => liver kidney adult

  - id: dashes
    match: '-{2,}+'
    replace: ' '
    examples:
      - p53--21q => p53 21q

  - id: hyphen
    match: ([^{digit}']) - ([^{digit}])
    replace: $1 $2
    examples:
      - beta-blocker => beta blocker
      - anti-b-cell => anti b-cell
    counterexamples:
      - il-6 5-fold 3'-end

  - id: possessive
    match: "'s {space}"
    replace: ' '
    examples:
      - Crohn's disease => crohn disease

  - id: apostrophe
    match: ([^{digit}]) '
    replace: '$1 '
    examples:
      - d'Herelle => d herelle
    counterexamples:
      - 5'utr

  - id: no-letters
    match: '{space} [^{letter}]+ {space}'
    replace: ' '
    examples:
      - in 40 % of 12 dogs => in of dogs

  - id: duration
    match: '{space} [^{space}]++ (?<=[^{space}] - {@time-units}) {space}'
    replace: ' '
    examples:
      - a 10-year study => a study

  - id: ordinal
    match: '{space} {digit}++ th {space}'
    replace: ' '
    examples:
      - the 12th rib => the rib

  - id: leading-symbols
    match: '(?<={space}) [^{letter}{digit}{space}]++'
    replace: ''
    examples:
      - ~5kb => 5kb

  - id: trailing-symbols
    match: '(?<=[{letter}{digit}]) [^{letter}{digit}{space}]++ (?={space})'
    replace: ''
    examples:
      - Ca2+ influx => ca2 influx

stemmer:
  - id: exceptions
    lookup: exceptions
    stop: yes

  - id: british-our
    match: ({@before-our}) our
    replace: $1or
    examples:
      - tumours antitumour coloured => tumor antitumor colored
    counterexamples:
      - hour odour

  - id: latin-ae
    match: (?<={letter}{3}) ae $
    replace: a
    examples:
      - larvae => larva
    counterexamples:
      - alae

  - id: initial-oe
    match: ^ (?!{@keeps-oe}) o (?=e {letter}{3})
    replace: ''
    examples:
      - oedema oestrogens => edema estrogen
    counterexamples:
      - oedipus oedipal oecd

  # All later steps are for plurals, and the first that matches has the last word.
  - id: not-a-plural
    match: ^ (?! {letter}++ (?<=s) $)
    stop: yes
    examples:
      - 5-ht3s Cells => 5-ht3s Cells

  - id: short-plural
    match: ^ ({@short-nouns}) s $
    replace: $1
    stop: yes
    examples:
      - rats eyes => rat eye

  - id: short-word
    match: ^ .{0,4} $
    stop: yes
    examples:
      - was lens aids => was lens aids

  - id: singular-ending
    match: '{@singular-endings} $'
    stop: yes
    examples:
      - stress uterus fibrosis chlorpyriphos => stress uterus fibrosis chlorpyriphos

  - id: es-after-sibilant
    match: (ss|x|sh) es $
    replace: $1
    stop: yes
    examples:
      - abscesses reflexes rashes => abscess reflex rash

  - id: es-after-s
    match: ({@takes-es}) es $
    replace: $1
    stop: yes
    examples:
      - rotaviruses lenses => rotavirus lens

  - id: es-to-is
    match: ({@before-is}) es $
    replace: $1is
    stop: yes
    examples:
      - crises testes => crisis testis

  - id: singular-in-ies
    match: '{@singular-in-ies} $'
    stop: yes
    examples:
      - subspecies rabies => subspecies rabies

  - id: ies-to-ie
    match: ({@ends-in-ie}) s $
    replace: $1
    stop: yes
    examples:
      - kilocalories => kilocalorie

  - id: ies-to-y
    match: ies $
    replace: y
    stop: yes
    examples:
      - arteries => artery

  # The test before n is meant to spare avalanches, but it spares branches and finches too.
  - id: es-after-ch
    match: (?<= ee | ea | oa | ri | r | t | [^db]ou | [^a][^l][^a]n) ches $
    replace: ch
    stop: yes
    examples:
      - leeches patches pouches trenches => leech patch pouch trench
    counterexamples:
      - niches headaches douches avalanches branches finches

  - id: singular-in-s
    match: '{@singular-in-s} $'
    stop: yes
    examples:
      - prediabetes pancreas => prediabetes pancreas

  - id: final-s
    match: s $
    replace: ''
    examples:
      - kidneys => kidney

examples:
  - Oestrogen receptors in 30 women's tumours (a 5-year study). => estrogen receptor in women tumor a study
