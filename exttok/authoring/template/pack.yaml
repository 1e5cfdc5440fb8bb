# yaml-language-server: $schema=./pack.schema.json
# The line above gives completion and help in editors that know YAML.
# After each edit, run:  exttok test $folder
format: 1
name: $name
description: Say here what this pack is for

# The packs to build on; `exttok packs` lists them. Where they and this file disagree, this file wins.
extends: $extends

# The ids of inherited rules to switch off. `exttok explain` names the rule behind each token.
disable: []

# More tests: .yaml files of examples, and .txt samples whose tokens `exttok test --update` keeps.
tests: [tests]

# Each section below holds one sample. Change it, delete it, or add your own beneath it.
# An example is a text, then =>, then its tokens between bars. /Name after a token checks its type.

# Kinds of token, besides the inherited ones such as Word, Number, Unit and Abbreviation.
types:
  ShelfCode: {parent: Mixture}
  Shelf: {parent: MultiToken}

# Lists of words and phrases that stay whole.
repositories:
  my-abbreviations:
    type: Abbreviation
    entries: [invent., stockrm.]
    # can-end: yes    # without this line, they never end a sentence
    # file: abbreviations.csv    # a list that a spreadsheet saved, in this folder
    examples:
      - ask stockrm. East => ask | stockrm./Abbreviation | East

# Patterns for tokens with no space in them. Spaces in a pattern are only layout.
# Write \* \+ \. \? \( \) for those characters themselves.
transducers:
  - id: shelf-code
    match: '{upper}{2} ~ {digit}+'    # two capitals, a tilde, one or more digits
    type: ShelfCode
    examples:
      - see QX~12 => see | QX~12/ShelfCode

# Rules over tokens: they merge, split and retype them, and place sentence breaks.
rules:
  - id: shelf
    rule: if "shelf"i ShelfCode then merge as Shelf
    examples:
      - on shelf QX~12 => on | shelf QX~12/Shelf
    counterexamples:    # texts that the rule must leave alone
      - on shelf 12
