"""The engine's view of a token. A piece has no position, so one object serves every occurrence."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from exttok.errors import Place

# What lies between a token and the next. They are bits, so that a rule can allow several.
GLUED, SPACE, NEWLINE, EDGE = 1, 2, 4, 8
ANY_SPACING = GLUED | SPACE | NEWLINE | EDGE

LINE_BREAKS = "\n\r\v\f\x85\u2028"
# Never occurs inside a paragraph, so it can stand for the gap after the last token.
PARAGRAPH_END = "\u2029"


class Origin(NamedTuple):
    """The rule, transducer or repository entry behind a token or a sentence break."""

    rule: str
    layer: int  # the index of its pack in the stack; a later pack wins
    place: Place | None = None
    cuts: bool = False  # the token came from a split, which an inherited merge must not undo


class Symbol:
    """All that token rules can tell about a piece. Pieces that look alike to every rule share one."""

    __slots__ = ("atoms", "spacing", "special")

    def __init__(self, atoms: int, spacing: int, special: bool) -> None:
        self.atoms = atoms  # one bit for each basic test that the piece passes
        self.spacing = spacing
        self.special = special  # it needs a lattice: it is dropped, has detours or may start a phrase


UNCLASSIFIED = Symbol(0, EDGE, False)


@dataclass(slots=True, eq=False)
class Piece:
    """A token and the gap after it. The pieces of a paragraph, joined, spell its text.

    A piece is never changed once a lattice or a cache holds it.
    """

    text: str
    gap: str
    spacing: int
    form: str
    type: str
    origin: Origin
    tags: tuple[str, ...] = ()  # the only tags that it may get; none means any
    can_end: bool = False  # an abbreviation that may also end a sentence
    parts: tuple[Piece, ...] = ()
    expansion: tuple[Piece, ...] = ()
    dropped: bool = False  # an empty edge
    detours: tuple[tuple[int, Piece], ...] = ()  # on a chunk's first piece: its open edges, by offset
    symbol: Symbol = UNCLASSIFIED
    advance: int = field(init=False)

    def __post_init__(self) -> None:
        self.advance = len(self.text) + len(self.gap)

    def __reduce__(self) -> tuple[object, ...]:
        # Symbols and detours belong to one engine, and a finished document needs neither.
        fields = (self.text, self.gap, self.spacing, self.form, self.type, self.origin)
        return Piece, (*fields, self.tags, self.can_end, self.parts, self.expansion)

    def reading(self) -> tuple[object, ...]:
        """What makes two pieces at one position the same reading."""
        expansion = tuple(word.form for word in self.expansion)
        return self.text, self.gap, self.form, self.type, self.tags, len(self.parts), expansion, self.dropped


def spacing_of(gap: str) -> int:
    if gap == " ":
        return SPACE
    if not gap:
        return GLUED
    if gap[-1] == PARAGRAPH_END:
        return EDGE
    return NEWLINE if any(line_break in gap for line_break in LINE_BREAKS) else SPACE
