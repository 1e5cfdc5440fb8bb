from pathlib import Path
from textwrap import dedent

import pytest

# Small, so that it compiles at once and does not change when a shipped pack does.
PARENT = r"""format: 1
name: parent
characters:
  delimiter: " \t"
  upper: {unicode: Lu}
  lower: {unicode: Ll}
  letter: {unicode: L}
  digit: {unicode: Nd}
  alnum: {classes: [letter, digit]}
types:
  Word: {match: '{letter}+'}
  Capitalized: {parent: Word, match: '{upper} {lower}+'}
  Number: {match: '{digit}+', aliases: Tn}
  Unit: {}
  Abbreviation: {}
  Acronym: {}
  Dose: {}
repositories:
  units: {type: Unit, entries: [mg], examples: [5 mg => 5 | mg/Unit]}
  abbreviations: {type: Abbreviation, entries: [Dr.], examples: [Dr. Ng => Dr. | Ng]}
transducers:
  - {id: word, match: '{alnum}+', examples: [a-bc => a | - | bc]}
  - {id: decimal, match: '{digit}+ \. {digit}+', type: Number, examples: [1.5 => 1.5]}
rules:
  - {id: stop, rule: if "." followed by spaced then break after, examples: [Go. Now => Go | . || Now]}
examples:
  - 2.5/day => 2.5 | / | day
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("parent.yaml").write_text(PARENT, encoding="utf-8")


@pytest.fixture
def lab():
    """Write a pack that extends the parent, and return its name. Its body starts on line 3."""

    def write(body="", name="lab.yaml"):
        Path(name).write_text(f"format: 1\nextends: [parent.yaml]\n{dedent(body).lstrip()}", encoding="utf-8")
        return name

    return write


@pytest.fixture
def treebank():
    """Write sentences as CoNLL-U. A space or a bar parts two tokens, and the bar stands for no space."""

    def write(*sentences, name="gold.conllu"):
        lines = []
        for sentence in sentences:
            tokens = [
                (each, index < chunk.count("|"))
                for chunk in sentence.split()
                for index, each in enumerate(chunk.split("|"))
            ]
            for number, (form, glued) in enumerate(tokens, 1):
                lines.append("\t".join([str(number), form, *"_______", "SpaceAfter=No" if glued else "_"]))
            lines.append("")
        Path(name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return Path(name)

    return write
