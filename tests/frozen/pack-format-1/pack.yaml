format: 1
name: frozen
description: Uses every part of pack format 1
extends: [parent.yaml]
include: [more.yaml]
disable: [unwanted]
characters:
  prime: "′"
  delimiter: {add: "\t"}
conditions:
  amount: Number Unit
types:
  Unit: {parent: Word, tag: [NN, NNS]}
  Short: {}
  Dose: {}
  Fused: {fused: yes}
repositories:
  units: {type: Unit, entries: [mg], remove: [km/h]}
  old: {replace: yes, entries: [y-z]}
  short: {file: short.csv, ignore-case: yes, examples: [PT. Ng => PT./Short | Ng]}
  places: {file: places.tsv, columns: [skip, entry], priority: 1, examples: [the day ward => the | day ward]}
  names: {file: [names.txt], tag: NNP, examples: [C++ => C++]}
  open: {maybe: yes, entries: [cell line]}
  colours: {lookup-only: yes, entries: [red]}
  words:
    can-end: no
    entries:
      zum: {type: Fused, expansion: zu dem, tag: X}
      cannot: {split: can|not}
    examples: [cannot zum => can | not | zum/Fused]
rules:
  - id: pair
    rule: if "a"i glued "+" glued any then join as Word
    examples: [A+b a b => A+b/Word | a | b]
  - id: dose
    rule: if <amount> not followed by "/" then merge as Dose
    examples: [5 mg => 5 mg/Dose]
    counterexamples: [5 mg/kg]
  - id: range
    rule: if Number "-" Number where glued($1, $3) and number($1) < number($3) then replace $2 with "to"
    examples: [1-2 => 1 | - -> to | 2]
  - id: colour
    rule: if @colours and not Short (Word or Number){1,2} preceded by start then type $1 as Short, tag $1 as "JJ"
    examples: [red car => red/Short | car]
  - id: cut
    rule: if /{digit}+x{digit}+/ then split at "x"
    examples: [2x4 => 2/Number | x | 4]
  - id: filler
    rule: if "um" spaced "w" then drop $1, expand $2 into "with"
    examples: [um w tea => w | tea]
  - id: final
    rule: if can-end followed by /[A-Z].*/ then break after
    examples:
      - q.d. Then => q.d. || Then
      - {text: "q.d.\tNext", sentences: [q.d., Next]}
  - id: numbered
    rule: if "no" "." Number then no break inside
    examples:
      - sentences: [See no. 5., It holds.]
examples:
  - {text: 'a | b', tokens: 'a | \| | b'}
  - km/h x-y y-z => km | / | h | x | - | y | y-z
  - a--b => a | - | - | b
  - cell line => cell | line
