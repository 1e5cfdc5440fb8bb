"""What can be told from a token's form alone: the type that it looks like, and the tests of rules that it passes."""

from collections.abc import Callable

from exttok.engine.lexicon import Entry, key_of
from exttok.engine.ruleset import ROOT_TYPE, Ruleset
from exttok.engine.sieve import sieve_of
from exttok.engine.trials import Trial


def bits_of(ruleset: Ruleset, kind: str) -> dict[str, int]:
    """The basic tests ("atoms") of one kind, each with its bit."""
    return {atom.value: 1 << index for index, atom in enumerate(ruleset.atoms) if atom.kind == kind}


class Shapes:
    """Finds the last declared type whose pattern matches a whole form."""

    def __init__(self, ruleset: Ruleset) -> None:
        types = [(kind.name, kind.shape) for kind in reversed(ruleset.types.values()) if kind.shape]
        self._names = [name for name, _ in types] + [ROOT_TYPE]
        self._trials = [Trial(pattern) for _, pattern in types]
        self._sieve = sieve_of(tuple([pattern.outline for _, pattern in types]), whole=True)

    def of(self, form: str) -> str:
        certain, possible = self._sieve.spanning(form)
        first = certain[0] if certain else len(self._trials)
        for index in possible:
            if index < first and self._trials[index].spans(form):
                return self._names[index]
        return self._names[first]


class FormTests:
    """Finds the literals, lists and patterns of rules that a form passes."""

    def __init__(self, ruleset: Ruleset, entries: Callable[[str], list[Entry]]) -> None:
        self._entries = entries
        self._literals = bits_of(ruleset, "literal")
        self._caseless_literals = bits_of(ruleset, "caseless")
        self._lists = bits_of(ruleset, "repository")
        patterns = [(atom.pattern, 1 << index) for index, atom in enumerate(ruleset.atoms) if atom.pattern]
        self._bits = [bit for _, bit in patterns]
        self._trials = [Trial(pattern) for pattern, _ in patterns]
        self._sieve = sieve_of(tuple([pattern.outline for pattern, _ in patterns]), whole=True)

    def passed_by(self, form: str) -> int:
        key = key_of(form)
        atoms = self._literals.get(key, 0) | self._caseless_literals.get(key.lower(), 0)
        if self._lists:
            for entry in self._entries(form):
                atoms |= self._lists.get(entry.meaning.repository, 0)
        certain, possible = self._sieve.spanning(form)
        for index in certain:
            atoms |= self._bits[index]
        for index in possible:
            if self._trials[index].spans(form):
                atoms |= self._bits[index]
        return atoms
