"""The engine's view of a token. A piece has no position, so one object serves every occurrence."""

from __future__ import annotations

from typing import Any, Final, NamedTuple

from mypy_extensions import mypyc_attr

from exttok.errors import Place

# What lies between a token and the next. They are bits, so that a rule can allow several.
GLUED: Final = 1
SPACE: Final = 2
NEWLINE: Final = 4  # a line that was ended on purpose
EDGE: Final = 8
WRAPPED: Final = 16  # a line on which the next word would not have fitted
LINE_END: Final = NEWLINE | WRAPPED
ANY_SPACING = GLUED | SPACE | LINE_END | EDGE

LINE_BREAKS = "\n\r\v\f\x85\u2028"
# Never occurs inside a paragraph, so it can stand for the gap after the last token.
PARAGRAPH_END: Final = "\u2029"
_EACH_BREAK: Final = list(LINE_BREAKS + PARAGRAPH_END)


class Origin(NamedTuple):
    """The rule, transducer or repository entry behind a token or a sentence break."""

    rule: str
    layer: int  # the index of its pack in the stack; a later pack wins
    place: Place | None = None
    cuts: bool = False  # the token came from a split, which an inherited merge must not undo


Attributes = tuple[tuple[str, str], ...]  # the other columns of an entry's row: each heading, and its cell


class Sense(NamedTuple):
    """One meaning of a term that has several. With neither sections nor cues it is the default."""

    sections: tuple[str, ...]  # the kinds of section in which it holds; none means any
    cues: tuple[str, ...]  # in lower case; one of them must stand nearby
    stops: str  # the characters of a token that ends the search for cues
    origin: Origin
    type: str | None
    expansion: str
    tags: tuple[str, ...]
    can_end: bool
    attributes: Attributes


class Symbol:
    """All that token rules can tell about a piece. Pieces that look alike to every rule share one."""

    __slots__ = ("atoms", "number", "spacing", "special")

    def __init__(self, atoms: int, spacing: int, special: bool, number: int) -> None:
        self.number = number  # unique within an engine, in order of appearance
        self.atoms = atoms  # one bit for each basic test that the piece passes
        self.spacing = spacing
        self.special = special  # it needs a lattice: it is dropped, has detours or has followers


UNCLASSIFIED: Final = Symbol(0, EDGE, False, 0)
NO_FOLLOWERS: Final[dict[str, None]] = {}


@mypyc_attr(acyclic=True)
class Piece:
    """A token and the gap after it. The pieces of a paragraph, joined, spell its text.

    A piece is never changed once a lattice or a cache holds it.
    """

    __slots__ = (
        *("advance", "can_end", "detours", "dropped", "expansion", "followers", "form", "gap", "head"),
        *("_reading", "origin", "parts", "spacing", "symbol", "tags", "text", "type"),
        *("attributes", "senses"),
    )

    def __init__(
        self,
        text: str,
        gap: str,
        spacing: int,
        form: str,
        type: str,
        origin: Origin,
        tags: tuple[str, ...] = (),
        can_end: bool = False,
        parts: tuple[Piece, ...] = (),
        expansion: tuple[Piece, ...] = (),
        dropped: bool = False,
        detours: tuple[tuple[int, Piece], ...] = (),
        attributes: Attributes = (),
        senses: tuple[Sense, ...] = (),
    ) -> None:
        self.text = text
        self.advance = len(text) + len(gap)
        self.symbol = UNCLASSIFIED
        self.spacing = spacing
        self.gap = gap
        self.form = form
        self.type = type
        self.origin = origin
        self.tags = tags  # the only tags that it may get; none means any
        self.can_end = can_end  # an abbreviation that may also end a sentence
        self.parts = parts
        self.expansion = expansion
        self.dropped = dropped  # an empty edge
        self.detours = detours  # on a chunk's first piece: its open edges, by offset
        self.attributes = attributes
        self.senses = senses  # those that are still to be chosen from
        self._reading: tuple[object, ...] = ()
        # An entry of several words can only be here if a chunk's last piece has the next one's head as a follower.
        self.head = ""
        self.followers = NO_FOLLOWERS

    def fields(self) -> dict[str, Any]:
        """The arguments that would make this piece again."""
        return {
            "text": self.text,
            "gap": self.gap,
            "spacing": self.spacing,
            "form": self.form,
            "type": self.type,
            "origin": self.origin,
            "tags": self.tags,
            "can_end": self.can_end,
            "parts": self.parts,
            "expansion": self.expansion,
            "dropped": self.dropped,
            "detours": self.detours,
            "attributes": self.attributes,
            "senses": self.senses,
        }

    def __repr__(self) -> str:
        return f"Piece({self.text!r}, {self.form!r}, {self.type}, {self.origin.rule})"

    def __reduce__(self) -> tuple[object, ...]:
        # Symbols and detours belong to one engine, and a finished document needs neither.
        fields = (self.text, self.gap, self.spacing, self.form, self.type, self.origin)
        later: tuple[object, ...] = (False, (), self.attributes) if self.attributes else ()
        return Piece, (*fields, self.tags, self.can_end, self.parts, self.expansion, *later)

    def reading(self) -> tuple[object, ...]:
        """What makes two pieces at one position the same reading."""
        if not self._reading:
            words = tuple([word.form for word in self.expansion])
            self._reading = self.text, self.gap, self.form, self.type, self.tags, len(self.parts), words, self.dropped
            if self.attributes:
                self._reading += self.attributes
        return self._reading


def wider(first: int, second: int) -> int:
    """The spacing of two gaps that become one."""
    return EDGE if (first | second) & EDGE else max(first, second)


def is_one_line(text: str) -> bool:
    """Searching for one character at a time is many times quicker than any test of them all."""
    return not any(character in text for character in _EACH_BREAK)


def spacing_of(gap: str) -> int:
    if gap == " ":
        return SPACE
    if not gap:
        return GLUED
    if gap[-1] == PARAGRAPH_END:
        return EDGE
    return SPACE if is_one_line(gap) else NEWLINE
