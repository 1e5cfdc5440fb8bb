"""The names that patterns and rules use, looked up after all packs have had their say."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from exttok import limits
from exttok.engine.lexicon import Lexicon
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Atom
from exttok.errors import Problem, did_you_mean
from exttok.language.conditions import read_condition
from exttok.language.expressions import Expanded, any_of, compile_pattern, expand, ignoring_case
from exttok.language.syntax import Mistake, Node, parse
from exttok.packs.positioned import Text


class Definition(NamedTuple):
    text: Text
    shipped: bool


class _Reported(Exception):
    """A definition that this one uses has a mistake, which is already on the list."""


def unknown(kind: str, name: str, known: Collection[str]) -> str:
    message = f"unknown {kind} '{name}'.{did_you_mean(name, known)}"
    if kind == "type" and name.isidentifier() and name[0].isupper():
        message += f" To make a new type, add:  types: {{{name}: {{}}}}"
    return message


def _advice_on(mistake: Mistake, text: str) -> str:
    mark = text[mistake.offset : mistake.offset + 1]
    is_stray = mistake.message.startswith("bad regular expression") and mark in ("*", "+", "?", ")")
    return f" If the {mark} stands for itself, write \\{mark} to match it." if is_stray else ""


class Names:
    def __init__(self, problems: list[Problem], complete: bool) -> None:
        self.problems = problems
        self.classes: dict[str, str] = {}
        self.patterns: dict[str, Definition] = {}
        self.conditions: dict[str, Definition] = {}
        self.types: dict[str, str] = {}  # names and aliases
        self.repositories: set[str] = set()
        self.lexicon = Lexicon()
        self.atoms: list[Atom] = []
        self.used: set[tuple[str, str]] = set()  # the kind and name of all that something refers to
        self._complete = complete
        self._atom_numbers: dict[tuple[str, str], int] = {}
        self.expanded: dict[str, Expanded | None] = {}
        self._parsed: dict[str, Node | None] = {}
        self._resolving: list[str] = []
        self._condition_uses = 0

    @contextmanager
    def reporting(self, text: Text) -> Iterator[None]:
        """Put a mistake made inside the block on the list, pointing into `text`, and go on after it."""
        if not self._resolving:
            self._condition_uses = 0
        try:
            yield
        except Mistake as mistake:
            self.problems.append(text.problem_at(mistake.offset, mistake.message + _advice_on(mistake, text)))
        except RecursionError:
            self.problems.append(text.problem("this is nested too deeply"))
        except _Reported:
            pass

    def require(self, kind: str, name: str, known: Collection[str], offset: int = 0) -> None:
        if name in known:
            self.used.add((kind, name))
        elif self._complete:
            raise Mistake(offset, unknown(kind, name, known))
        else:
            raise _Reported

    def type_of(self, name: Text | None) -> str | None:
        """The type that a key such as `type:` names; None if it is absent or unknown."""
        if name is not None:
            with self.reporting(name):
                self.require("type", name, self.types)
                return self.types[name]
        return None

    def expand(self, definition: Definition) -> Expanded | None:
        with self.reporting(definition.text):
            return expand(definition.text, self.resolve, definition.shipped, keep_spaces=False)
        return None

    def resolve(self, name: str, offset: int) -> Expanded:
        if name.startswith("@"):
            self.require("repository", name[1:], self.repositories, offset)
        else:
            self.require("class or pattern", name, self.classes.keys() | self.patterns.keys(), offset)
        if name in self.classes:
            return Expanded(self.classes[name], shipped=True, is_class=True)
        if name not in self.expanded:
            with self._inside(f"{{{name}}}", offset):
                found = self._words(name[1:]) if name.startswith("@") else self.expand(self.patterns[name])
            self.expanded[name] = found and found._replace(source=f"(?:{found.source})")
        if expanded := self.expanded[name]:
            return expanded
        raise _Reported

    def _words(self, repository: str) -> Expanded:
        exact, caseless = self.lexicon.words_of(repository)
        branches = [any_of(exact)] * bool(exact or not caseless) + [f"(?i-f:{any_of(caseless)})"] * bool(caseless)
        return Expanded("|".join(branches), shipped=True)

    def condition(self, name: str, offset: int, origin: Origin) -> tuple[Node, RuleScope]:
        self.require("condition", name, self.conditions, offset)
        self._condition_uses += 1
        if self._condition_uses > 20 * limits.RULE_TOKEN_TESTS:
            raise Mistake(offset, f"this tests more tokens than the limit of {limits.RULE_TOKEN_TESTS}")
        definition = self.conditions[name]
        scope = RuleScope(self, definition, origin)
        if name not in self._parsed:
            tree = None
            with self._inside(f"<{name}>", offset), self.reporting(definition.text):
                parsed = parse(definition.text, "sequence")
                read_condition(parsed, scope)  # so that its mistakes are reported where they stand
                tree = parsed
            self._parsed[name] = tree
        if node := self._parsed[name]:
            return node, scope
        raise _Reported

    @contextmanager
    def _inside(self, name: str, offset: int) -> Iterator[None]:
        if name in self._resolving:
            circle = " -> ".join([*self._resolving[self._resolving.index(name) :], name])
            raise Mistake(offset, f"{name} is defined in terms of itself: {circle}")
        if len(self._resolving) >= limits.RULE_DEPTH:
            raise Mistake(offset, f"names are nested deeper than the limit of {limits.RULE_DEPTH} levels")
        self._resolving.append(name)
        try:
            yield
        finally:
            self._resolving.pop()

    def atom(self, atom: Atom) -> int:
        number = self._atom_numbers.setdefault((atom.kind, atom.value), len(self.atoms))
        if number == len(self.atoms):
            self.atoms.append(atom)
        return number


class RuleScope:
    """The names as one rule or named condition sees them."""

    def __init__(self, names: Names, definition: Definition, origin: Origin) -> None:
        self._names = names
        self._definition = definition
        self._origin = origin

    def type_name(self, name: str, offset: int) -> str:
        self._names.require("type", name, self._names.types, offset)
        return self._names.types[name]

    def repository(self, name: str, offset: int) -> str:
        self._names.require("repository", name, self._names.repositories, offset)
        return name

    def condition(self, name: str, offset: int) -> tuple[Node, RuleScope]:
        return self._names.condition(name, offset, self._origin)

    def pattern(self, text: str, offset: int, ignore_case: bool) -> Pattern:
        try:
            expanded = expand(text, self._names.resolve, self._definition.shipped, keep_spaces=True)
            return compile_pattern(ignoring_case(expanded) if ignore_case else expanded, self._origin)
        except Mistake as mistake:
            raise Mistake(offset + mistake.offset, mistake.message) from None

    def atom(self, atom: Atom) -> int:
        return self._names.atom(atom)

    def quote(self, node: Node) -> str:
        return str(self._definition.text[node.meta.start_pos : node.meta.end_pos])
