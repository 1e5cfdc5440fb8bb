"""The Viterbi algorithm, adapted to a lattice: it picks the tokens and their tags together."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from heapq import nlargest
from math import inf
from operator import itemgetter
from typing import Any, NamedTuple

from exttok.lattice.trace import Edge

History = tuple[int, int]  # the last two states
Options = Sequence[tuple[int, float]]  # the states that can emit a word, each with its log score
Steps = Mapping[History, Mapping[int, float]]  # the log score of each state after each history
# An edge's own score, and the options of each word in it. Most edges hold one word.
Emit = Callable[[Edge], tuple[float, Sequence[Options]]]
# A score, the last state, the edge that starts with that state's word (or None), and the partial reading before it.
_Partial = tuple[float, int, Edge | None, Any]
_Tagged = tuple[float, int, Mapping[int, float], Any]  # likewise, with the steps that can follow in place of the edge
_Cell = dict[History, tuple[float, int]]  # the best reading that ends so: its score, and its last step
_SCORE = itemgetter(0)


class Reading(NamedTuple):
    score: float
    edges: list[Edge]
    states: list[int]  # one for each word


def viterbi(
    edges: Sequence[Edge], emit: Emit, steps: Steps, start: History, last: int | None = None, beam: float = inf
) -> Reading:
    """Return the reading with the highest sum of log scores. `edges` are ordered by start.

    With `last`, the step to that state after the last word counts too. Of equal readings, the one whose edges
    come first wins. Readings that fall `beam` behind the best one at a node are given up.
    """
    trellis = _Trellis(steps, beam)
    best: dict[int, _Cell] = {edges[0].start: {start: (0.0, 0)}}
    node = edges[0].start
    for edge in edges:
        if edge.start != node:
            del best[node]
            node = edge.start
        own, words = emit(edge)
        arrived = best[node]
        for index, options in enumerate(words):
            reached = best.setdefault(node + edge.piece.advance, {}) if index == len(words) - 1 else {}
            trellis.advance(arrived, options, 0.0 if index else own, None if index else edge, reached)
            arrived = reached
    ends = best[max(best)].items()
    score, step = max([(total + _closing(steps, history, last), step) for history, (total, step) in ends], key=_SCORE)
    return trellis.unwind(score, step)


class _Trellis:
    """The steps of all partial readings, in columns: chains of objects would keep the garbage collector busy."""

    def __init__(self, steps: Steps, beam: float) -> None:
        self._steps = steps
        self._beam = beam
        self._states = [-1]
        self._edges: list[Edge | None] = [None]  # the edge that starts with the step's word, if one does
        self._before = [0]

    def advance(self, arrived: _Cell, options: Options, own: float, edge: Edge | None, reached: _Cell) -> None:
        floor = -inf
        if len(arrived) > 2:
            for score, _ in arrived.values():
                floor = max(floor, score - self._beam)
        for history, (score, step) in arrived.items():
            if score >= floor:
                row, previous = self._steps[history], history[1]
                for state, emission in options:
                    total = score + own + row[state] + emission
                    known = reached.get((previous, state))
                    if known is None or total > known[0]:
                        reached[previous, state] = total, len(self._states)
                        self._states.append(state)
                        self._edges.append(edge)
                        self._before.append(step)

    def unwind(self, score: float, step: int) -> Reading:
        edges, states = [], []
        while step:
            states.append(self._states[step])
            if edge := self._edges[step]:
                edges.append(edge)
            step = self._before[step]
        return Reading(score, edges[::-1], states[::-1])


def viterbi_on_path(words: Iterable[Options], steps: Steps, start: History, last: int | None, beam: float) -> Reading:
    """The same for words with only one tokenization. The reading has no edges.

    Tagging spends its time here, so the common cases, one partial reading and one state, take short cuts.
    """
    live: list[_Tagged] = [(0.0, start[1], steps[start], None)]
    for options in words:
        if len(live) == 1 and len(options) == 1:
            partial, (state, emission) = live[0], options[0]
            live[0] = partial[0] + partial[2][state] + emission, state, steps[partial[1], state], partial
            continue
        top = -inf
        found: list[tuple[float, int, _Tagged]] = []
        for state, emission in options:
            previous, best = -2, -inf
            for partial in live:  # those that end in one state are neighbours, and only the best of them goes on
                total = partial[0] + partial[2][state] + emission
                if total >= top - beam:
                    if partial[1] != previous:
                        found.append((total, state, partial))
                        previous, best = partial[1], total
                    elif total > best:
                        found[-1] = total, state, partial
                        best = total
                    if total > top:
                        top = total
        live = []
        for total, state, partial in found:
            if total >= top - beam:
                live.append((total, state, steps[partial[1], state], partial))
    score, end = max([(each[0] + (0.0 if last is None else each[2][last]), each) for each in live], key=_SCORE)
    states = []
    while end[3]:
        states.append(end[1])
        end = end[3]
    return Reading(score, [], states[::-1])


def n_best(
    edges: Sequence[Edge], emit: Emit, steps: Steps, start: History, last: int | None, count: int
) -> list[Reading]:
    """The `count` best readings, best first. They differ in their tokens or in their states."""
    best: dict[int, dict[History, list[_Partial]]] = {edges[0].start: {start: [(0.0, -1, None, None)]}}
    node = edges[0].start
    for edge in edges:
        if edge.start != node:
            del best[node]
            node = edge.start
        own, words = emit(edge)
        arrived = best[node]
        for index, options in enumerate(words):
            reached = best.setdefault(node + edge.piece.advance, {}) if index == len(words) - 1 else {}
            for history, partials in arrived.items():
                row, partials = steps[history], nlargest(count, partials, key=_SCORE)
                for state, emission in options:
                    gain, label = (row[state] + emission, None) if index else (own + row[state] + emission, edge)
                    reached.setdefault((history[1], state), []).extend(
                        (partial[0] + gain, state, label, partial) for partial in partials
                    )
            arrived = reached
    ends = best[max(best)].items()
    finished = [(each[0] + _closing(steps, history, last), each) for history, partials in ends for each in partials]
    return list(map(_unwind, nlargest(count, finished, key=_SCORE)))


def _closing(steps: Steps, history: History, last: int | None) -> float:
    return 0.0 if last is None else steps[history][last]


def _unwind(finished: tuple[float, _Partial]) -> Reading:
    score, (_, state, edge, before) = finished
    edges, states = [], []
    while before:
        states.append(state)
        if edge:
            edges.append(edge)
        _, state, edge, before = before
    return Reading(score, edges[::-1], states[::-1])
