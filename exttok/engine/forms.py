"""What can be told from a token's form alone: the type that it looks like, and the tests of rules that it passes."""

from collections.abc import Callable

from exttok.engine.lexicon import Entry, key_of
from exttok.engine.patterns import Pattern
from exttok.engine.ruleset import ROOT_TYPE, Ruleset
from exttok.engine.sieve import Sieve


def bits_of(ruleset: Ruleset, kind: str) -> dict[str, int]:
    """The basic tests ("atoms") of one kind, each with its bit."""
    return {atom.value: 1 << index for index, atom in enumerate(ruleset.atoms) if atom.kind == kind}


class Shapes:
    """Finds the last declared type whose pattern matches a whole form."""

    def __init__(self, ruleset: Ruleset) -> None:
        self._types = [(kind.name, kind.shape) for kind in reversed(ruleset.types.values()) if kind.shape]
        self._sieve = Sieve([pattern.outline for _, pattern in self._types], whole=True)

    def of(self, form: str) -> str:
        certain, possible = self._sieve.spanning(form)
        first = min(certain, default=len(self._types))
        for index in sorted(possible):
            if index < first and self._types[index][1].fullmatch(form):
                return self._types[index][0]
        return self._types[first][0] if certain else ROOT_TYPE


class FormTests:
    """Finds the literals, lists and patterns of rules that a form passes."""

    def __init__(self, ruleset: Ruleset, entries: Callable[[str], list[Entry]]) -> None:
        self._entries = entries
        self._literals = bits_of(ruleset, "literal")
        self._caseless_literals = bits_of(ruleset, "caseless")
        self._lists = bits_of(ruleset, "repository")
        self._patterns: list[tuple[Pattern, int]] = [
            (atom.pattern, 1 << index) for index, atom in enumerate(ruleset.atoms) if atom.pattern
        ]
        self._sieve = Sieve([pattern.outline for pattern, _ in self._patterns], whole=True)

    def passed_by(self, form: str) -> int:
        key = key_of(form)
        atoms = self._literals.get(key, 0) | self._caseless_literals.get(key.lower(), 0)
        if self._lists:
            for entry in self._entries(form):
                atoms |= self._lists.get(entry.meaning.repository, 0)
        certain, possible = self._sieve.spanning(form)
        for index in certain:
            atoms |= self._patterns[index][1]
        for index in possible:
            pattern, bit = self._patterns[index]
            if pattern.fullmatch(form):
                atoms |= bit
        return atoms
