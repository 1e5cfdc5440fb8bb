"""Reads one chunk: runs the transducers at each reachable position and returns its sub-lattice."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

import regex

from exttok import limits
from exttok.lattice.classifier import Classifier
from exttok.lattice.lexicon import Entry
from exttok.lattice.patterns import Found
from exttok.lattice.ruleset import Ruleset, Transducer
from exttok.lattice.trace import Bid, Contest, Trace
from exttok.pieces import Origin, Piece

FALLBACK = Origin("fallback", -1)
_GRAPHEME = regex.compile(r"\X")
_ENTRY_ORDER = 1 << 30  # within a pack, an entry beats a pattern on the same span


class _Match(NamedTuple):
    """Ordered so that, within one pack, the greatest wins."""

    layer: int
    priority: int
    end: int
    order: int
    maybe: bool
    source: Transducer | Entry
    found: Found | None

    def bid(self, offset: int) -> Bid:
        return Bid(offset + self.end, self.source.origin, self.priority, self.maybe)


class _Chunk:
    def __init__(self, text: str, gap: str) -> None:
        self.text = text
        self.gap = gap
        self._cluster_ends: list[int] | None = None
        if not text.isascii():
            self._cluster_ends = [0]
            for cluster in _GRAPHEME.finditer(text):
                self._cluster_ends += [cluster.end()] * len(cluster[0])

    def whole(self, end: int) -> int:
        """Move a cut forward until it does not fall inside a grapheme cluster."""
        return self._cluster_ends[end] if self._cluster_ends else end

    def entry_ends(self, start: int, longest: int) -> Iterator[int]:
        """Where an entry may end: anywhere but inside a run of letters and digits."""
        text = self.text
        for end in range(start + 1, min(len(text), start + longest) + 1):
            if end == len(text) or (not text[end - 1 : end + 1].isalnum() and self.whole(end) == end):
                yield end

    def gap_at(self, end: int) -> str:
        return self.gap if end == len(self.text) else ""


class ChunkReader:
    def __init__(self, ruleset: Ruleset, classifier: Classifier, disabled: frozenset[str]) -> None:
        self._transducers = [each for each in ruleset.transducers if each.origin.rule not in disabled]
        self._longest_entry = ruleset.lexicon.longest
        self.classifier = classifier

    def read(self, text: str, gap: str, trace: Trace | None = None, offset: int = 0) -> tuple[Piece, ...]:
        """Return the firm reading. Its first piece carries the other edges as detours."""
        chunk = _Chunk(text, gap)
        firm: list[Piece] = []
        rivals: list[tuple[int, _Match]] = []
        visited: set[int] = set()
        position = 0
        while position < len(text):
            visited.add(position)
            pieces, position = self._step(chunk, position, rivals, trace, offset)
            firm += pieces
        if rivals and (detours := self._detours(chunk, firm, rivals, visited, trace, offset)):
            firm[0] = self.classifier.changed(firm[0], detours=detours)
        return tuple(firm)

    def _step(
        self, chunk: _Chunk, start: int, rivals: list[tuple[int, _Match]], trace: Trace | None, offset: int
    ) -> tuple[list[Piece], int]:
        """The winner's pieces at a position and where they end. `maybe` matches go to `rivals`."""
        matches = self._matches(chunk, start)
        winner = _winner(matches)
        rivals += [(start, match) for match in matches if match.maybe]
        if trace:
            others = tuple(match.bid(offset) for match in matches if match is not winner)
            trace.contests.append(Contest(offset + start, winner.bid(offset) if winner else None, others))
        if winner is None:
            end = chunk.whole(start + 1)
            return [self.classifier.make(chunk.text[start:end], chunk.gap_at(end), FALLBACK)], end
        return self._emit(chunk, start, winner, matches), winner.end

    def _matches(self, chunk: _Chunk, start: int) -> list[_Match]:
        matches = []
        for transducer in self._transducers:
            found = transducer.pattern.match(chunk.text, start)
            if found and found.end() > start:
                rank = transducer.origin.layer, transducer.priority, chunk.whole(found.end()), transducer.order
                matches.append(_Match(*rank, transducer.maybe, transducer, found))
        for end in chunk.entry_ends(start, self._longest_entry):
            for order, entry in enumerate(self.classifier.entries(chunk.text[start:end]), _ENTRY_ORDER):
                meaning = entry.meaning
                if meaning.makes_tokens:
                    rank = meaning.layer, meaning.priority, end, order
                    matches.append(_Match(*rank, meaning.maybe, entry, None))
        return sorted(matches)

    def _detours(
        self,
        chunk: _Chunk,
        firm: list[Piece],
        rivals: list[tuple[int, _Match]],
        visited: set[int],
        trace: Trace | None,
        offset: int,
    ) -> tuple[tuple[int, Piece], ...]:
        """Follow each `maybe` match until it rejoins a path that is already known."""
        firm_edges = list(_placed(0, firm))
        layers = [piece.origin.layer for piece in firm for _ in piece.text]
        known = {(start, piece.reading()) for start, piece in firm_edges}
        detours: list[tuple[int, Piece]] = []
        for start, match in rivals:  # grows while we walk it
            if max(layers[start : match.end]) > match.layer:
                continue
            pieces, position = self._emit(chunk, start, match, []), match.end
            while position < len(chunk.text) and position not in visited:
                visited.add(position)
                following, position = self._step(chunk, position, rivals, trace, offset)
                pieces += following
            for position, piece in _placed(start, pieces):
                if (position, piece.reading()) not in known:
                    known.add((position, piece.reading()))
                    detours.append((position, piece))
        return tuple(detours)

    def _emit(self, chunk: _Chunk, start: int, match: _Match, losers: list[_Match]) -> list[Piece]:
        if isinstance(match.source, Entry):
            return self._emit_entry(chunk, start, match.end, match.source, losers)
        assert match.found
        origin, pieces = match.source.origin, []
        for output in match.source.outputs:
            end = chunk.whole(match.found.end(output.group))
            if end > start:
                piece = self.classifier.make(chunk.text[start:end], chunk.gap_at(end), origin, output.type)
                if output.form is not None or output.dropped:
                    form = piece.form if output.form is None else output.form
                    type_name = output.type or self.classifier.shape_of(form)
                    piece = self.classifier.changed(piece, form=form, type=type_name, dropped=output.dropped)
                pieces.append(piece)
                start = end
        return pieces

    def _emit_entry(self, chunk: _Chunk, start: int, end: int, entry: Entry, losers: list[_Match]) -> list[Piece]:
        classifier, origin = self.classifier, entry.origin
        if entry.meaning.cuts:
            cuts = sorted({start, end, *(chunk.whole(min(start + cut, end)) for cut in entry.meaning.cuts)})
            return [
                classifier.make(chunk.text[left:right], chunk.gap_at(right), origin, entry.meaning.type)
                for left, right in pairwise(cuts)
            ]
        # An entry with no type of its own keeps the one that the token would have had without it.
        types = [_type_given(match) for match in losers if match.end == end and not match.maybe]
        type_name = next(filter(None, reversed(types)), None)
        piece = classifier.make(chunk.text[start:end], chunk.gap_at(end), origin, type_name)
        return [classifier.with_entry(piece, entry)]


def _winner(matches: list[_Match]) -> _Match | None:
    """Priority, then length; but a later pack needs no priority when its match is as long."""
    best_of_layer = {match.layer: match for match in matches if not match.maybe}
    winner = None
    for match in best_of_layer.values():
        if winner is None or match.end >= winner.end or match.priority > winner.priority:
            winner = match
    return winner


def _type_given(match: _Match) -> str | None:
    if isinstance(match.source, Entry):
        return match.source.meaning.type
    outputs = match.source.outputs
    return outputs[0].type if len(outputs) == 1 else None


def _placed(start: int, pieces: list[Piece]) -> Iterator[tuple[int, Piece]]:
    return zip(accumulate((piece.advance for piece in pieces), initial=start), pieces, strict=False)


def segments(text: str) -> Iterator[str]:
    """Cut an overlong chunk, between words if it can, so that no pattern ever sees a huge input."""
    start = 0
    while len(text) - start > limits.CHUNK_CHARACTERS:
        found = _LAST_SEAM.search(text, start + 1, start + limits.CHUNK_CHARACTERS) or _NEXT_SEAM.search(
            text, start + limits.CHUNK_CHARACTERS
        )
        if not found:
            break
        yield text[start : found.start()]
        start = found.start()
    yield text[start:]


_SEAM = r"(?<!\u200d)[^\w\p{Emoji_Modifier}]"
_LAST_SEAM = regex.compile(_SEAM, regex.REVERSE)
_NEXT_SEAM = regex.compile(_SEAM)
