"""Experts learn the language by reading the shipped packs, so those stay readable."""

import re

import pytest
import yaml
from support import ROOT

from exttok.packs.locate import shipped_packs

FILES = [file for pack in shipped_packs() for file in sorted((ROOT / "rules" / pack).rglob("*.yaml"))]
LOOK_AROUND_OR_POSSESSIVE = re.compile(r"\(\?(?:<?[=!]|>)|(?<!\\)[*+?]\+|\{\d*,?\d*\}\+")
NO_PATTERNS = {"description", "entries", "remove", "examples", "counterexamples", "characters"}


def pattern_lines(node):
    """The numbers of the lines whose values could be patterns."""
    if isinstance(node, yaml.MappingNode):
        return {line for key, value in node.value if key.value not in NO_PATTERNS for line in pattern_lines(value)}
    if isinstance(node, yaml.SequenceNode):
        return {line for value in node.value for line in pattern_lines(value)}
    return set(range(node.start_mark.line, node.end_mark.line + bool(node.end_mark.column)))


def cryptic_lines(text):
    lines = text.split("\n")
    numbers = sorted(pattern_lines(yaml.compose(text, yaml.CSafeLoader)))
    return [lines[number].strip() for number in numbers if LOOK_AROUND_OR_POSSESSIVE.search(lines[number])]


def test_cryptic_lines_are_found_in_named_patterns_too():
    text = "patterns:\n  a: >\n    x (?! y)\n    x{1,2}+\n  b: x++\n  c: \\++ {digit}+\nexamples: [C++ => C++]\n"
    assert cryptic_lines(text) == ["x (?! y)", "x{1,2}+", "b: x++"]


def test_few_lines_hold_look_arounds_or_possessive_forms():
    found = [f"{file}: {line}" for file in FILES for line in cryptic_lines(file.read_text(encoding="utf-8"))]
    assert len(found) <= 40, "\n".join(found)


@pytest.mark.parametrize("pack", shipped_packs())
def test_each_rule_has_a_description_of_one_line(pack):
    lacking = []
    for file in (each for each in FILES if ROOT / "rules" / pack in each.parents):
        sections = yaml.load(file.read_text(encoding="utf-8"), yaml.CBaseLoader)
        for item in (*sections.get("transducers", ()), *sections.get("rules", ())):
            description = item.get("description", "")
            if not 0 < len(description) <= 120 or "\n" in description:
                lacking.append(f"{file.name}: {item['id']}")
    assert not lacking
