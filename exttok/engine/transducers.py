"""Reads one chunk: runs the transducers at each reachable position and returns its sub-lattice."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Final

from mypy_extensions import mypyc_attr

from exttok.engine.bids import Match, entry_bidder, insert, transducer_bidder, transducer_trial, winner_of
from exttok.engine.classifier import Classifier
from exttok.engine.lexicon import Entry, end_of_stem
from exttok.engine.patterns import GRAPHEME
from exttok.engine.pieces import Origin, Piece
from exttok.engine.ruleset import Ruleset
from exttok.engine.sieve import sieve_of
from exttok.engine.trace import Bid, Contest, Trace
from exttok.engine.trials import spelling_of

FALLBACK: Final = Origin("fallback", -1)


@mypyc_attr(acyclic=True)
class _Chunk:
    __slots__ = ("cluster_ends", "gap", "offset", "rivals", "spelling", "text", "trace")

    def __init__(self, text: str, gap: str, trace: Trace | None, offset: int) -> None:
        self.text = text
        self.spelling = spelling_of(text)
        self.gap = gap
        self.trace = trace
        self.offset = offset
        self.rivals: list[tuple[int, Match]] = []  # the `maybe` matches, with their starts
        self.cluster_ends: list[int] = []  # empty if the text is ASCII
        if not text.isascii():
            self.cluster_ends.append(0)
            for cluster in GRAPHEME.findall(text):
                self.cluster_ends += [len(self.cluster_ends) - 1 + len(cluster)] * len(cluster)

    def whole(self, end: int) -> int:
        """Move a cut forward until it does not fall inside a grapheme cluster."""
        return self.cluster_ends[end] if self.cluster_ends else end

    def gap_at(self, end: int) -> str:
        return self.gap if end == len(self.text) else ""

    def bid(self, match: Match) -> Bid:
        return Bid(self.offset + match.end, match.bidder.origin, match.bidder.priority, match.bidder.maybe)


class ChunkReader:
    def __init__(self, ruleset: Ruleset, classifier: Classifier, disabled: frozenset[str]) -> None:
        transducers = [each for each in ruleset.transducers if each.origin.rule not in disabled]
        self._bidders = [transducer_bidder(each) for each in transducers]
        self._trials = [transducer_trial(each) for each in transducers]
        self._sieve = sieve_of(tuple([each.pattern.outline for each in transducers]), whole=False)
        self._longest_entry = ruleset.lexicon.longest
        self._stems = ruleset.lexicon.stems
        self.classifier = classifier

    def read(self, text: str, gap: str, trace: Trace | None = None, offset: int = 0) -> tuple[Piece, ...]:
        """Return the firm reading. Its first piece carries the other edges as detours."""
        chunk = _Chunk(text, gap, trace, offset)
        firm: list[Piece] = []
        visited: list[int] = []
        position = 0
        while position < len(text):
            visited.append(position)
            position = self._step(chunk, position, firm)
        if chunk.rivals and (detours := self._detours(chunk, firm, set(visited))):
            firm[0] = self.classifier.changed(firm[0], detours=detours)
        return tuple(firm)

    def _step(self, chunk: _Chunk, start: int, pieces: list[Piece]) -> int:
        """Add the winner's pieces at a position, and return where they end."""
        matches = self._matches(chunk, start)
        winner = winner_of(matches)
        for match in matches:
            if match.bidder.maybe:
                chunk.rivals.append((start, match))
        if chunk.trace:
            others = tuple(chunk.bid(match) for match in matches if match is not winner)
            chunk.trace.contests.append(Contest(chunk.offset + start, chunk.bid(winner) if winner else None, others))
        if winner is None:
            end = chunk.whole(start + 1)
            pieces.append(self.classifier.make(chunk.text[start:end], chunk.gap_at(end), FALLBACK))
            return end
        self._emit(chunk, start, winner, matches, pieces)
        return winner.end

    def _matches(self, chunk: _Chunk, start: int) -> list[Match]:
        text = chunk.text
        matches: list[Match] = []
        for index in self._sieve.starting(text, start):
            ends = self._trials[index].ends(text, chunk.spelling, start)
            if ends and ends[-1] > start:
                insert(matches, Match(self._bidders[index], chunk.whole(ends[-1]), ends))
        end = start
        while end < len(text) and end - start < self._longest_entry:
            end = end_of_stem(text, end)
            if not chunk.cluster_ends and text[start:end].lower() not in self._stems:
                break
            if chunk.whole(end) == end and not _opens_three_marks(text, end):
                self._add_entries(text[start:end], end, matches)
        return matches

    def _add_entries(self, word: str, end: int, matches: list[Match]) -> None:
        for order, entry in enumerate(self.classifier.entries(word)):
            if entry.meaning.makes_tokens:
                insert(matches, Match(entry_bidder(entry, order), end, ()))

    def _detours(self, chunk: _Chunk, firm: list[Piece], visited: set[int]) -> tuple[tuple[int, Piece], ...]:
        """Follow each `maybe` match until it rejoins a path that is already known."""
        firm_edges = list(_placed(0, firm))
        layers = [piece.origin.layer for piece in firm for _ in piece.text]
        known = {(start, piece.reading()) for start, piece in firm_edges}
        detours: list[tuple[int, Piece]] = []
        for start, match in chunk.rivals:  # grows while we walk it
            if max(layers[start : match.end]) > match.bidder.layer:
                continue
            pieces: list[Piece] = []
            self._emit(chunk, start, match, [], pieces)
            position = match.end
            while position < len(chunk.text) and position not in visited:
                visited.add(position)
                position = self._step(chunk, position, pieces)
            for position, piece in _placed(start, pieces):
                if (position, piece.reading()) not in known:
                    known.add((position, piece.reading()))
                    detours.append((position, piece))
        return tuple(detours)

    def _emit(self, chunk: _Chunk, start: int, match: Match, losers: list[Match], pieces: list[Piece]) -> None:
        bidder, end = match.bidder, match.end
        if bidder.is_plain:
            pieces.append(self.classifier.make(chunk.text[start:end], chunk.gap_at(end), bidder.origin, bidder.type))
        elif bidder.entry is not None:
            pieces += self._emit_entry(chunk, start, end, bidder.entry, losers)
        else:
            self._emit_outputs(chunk, start, match, pieces)

    def _emit_outputs(self, chunk: _Chunk, start: int, match: Match, pieces: list[Piece]) -> None:
        bidder = match.bidder
        for index, (_, type_name, form, dropped) in enumerate(bidder.outputs):
            stop = chunk.whole(match.stops[index])
            if stop > start:
                piece = self.classifier.make(chunk.text[start:stop], chunk.gap_at(stop), bidder.origin, type_name)
                if form is not None or dropped:
                    form = piece.form if form is None else form
                    type_name = type_name or self.classifier.shape_of(form)
                    piece = self.classifier.changed(piece, form=form, type=type_name, dropped=dropped)
                pieces.append(piece)
                start = stop

    def _emit_entry(self, chunk: _Chunk, start: int, end: int, entry: Entry, losers: list[Match]) -> list[Piece]:
        classifier, origin = self.classifier, entry.origin
        if entry.meaning.cuts:
            cuts = sorted({start, end, *(chunk.whole(min(start + cut, end)) for cut in entry.meaning.cuts)})
            return [
                classifier.make(chunk.text[left:right], chunk.gap_at(right), origin, entry.meaning.type)
                for left, right in pairwise(cuts)
            ]
        # An entry with no type of its own keeps the one that the token would have had without it.
        types = [match.bidder.type for match in losers if match.end == end and not match.bidder.maybe]
        type_name = next(filter(None, reversed(types)), None)
        piece = classifier.make(chunk.text[start:end], chunk.gap_at(end), origin, type_name)
        return [classifier.with_entry(piece, entry)]


def _opens_three_marks(text: str, end: int) -> bool:
    """True if a word's last character is the first of exactly three equal marks, as in "enz..."."""
    if end < 2 or end + 2 > len(text) or text[end] != text[end - 1]:
        return False
    mark = text[end]
    return text[end + 1] == mark and text[end - 2] != mark and text[end + 2 : end + 3] != mark


def _placed(start: int, pieces: list[Piece]) -> Iterator[tuple[int, Piece]]:
    return zip(accumulate((piece.advance for piece in pieces), initial=start), pieces, strict=False)
