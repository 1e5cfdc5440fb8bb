"""Chooses among the senses of a term, by the section that it stands in and by cue words near it."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import lru_cache

from exttok import limits
from exttok.engine.classifier import Classifier
from exttok.engine.lexicon import key_of
from exttok.engine.pieces import EDGE, GLUED, NEWLINE, Piece, Sense
from exttok.engine.trace import SenseChoice, Trace

_FAR = 1 << 30


class SenseChooser:
    """For one paragraph. Cues are looked for in its first reading, so no token rule changes the choice."""

    def __init__(
        self, pieces: list[Piece], nodes: list[int], section: str | None, classifier: Classifier, trace: Trace | None
    ) -> None:
        self._pieces = pieces
        self._nodes = nodes
        self._section = section
        self._classifier = classifier
        self._trace = trace

    def settle_first_reading(self) -> None:
        pieces = self._pieces
        for index in [index for index, piece in enumerate(pieces) if piece.senses or piece.detours]:
            pieces[index] = self._settled(pieces[index], self._nodes[index])

    def settled_path(self, start: int, pieces: list[Piece]) -> list[Piece]:
        """The pieces of a later reading, each with one meaning."""
        path = []
        for piece in pieces:
            path.append(self._settled(piece, start))
            start += piece.advance
        return path

    def _settled(self, old: Piece, start: int) -> Piece:
        new = _with_sense(old, self._chosen(old, start), self._classifier) if old.senses else old
        if any(each.senses for _, each in old.detours):
            detours = tuple([(offset, self._settled(each, start + offset)) for offset, each in old.detours])
            new = self._classifier.changed(new, detours=detours)
        if new is not old:
            new.head = old.head
            if old.followers:
                self._classifier.set_followers(new, old.followers)
        return new

    def _chosen(self, piece: Piece, start: int) -> Sense | None:
        """The nearest cue wins, then the section, then the default. A tie chooses nothing."""
        senses = [each for each in piece.senses if not each.sections or self._section in each.sections]
        before, after = self._around(piece, start) if any(each.cues for each in senses) else ("", "")
        ranked = []
        for sense in senses:
            distance, cue = _nearest(sense.cues, before, after) if sense.cues else (_FAR, "")
            if distance < _FAR or not sense.cues:
                ranked.append(((distance, not sense.sections), sense, cue))
        best = min([rank for rank, _, _ in ranked], default=None)
        winners = [sense for rank, sense, _ in ranked if rank == best]
        chosen = winners[0] if len({meaning_of(each) for each in winners}) == 1 else None
        if self._trace is not None:
            cue = next((cue for _, sense, cue in ranked if sense == chosen), "")
            self._trace.senses.append(SenseChoice(start, piece.senses, self._section, tuple(winners), chosen, cue))
        return chosen

    def _around(self, piece: Piece, start: int) -> tuple[str, str]:
        """The words on each side, up to an end mark or a line break that is no wrap."""
        pieces, stops = self._pieces, piece.senses[0].stops
        first = stop = bisect_right(self._nodes, start) - 1
        while stop - first < limits.CUE_TOKENS and _leads_on(pieces[first - 1], stops):
            first -= 1
        before = pieces[first:stop]
        first = stop = bisect_left(self._nodes, start + piece.advance)
        while stop - first < limits.CUE_TOKENS and _leads_on(pieces[stop - 1], stops):
            stop += 1
        return _spelled(before), _spelled(pieces[first:stop])


def _leads_on(piece: Piece, stops: str) -> bool:
    return piece.spacing not in (NEWLINE, EDGE) and bool(piece.text.strip(stops))


def _with_sense(piece: Piece, sense: Sense | None, classifier: Classifier) -> Piece:
    if sense is None:
        return classifier.changed(piece, senses=())
    expansion = classifier.expansion(piece.text, sense.expansion, sense.origin)
    if piece.origin.rule != sense.origin.rule:  # a rule cut it out, and keeps the credit
        return classifier.changed(
            piece,
            senses=(),
            expansion=piece.expansion or expansion,
            tags=piece.tags or sense.tags,
            attributes=sense.attributes,
        )
    return classifier.changed(
        piece,
        senses=(),
        origin=sense.origin,
        type=sense.type or piece.type,
        expansion=expansion,
        tags=sense.tags,
        can_end=sense.can_end,
        attributes=sense.attributes,
    )


def meaning_of(sense: Sense) -> tuple[object, ...]:
    """What a sense says, apart from where it holds."""
    return sense.type, sense.expansion, sense.tags, sense.can_end, sense.attributes


def _spelled(pieces: Sequence[Piece]) -> str:
    text = "".join([piece.text + " " * (piece.spacing != GLUED) for piece in pieces])
    return " ".join(key_of(text).lower().split())


def _nearest(cues: tuple[str, ...], before: str, after: str) -> tuple[int, str]:
    """The number of words between the term and the nearest of the cues, and that cue as the text has it."""
    pattern = _pattern(cues)
    gaps = [(before[found.end() :], found.group()) for found in pattern.finditer(before)]
    gaps += [(after[: found.start()], found.group()) for found in pattern.finditer(after)]
    return min([(len(gap.split()), cue) for gap, cue in gaps], default=(_FAR, ""))


@lru_cache(maxsize=4096)
def _pattern(cues: tuple[str, ...]) -> re.Pattern[str]:
    """A cue is whole words. A star at its end stands for any ending."""
    options = []
    for cue in cues:
        stem = cue.removesuffix("*") or cue
        ending = r"\w*" if stem != cue else r"\b" * cue[-1].isalnum()
        options.append(r"\b" * cue[0].isalnum() + re.escape(stem) + ending)
    return re.compile("|".join(options))
