"""The Viterbi algorithm, adapted to a lattice: it picks the tokens and their tags together."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from heapq import nlargest
from math import inf
from operator import itemgetter
from typing import Any, Final, NamedTuple

from mypy_extensions import mypyc_attr

from exttok.engine.lattice import Edge

History = tuple[int, int]  # the last two states
Options = Sequence[tuple[int, float]]  # the states that can emit a word, each with its log score
Steps = Mapping[History, Mapping[int, float]]  # the log score of each state after each history
# An edge's own score, and the options of each word in it. Most edges hold one word.
Emit = Callable[[Edge], tuple[float, Sequence[Options]]]
# A score, the last state, the edge that starts with that state's word (or None), and the partial reading before it.
_Partial = tuple[float, int, Edge | None, Any]
_Tagged = tuple[float, int, Mapping[int, float], Any]  # likewise, with the steps that can follow in place of the edge
_SCORE = itemgetter(0)
_STATE_BITS: Final = 30


class Reading(NamedTuple):
    score: float
    edges: list[Edge]
    states: list[int]  # one for each word


@mypyc_attr(acyclic=True)
class _Tip:
    """The end of the best partial reading with one history. It becomes a step if the search goes on from it."""

    __slots__ = ("before", "edge", "previous", "score", "state", "step")

    def __init__(self, score: float, previous: int, state: int, edge: Edge | None, before: int) -> None:
        self.score = score
        self.previous = previous
        self.state = state
        self.edge = edge  # the one that starts with the last word, if one does
        self.before = before
        self.step = -1


_Cell = dict[int, _Tip]  # by history


def viterbi(
    edges: Sequence[Edge], emit: Emit, steps: Steps, start: History, last: int | None = None, beam: float = inf
) -> Reading:
    """Return the reading with the highest sum of log scores. `edges` are ordered by start.

    With `last`, the step to that state after the last word counts too. Of equal readings, the one whose edges
    come first wins. Readings that fall `beam` behind the best one at a node are given up.
    """
    trellis = _Trellis(steps, beam)
    best: dict[int, _Cell] = {edges[0].start: {0: _Tip(0.0, start[0], start[1], None, -1)}}
    node = edges[0].start
    for edge in edges:
        if edge.start != node:
            del best[node]
            node = edge.start
        own, words = emit(edge)
        arrived = best[node]
        for index, options in enumerate(words):
            reached = best.setdefault(edge.end, {}) if index == len(words) - 1 else {}
            trellis.advance(arrived, options, 0.0 if index else own, None if index else edge, reached)
            arrived = reached
    ends = best[max(best)].values()
    score, tip = max(
        [(each.score + _closing(steps, (each.previous, each.state), last), each) for each in ends], key=_SCORE
    )
    return trellis.unwind(score, tip)


class _Trellis:
    """The steps of all partial readings, in a list: freeing a long chain of objects would overflow the stack."""

    def __init__(self, steps: Steps, beam: float) -> None:
        self._steps = steps
        self._beam = beam
        self._tips: list[_Tip] = []

    def advance(self, arrived: _Cell, options: Options, own: float, edge: Edge | None, reached: _Cell) -> None:
        floor = -inf
        if len(arrived) > 2:
            for tip in arrived.values():
                floor = max(floor, tip.score - self._beam)
        for tip in arrived.values():
            if tip.score < floor:
                continue
            if tip.step < 0:
                tip.step = len(self._tips)
                self._tips.append(tip)
            row = self._steps[tip.previous, tip.state]
            for state, emission in options:
                total = tip.score + own + row[state] + emission
                history = (tip.state << _STATE_BITS) + state
                known = reached.get(history)
                if known is None:
                    reached[history] = _Tip(total, tip.state, state, edge, tip.step)
                elif total > known.score:
                    known.score, known.edge, known.before = total, edge, tip.step

    def unwind(self, score: float, tip: _Tip) -> Reading:
        edges, states = [], []
        while tip.before >= 0:
            states.append(tip.state)
            if tip.edge is not None:
                edges.append(tip.edge)
            tip = self._tips[tip.before]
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
            reached = best.setdefault(edge.end, {}) if index == len(words) - 1 else {}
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
