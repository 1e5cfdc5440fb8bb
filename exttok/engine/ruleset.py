"""What a stack of packs compiles to: plain data that pickles, and that the engine only reads."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Final, Literal, NamedTuple

from exttok.engine.heading_words import HeadingWords
from exttok.engine.lexicon import Lexicon
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin
from exttok.errors import Place

ROOT_TYPE = "Token"
ACCEPT: Final = -1  # the target of a step that ends a match
BEFORE, AFTER = 0, -1  # the element numbers of context, which a rule does not consume


class TokenType(NamedTuple):
    name: str
    lineage: tuple[str, ...]  # itself, then its ancestors
    aliases: tuple[str, ...]
    tags: tuple[str, ...]
    fused: bool  # its expansion is a sequence of grammatical words, as in "zum"
    shape: Pattern | None
    place: Place | None


class Output(NamedTuple):
    """One token that a transducer emits."""

    group: str | int
    type: str | None
    form: str | None
    dropped: bool


class Transducer(NamedTuple):
    origin: Origin
    pattern: Pattern
    outputs: tuple[Output, ...]
    priority: int
    maybe: bool
    order: int


class Atom(NamedTuple):
    """A basic test on one token."""

    kind: Literal["type", "literal", "caseless", "pattern", "repository", "can-end", "attribute"]
    value: str
    pattern: Pattern | None = None
    of_value: Pattern | None = None  # what the value of an attribute must match


class Test(NamedTuple):
    """Atoms, by index, under and/or/not. An `and` of nothing matches any token."""

    operator: Literal["and", "or", "not"]
    operands: tuple[Test | int, ...]


Step = tuple[int, int]  # the next position (or ACCEPT), and the spacings allowed before it


class Position(NamedTuple):
    """One token of a rule's condition: a state of its position automaton."""

    test: Test | int
    element: int  # the n of $n, or BEFORE or AFTER
    steps: tuple[Step, ...]  # in order of preference
    source: str  # as the author wrote it


class Reference(NamedTuple):
    """`$first..$last`, and the attribute that `where` and `replace` read from it."""

    first: int
    last: int
    attribute: str = "form"  # or "text", "type", or "@" and the key of a word list's column


class Call(NamedTuple):
    """A function, comparison or connective of a `where` clause."""

    name: str
    arguments: tuple[Expression, ...]


Expression = Call | Reference | Pattern | str | float


class Action(NamedTuple):
    verb: str
    target: Reference
    side: str = ""  # at, before, after or inside
    type: str | None = None
    values: tuple[Reference | str, ...] = ()
    pattern: Pattern | None = None


class Rule(NamedTuple):
    origin: Origin
    order: int
    maybe: bool
    first: tuple[Step, ...]
    positions: tuple[Position, ...]
    where: Expression | None
    token_actions: tuple[Action, ...]
    break_actions: tuple[Action, ...]
    # Tokens from the start of a match to the end of its left context, $1, $2..., while that is fixed.
    fixed_ends: tuple[int, ...]
    # A match hides the others that start inside it. It is so when their length can vary.
    exclusive: bool
    layout: tuple[tuple[str, bool], ...] = ()  # facts about the place of its first token, with the answer it needs
    sections: tuple[tuple[tuple[str, ...], bool], ...] = ()  # kinds, and whether its section must be one of them
    starts: str | None = None  # the kind of the section that it starts
    rival_actions: tuple[Action, ...] = ()  # after "or maybe": they make an open reading beside the firm one

    def applies_in(self, kind: str | None) -> bool:
        return all((kind in kinds) == wanted for kinds, wanted in self.sections)


@dataclass(frozen=True)
class Ruleset:
    delimiters: str
    types: dict[str, TokenType]
    lexicon: Lexicon
    transducers: tuple[Transducer, ...]
    atoms: tuple[Atom, ...]
    rules: tuple[Rule, ...]
    headings: HeadingWords | None = None

    def __setstate__(self, state: dict[str, Any] | list[Any]) -> None:
        """Release 0.1 pickled a list of the fields that it had."""
        self.__dict__.update(state if isinstance(state, dict) else zip(self.__dataclass_fields__, state, strict=False))

    @property
    def section_kinds(self) -> tuple[str, ...]:
        return self.headings.kinds if self.headings else ()
