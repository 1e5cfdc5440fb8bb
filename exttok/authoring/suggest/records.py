"""Suggestions as plain data, and the short stretches of text that serve as their examples."""

from dataclasses import dataclass, field
from typing import Literal, Protocol

from exttok.document import Document
from exttok.training.gold import Score

Kind = Literal["abbreviations", "acronyms", "shapes", "fixes"]
SNIPPETS = 5
_NEIGHBOURS, _WINDOW = 2, 60


@dataclass
class Suggestion:
    """An entry of a repository, or the id of a transducer or a rule, with its keys in the pack."""

    kind: Kind
    name: str
    settings: dict[str, str]
    count: int
    note: str
    examples: list[str] = field(default_factory=list)
    fixed: int | None = None
    broken: int | None = None
    description: str = ""


@dataclass
class Proposal:
    suggestions: list[Suggestion]
    yaml: str
    scores: tuple[Score, Score] | None = None  # on the gold that was given: without and with the suggestions


class Collector(Protocol):
    def add(self, document: Document) -> None: ...

    def suggestions(self, min_count: int) -> list[Suggestion]:
        """The best first."""


def snippet(text: str, start: int, end: int) -> str:
    """The chunks of a span with two more on each side, from its own line."""
    before = text[max(start - _WINDOW, 0) : start].rpartition("\n")[2]
    after = text[end : end + _WINDOW].partition("\n")[0]
    # The mark keeps what is glued to the span apart from the chunks around it.
    left, right = f"{before}|".split()[-_NEIGHBOURS - 1 :], f"|{after}".split()[: _NEIGHBOURS + 1]
    return " ".join((" ".join(left)[:-1] + text[start:end] + " ".join(right)[1:]).split())


def keep_snippet(kept: list[str], text: str, start: int, end: int) -> None:
    if len(kept) < SNIPPETS and (found := snippet(text, start, end)) not in kept:
        kept.append(found)
