"""How rules name and test the attributes that word lists give to tokens."""

import re

from exttok.engine.lexicon import key_of
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Attributes
from exttok.engine.ruleset import Ruleset


def attribute_key(name: str) -> str:
    """Letter case and punctuation do not count: a rule calls the heading "Dose (mg)" dose-mg."""
    return "-".join(re.findall(r"[^\W_]+", key_of(name).lower())) or name


def attribute_test(name: str, value: str = "") -> str:
    """How a rule's test for an attribute, or for one value of it, is known."""
    return f"{attribute_key(name)}\t{key_of(value).lower()}"


def attribute_value(attributes: Attributes, key: str) -> str:
    return next((value for name, value in attributes if attribute_key(name) == key), "")


class AttributeTests:
    """Finds the tests of rules that a token's attributes pass."""

    def __init__(self, ruleset: Ruleset) -> None:
        self._values: dict[str, int] = {}
        self._patterns: list[tuple[str, Pattern, int]] = []
        for index, atom in enumerate(ruleset.atoms):
            if atom.of_value is not None:
                self._patterns.append((atom.value.partition("\t")[0], atom.of_value, 1 << index))
            elif atom.kind == "attribute":
                self._values[atom.value] = 1 << index

    def passed_by(self, attributes: Attributes) -> int:
        atoms = 0
        for name, value in attributes if self._values else ():
            atoms |= self._values.get(attribute_test(name), 0) | self._values.get(attribute_test(name, value), 0)
        for key, pattern, bit in self._patterns:
            if (value := attribute_value(attributes, key)) and pattern.fullmatch(value):
                atoms |= bit
        return atoms
