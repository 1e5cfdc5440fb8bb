"""An explanation as plain data: `dataclasses.asdict` turns it into what `--json` writes."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from exttok.engine.pieces import Piece
from exttok.testing.sources import Source

Reason = Literal["priority", "length", "later-pack", "order", "model", "no-model", "firm-rule"]


@dataclass(frozen=True)
class Word:
    """A token of some reading. The match of a transducer that lost has no form or type."""

    text: str
    start: int
    end: int
    form: str | None = None
    type: str | None = None


@dataclass
class Step:
    """A token rule or an entry of several words made `after` out of `before`."""

    source: Source
    before: list[Word]
    after: list[Word]
    maybe: bool


@dataclass
class ExplainedToken:
    text: str
    start: int
    end: int
    form: str
    type: str
    source: Source
    ends_sentence: bool
    expansion: str = ""
    attributes: dict[str, str] = field(default_factory=dict)
    sense: str = ""  # for a term with several senses, why it got this one or none


@dataclass
class LostReading:
    tokens: list[Word]
    source: Source
    reason: Reason
    detail: str
    score: float | None = None
    winning_score: float | None = None


@dataclass
class Boundary:
    """A place where a sentence ends, or where a rule or a model said that none does."""

    end: int
    after: str
    breaks: bool
    source: Source
    firm: bool
    probability: float | None  # of a break, if a model decided
    overruled: list[Source]
    layout: str = ""  # at a line break, what the engine measured there


@dataclass
class Heading:
    """It starts a section."""

    title: str
    start: int
    end: int
    kind: str | None
    level: int
    source: Source
    inherits: bool  # its kind is its parent's


@dataclass
class Attempt:
    """How the rule that was asked about fared on a stretch of the text."""

    start: int
    end: int
    matched: bool
    detail: str


@dataclass
class RuleReport:
    source: Source
    summary: str
    attempts: list[Attempt] = field(default_factory=list)
    met: list[Word] = field(default_factory=list)  # the tokens as they stood when a rule's turn came
    hints: list[str] = field(default_factory=list)


@dataclass
class Explanation:
    text: str
    tokens: list[ExplainedToken]
    steps: list[Step]
    lost: list[LostReading]
    boundaries: list[Boundary]
    rule: RuleReport | None
    sections: list[Heading] = field(default_factory=list)

    def heading_at(self, boundary: Boundary) -> str:
        """How a heading made the break, in words; nothing if none did."""
        for heading in (each for each in self.sections if each.source == boundary.source):
            if heading.start < boundary.end <= heading.end:
                return f"the heading '{heading.title}' fills its line"
            if boundary.end <= heading.start and not self.text[boundary.end : heading.start].strip():
                return f"the heading '{heading.title}' follows"
        return ""


def word_at(start: int, piece: Piece) -> Word:
    return Word(piece.text, start, start + len(piece.text), piece.form, piece.type)


def words_from(start: int, pieces: Iterable[Piece]) -> list[Word]:
    words = []
    for piece in pieces:
        if piece.text and not piece.dropped:
            words.append(word_at(start, piece))
        start += piece.advance
    return words
