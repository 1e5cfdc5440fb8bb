"""What the compiler needs to know about the packs."""

from typing import Protocol

from exttok.engine.patterns import Pattern
from exttok.engine.ruleset import Atom
from exttok.language.parts import Part
from exttok.language.syntax import Node
from exttok.language.vocabulary import Vocabulary


class Scope(Vocabulary, Protocol):
    """Each look-up raises a `Mistake` at `offset` for a name that does not exist."""

    def type_name(self, name: str, offset: int) -> str: ...

    def repository(self, name: str, offset: int) -> str: ...

    def attribute(self, name: str, offset: int) -> str:
        """The key of a word list's column."""

    def section_kind(self, name: str, offset: int) -> str: ...

    def condition(self, name: str, offset: int) -> tuple[Node, "Scope"]:
        """A named condition, and the scope in which to compile it."""

    def pattern(self, text: str, offset: int, ignore_case: bool) -> Pattern: ...

    def spelled(self, part: Part, words: str, offset: int) -> Pattern: ...

    def has_condition(self, name: str) -> bool: ...

    def atom(self, atom: Atom) -> int:
        """The index of a basic test, the same in every rule."""

    def quote(self, node: Node) -> str:
        """A part of the rule as it was written."""
