"""The transducers and entries that match at one position of a chunk, and which of them wins."""

from __future__ import annotations

from mypy_extensions import mypyc_attr

from exttok.engine.lexicon import Entry
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Output, Transducer
from exttok.engine.trials import Trial

_ENTRY_ORDER = 1 << 30  # within a pack, an entry beats a pattern on the same span


@mypyc_attr(acyclic=True)
class Bidder:
    """A transducer, or an entry of a word list."""

    def __init__(self, origin: Origin, priority: int, order: int, maybe: bool, type_name: str | None) -> None:
        self.origin = origin
        self.layer = origin.layer
        self.priority = priority
        self.order = order
        self.maybe = maybe
        self.type = type_name  # the one that it gives, if it makes one token
        self.entry: Entry | None = None
        self.outputs: tuple[Output, ...] = ()
        self.is_plain = False  # its match is one token, left as it is


@mypyc_attr(acyclic=True)
class Match:
    __slots__ = ("bidder", "end", "stops")

    def __init__(self, bidder: Bidder, end: int, stops: tuple[int, ...]) -> None:
        self.bidder = bidder
        self.end = end
        self.stops = stops  # where each of a transducer's outputs ends

    def is_below(self, other: Match) -> bool:
        """By layer, priority, end and order."""
        mine, theirs = self.bidder, other.bidder
        if mine.layer != theirs.layer:
            return mine.layer < theirs.layer
        if mine.priority != theirs.priority:
            return mine.priority < theirs.priority
        return self.end < other.end if self.end != other.end else mine.order < theirs.order


def transducer_bidder(transducer: Transducer) -> Bidder:
    outputs = transducer.outputs
    only = outputs[0] if len(outputs) == 1 else None
    bidder = Bidder(transducer.origin, transducer.priority, transducer.order, transducer.maybe, only and only.type)
    bidder.outputs = outputs
    bidder.is_plain = only is not None and not only.group and only.form is None and not only.dropped
    return bidder


def transducer_trial(transducer: Transducer) -> Trial:
    """It gives the end of each output, and last that of the match."""
    groups = [output.group for output in transducer.outputs]
    return Trial(transducer.pattern, tuple(groups if groups[-1:] == [0] else [*groups, 0]))


def entry_bidder(entry: Entry, order: int) -> Bidder:
    meaning = entry.meaning
    bidder = Bidder(entry.origin, meaning.priority, _ENTRY_ORDER + order, meaning.maybe, meaning.type)
    bidder.entry = entry
    return bidder


def insert(matches: list[Match], match: Match) -> None:
    """Keep the matches in rising order."""
    at = len(matches)
    while at and match.is_below(matches[at - 1]):
        at -= 1
    matches.insert(at, match)


def winner_of(matches: list[Match]) -> Match | None:
    """Priority, then length; but a later pack needs no priority when its match is as long."""
    winner: Match | None = None
    best: Match | None = None  # of the pack at hand, which is the last one seen
    for match in matches:
        if not match.bidder.maybe:
            if best is not None and best.bidder.layer != match.bidder.layer:
                winner = _stronger(winner, best)
            best = match
    return best if winner is None or best is None else _stronger(winner, best)


def _stronger(earlier: Match | None, later: Match) -> Match:
    if earlier is None or later.end >= earlier.end or later.bidder.priority > earlier.bidder.priority:
        return later
    return earlier
