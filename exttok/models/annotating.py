"""Adds tags, likelihoods and the n best readings to a finished document."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from exttok.engine.best_path import Chooser, Window, connected
from exttok.engine.columns import Columns
from exttok.engine.lattice import Edge
from exttok.engine.viterbi import Options, n_best
from exttok.models.hmm import BOUNDARY
from exttok.models.tagger import Tagger, Tags, first_word


class Recorder:
    """A chooser that keeps the edges that lost."""

    def __init__(self, chooser: Chooser) -> None:
        self._chooser = chooser
        self.losers: list[Edge] = []

    def choose(self, window: Window) -> list[Edge]:
        best = self._chooser.choose(window)
        chosen = set(best)
        self.losers += [edge for edge in window.edges if edge not in chosen]
        return best

    def score(self, window: Window, path: list[Edge]) -> float:
        return self._chooser.score(window, path)


def add_tags(columns: Columns, tagger: Tagger) -> None:
    for first, stop in pairwise([0, *columns.sentence_ends]):
        _append(columns, tagger.tag(columns.pieces[first:stop]))


def _append(columns: Columns, tags: Tags) -> None:
    for index, parts in tags.parts.items():
        columns.part_tags[len(columns.tags) + index] = parts
    columns.tags += tags.tokens
    columns.likelihoods.append(tags.likelihood)


def add_readings(columns: Columns, tagger: Tagger, losers: Sequence[Edge], count: int) -> None:
    """For each tagged sentence: its own reading, then the best others, each as a document of one sentence."""
    hmm, starts = tagger.hmm, [edge.start for edge in losers]
    openings = {
        columns.starts[first + first_word(columns.pieces[first:stop])]
        for first, stop in pairwise([0, *columns.sentence_ends])
    }

    def emit(edge: Edge) -> tuple[float, Sequence[Options]]:
        piece = edge.piece
        options = tagger.opening_options(piece) if edge.start in openings else tagger.words[piece].options
        return tagger.bonuses[piece], options

    for number, (first, stop) in enumerate(pairwise([0, *columns.sentence_ends])):
        path = list(map(Edge, columns.starts[first:stop], columns.pieces[first:stop]))
        end = path[-1].end
        rivals = losers[bisect_left(starts, path[0].start) : bisect_left(starts, end)]
        edges = connected(path + [edge for edge in rivals if edge.end <= end])
        own, others = _sentence(columns, number, path, tagger.tag(columns.pieces[first:stop])), []
        seen = {_identity(own)}
        for score, taken, states in n_best(edges, emit, hmm.steps, (BOUNDARY, BOUNDARY), BOUNDARY, count + 1):
            pieces = [edge.piece for edge in taken]
            tags = tagger.name(pieces, states, score - sum(tagger.bonuses[piece] for piece in pieces))
            other = _sentence(columns, number, taken, tags)
            if _identity(other) not in seen:
                seen.add(_identity(other))
                others.append(other)
        others.sort(key=lambda other: -other.likelihoods[0])
        columns.readings.append([own, *others][:count])


def _sentence(columns: Columns, number: int, path: Sequence[Edge], tags: Tags) -> Columns:
    sentence = Columns([edge.piece for edge in path], [edge.start for edge in path], [len(path)])
    sentence.sentence_origins.append(columns.sentence_origins[number])
    sentence.sections.append((0, columns.section_of(number)))
    _append(sentence, tags)
    return sentence


def _identity(sentence: Columns) -> tuple[object, ...]:
    return *sentence.starts, *(piece.reading() for piece in sentence.pieces), *sentence.tags
