"""A difference as plain data: `dataclasses.asdict` turns it into what `--json` writes."""

from dataclasses import dataclass, field
from typing import Literal

from exttok.testing.sources import Source

CONTEXT = 36  # characters kept on each side of an occurrence

Kind = Literal["tokens", "type", "form", "expansion", "tag", "attribute", "sentence", "section"]
Verdict = Literal["fixed", "broken", "neither"]
Status = Literal["added", "removed", "changed", "unchanged"]


@dataclass
class Occurrence:
    """`start` and `end` count in the document's text."""

    document: str
    line: int
    start: int
    end: int
    before: str
    text: str
    after: str
    verdict: Verdict | None


@dataclass
class Counts:
    """The verdicts stay 0 without gold."""

    count: int = 0
    fixed: int = 0
    broken: int = 0
    neither: int = 0


@dataclass(kw_only=True)
class Change(Counts):
    """One old reading that became one new reading, both written as examples are."""

    kind: Kind
    old: str
    new: str
    examples: list[Occurrence] = field(default_factory=list)


@dataclass(kw_only=True)
class Group(Counts):
    """The changes that one rule is responsible for, and how that rule differs between the packs."""

    source: Source
    status: Status
    changes: list[Change] = field(default_factory=list)


@dataclass
class Measure:
    old: float
    new: float


@dataclass(kw_only=True)
class Difference(Counts):
    characters: int
    tokens: Measure
    sentences: Measure
    token_f1: Measure | None
    sentence_f1: Measure | None
    kinds: dict[str, int]
    groups: list[Group]
