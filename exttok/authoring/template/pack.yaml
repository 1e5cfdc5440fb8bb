# yaml-language-server: $schema=./pack.schema.json
# After each edit, run:  exttok test $folder
format: 1
name: $name
description: Say here what this pack is for
extends: $extends    # the packs to build on; where they and this file disagree, this file wins
disable: []    # ids of inherited rules to switch off; `exttok explain` names them
tests: [tests]    # files of examples, and sample texts

# Two samples follow. To use one, take the "# " off its lines.

# repositories:
#   my-abbreviations:
#     type: Abbreviation
#     entries: [stockrm., incub.]
#     examples:
#       - the incub. door => the | incub. | door

# rules:
#   - id: shelf-number
#     rule: if "shelf" Number then merge
#     examples:
#       - on shelf 12 => on | shelf 12
