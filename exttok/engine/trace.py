"""What the engine records when asked why. Offsets refer to the whole text."""

from dataclasses import dataclass, field
from typing import NamedTuple

from exttok.engine.lattice import Edge
from exttok.engine.layout import Layout
from exttok.engine.pieces import Origin, Piece, Sense
from exttok.engine.sections import OpenSection


class Bid(NamedTuple):
    """One transducer's or entry's match at a position."""

    end: int
    origin: Origin
    priority: int
    maybe: bool


class Contest(NamedTuple):
    """The matches at one position of a chunk. With no winner, one grapheme cluster was taken."""

    start: int
    winner: Bid | None
    others: tuple[Bid, ...]


class Rewrite(NamedTuple):
    """A token rule or a multi-word entry matched. If it was `blocked`, that later pack's token stayed."""

    start: int
    origin: Origin
    maybe: bool
    before: tuple[Piece, ...]
    after: tuple[Piece, ...]
    blocked: Origin | None = None


class Choice(NamedTuple):
    """Readings that the rules left open, with their context, and the path that was taken."""

    edges: tuple[Edge, ...]
    chosen: tuple[Edge, ...]
    readings: tuple[tuple[float, tuple[Edge, ...]], ...] = ()  # with the model's log scores, the chosen one first


class Mark(NamedTuple):
    """One rule's word on a sentence boundary. Of several, the greatest decides."""

    firm: bool
    order: int
    breaks: bool
    origin: Origin


class Boundary(NamedTuple):
    """The marks on the boundary after the token that ends at `end`, and the outcome."""

    end: int
    marks: tuple[Mark, ...]
    breaks: bool
    probability: float | None  # the model's, if it was asked


class SenseChoice(NamedTuple):
    """How a term with several senses was read."""

    start: int
    senses: tuple[Sense, ...]
    section: str | None
    best: tuple[Sense, ...]  # those that fit best: none, one, or those that tie
    chosen: Sense | None
    cue: str  # the words in the text that chose it, if any did


class Stage(NamedTuple):
    """The edges of one paragraph as a rule met them; recorded for `Trace.watched` only."""

    edges: tuple[Edge, ...]
    layout: Layout


@dataclass
class Trace:
    watched: str | None = None
    contests: list[Contest] = field(default_factory=list)
    rewrites: list[Rewrite] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)
    boundaries: list[Boundary] = field(default_factory=list)
    layouts: list[tuple[int, Layout]] = field(default_factory=list)  # for each paragraph, after its start
    sections: list[OpenSection] = field(default_factory=list)
    stages: list[Stage] = field(default_factory=list)
    senses: list[SenseChoice] = field(default_factory=list)
