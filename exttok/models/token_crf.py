"""The token CRF at work: it scores open readings, and as a transducer it cuts chunks itself."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any

from exttok import limits
from exttok.engine.best_path import Window
from exttok.engine.classifier import Classifier
from exttok.engine.lattice import Edge
from exttok.engine.pieces import GLUED, Origin, Piece
from exttok.engine.ruleset import Ruleset
from exttok.engine.transducers import ChunkReader
from exttok.models.crf import Chain, logit
from exttok.models.memo import Memo
from exttok.models.token_features import boundaries_of, chunk_features, context_features

TOKEN_MODEL = Origin("token-model", -1)  # below every pack, so that any token rule may overrule it
LONGEST_CHUNK = limits.CACHED_CHUNK_CHARACTERS  # a longer one is left to the rules and the HMM
_DOUBT = 5.0  # if the last cut's log odds are nearer to even than this, the chunk's neighbours decide
_FORCED = 1e9

Cuts = dict[int, tuple[float, int]]  # by offset: the score of cutting there, and the offset of the cut before or -1


class Chunker:
    """Reads chunks as the pack does, the same way in training and in use."""

    def __init__(self, ruleset: Ruleset) -> None:
        self.chunks = re.compile(f"[^{re.escape(ruleset.delimiters)}]+")
        self._reader = ChunkReader(ruleset, Classifier(ruleset, frozenset()), frozenset())

    def read(self, text: str) -> tuple[Piece, ...]:
        return self._reader.read(text, " ")


class TokenCrf:
    def __init__(self, content: Any, ruleset: Ruleset, threshold: float, layer: int) -> None:
        """`layer` is that of the pack that names the model."""
        self._chain = Chain(content)
        self._inner_cuts = {str(unit): [int(cut) for cut in cuts] for unit, cuts in content["inner-cuts"].items()}
        self._chunker = Chunker(ruleset)
        self._bias = -logit(threshold)
        self._layer = layer
        self._repositories = {meaning.repository for meaning in ruleset.lexicon.meanings}
        self._chunks: Memo[str, tuple[list[int], list[float]]] = Memo(self._read_and_score)

    def _read_and_score(self, text: str) -> tuple[list[int], list[float]]:
        return self._score(text, self._chunker.read(text))

    def _score(self, text: str, pieces: Sequence[Piece]) -> tuple[list[int], list[float]]:
        cuts = boundaries_of(text, pieces, self._inner_cuts)
        items = chunk_features(text, pieces, cuts) if cuts else []
        return cuts, [self._chain.score(features) + self._bias for features in items]

    def cuts_in(self, window: Window) -> Cuts:
        """The possible cuts of the chunks in which the window has open readings."""
        offset, text = _surroundings(window)
        disputed: set[int] = set()
        for edge in window.edges:
            if edge.open:
                disputed.update(range(edge.start - offset, edge.start - offset + len(edge.piece.text)))
        found: Cuts = {}
        chunks = list(self._chunker.chunks.finditer(text))
        for index, chunk in enumerate(chunks):
            if len(chunk[0]) > LONGEST_CHUNK or disputed.isdisjoint(range(chunk.start(), chunk.end())):
                continue
            cuts, scores = self._chunks[chunk[0]]
            previous = -1
            for cut, score in zip(cuts, scores, strict=True):
                if cut == cuts[-1]:
                    before = chunks[index - 1][0] if index else ""
                    after = chunks[index + 1][0] if index + 1 < len(chunks) else ""
                    score += self._chain.score(context_features(chunk[0], cut, (before, after)))
                found[offset + chunk.start() + cut] = score, previous
                previous = offset + chunk.start() + cut
        return found

    def score_edge(self, edge: Edge, cuts: Cuts) -> float:
        """The score of its labels: no boundary inside it, and one at its end. Along a path they sum to the CRF's."""
        total, end = 0.0, edge.start + len(edge.piece.text)
        for offset in range(edge.start + 1, end + 1):
            if offset in cuts:
                score, previous = cuts[offset]
                if offset == end:
                    total += score
                if previous >= 0:
                    total += self._chain.transitions[previous <= edge.start][offset == end]
        return total

    def revise(self, pieces: tuple[Piece, ...], classifier: Classifier) -> tuple[Piece, ...]:
        """Cut a chunk anew. Like any transducer of its pack, the model beats only the inherited ones."""
        text = "".join([piece.text for piece in pieces])
        if len(text) > LONGEST_CHUNK or (text.isalpha() and len(pieces) == 1 and text.lower() not in self._inner_cuts):
            return pieces
        cuts, scores = self._score(text, pieces)
        if not cuts:
            return pieces
        scores[-1] += self._chain.score(context_features(text, cuts[-1], None))
        spans = list(pairwise(accumulate([len(piece.text) for piece in pieces], initial=0)))
        for (start, end), piece in zip(spans, pieces, strict=True):
            if self._is_firm(piece):
                for index, cut in enumerate(cuts):
                    if start <= cut <= end:
                        scores[index] = _FORCED if cut in (start, end) else -_FORCED
        (runner_up, other_labels), (score, labels) = sorted(self._chain.best_labels(scores))
        detours = list(pieces[0].detours)
        known = dict(zip(spans, pieces, strict=True))
        if detours:  # they lead back to the pack's own reading, so that stays open too
            known[spans[0]] = classifier.changed(pieces[0], detours=())
            detours += [(start, piece) for (start, _), piece in known.items()]
        firm = _cut(text, pieces[-1].gap, cuts, labels, known, classifier)
        if score - runner_up < _DOUBT:
            detours += _cut(text, pieces[-1].gap, cuts, other_labels, known, classifier)
        result = [piece for _, piece in firm]
        if detours := [edge for edge in dict.fromkeys(detours) if edge not in firm]:
            result[0] = classifier.changed(result[0], detours=tuple(detours))
        return tuple(result)

    def _is_firm(self, piece: Piece) -> bool:
        origin = piece.origin
        rewritten = piece.dropped or piece.form != piece.text
        return origin.layer >= self._layer or origin.rule in self._repositories or rewritten


def _cut(
    text: str,
    gap: str,
    cuts: list[int],
    labels: list[bool],
    known: dict[tuple[int, int], Piece],
    classifier: Classifier,
) -> list[tuple[int, Piece]]:
    """The pieces with their offsets. A span that is `known` keeps its piece, and a new one is added."""
    edges = []
    for start, end in pairwise([0, *[cut for cut, label in zip(cuts, labels, strict=True) if label], len(text)]):
        if (start, end) not in known:
            known[start, end] = classifier.make_afresh(text[start:end], gap if end == len(text) else "", TOKEN_MODEL)
        edges.append((start, known[start, end]))
    return edges


def _surroundings(window: Window) -> tuple[int, str]:
    """The window's text out to whole chunks and a token beyond, with its offset."""
    path, first, stop = window.path, window.first, window.stop
    while first > 0 and window.first - first <= LONGEST_CHUNK:
        first -= 1
        if path[first].spacing != GLUED:
            break
    while stop < len(path) and stop - window.stop <= LONGEST_CHUNK:
        stop += 1
        if path[stop - 2].spacing != GLUED:
            break
    offset = window.edges[0].start - sum([piece.advance for piece in path[first : window.first]])
    return offset, "".join([piece.text + piece.gap for piece in path[first:stop]])
