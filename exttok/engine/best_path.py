"""Reduces a lattice to one path. A chooser is asked only about the stretches that have several."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from mypy_extensions import mypyc_attr

from exttok.engine.lattice import Edge, Lattice, start_of
from exttok.engine.pieces import Piece
from exttok.engine.trace import Choice, Mark, Trace

CONTEXT = 2  # settled tokens that a chooser sees on each side
_TRACED_READINGS = 4


class Window(NamedTuple):
    """Open readings and their context: edges ordered by start, which lie over `path[first:stop]`.

    `path` is the whole paragraph as the firm rules read it. A piece with no text stands for its start.
    """

    edges: list[Edge]
    path: list[Piece]
    first: int
    stop: int


class Chooser(Protocol):
    def choose(self, window: Window) -> list[Edge]:
        """Pick a path from the window's first node to its last."""

    def score(self, window: Window, path: list[Edge]) -> float:
        """What `choose` makes as high as it can."""


@mypyc_attr(acyclic=True)
class Fork:
    """The edges between two nodes that every path visits, and the firm reading's slice of the path."""

    __slots__ = ("edges", "end", "first", "stop")

    def __init__(self, first: int, firm: list[Edge], edges: list[Edge]) -> None:
        self.first = first
        self.stop = first + len(firm)
        self.end = firm[-1].end
        self.edges = edges


def firm_reading(lattice: Lattice) -> tuple[list[Piece], list[Fork]]:
    """The path as the firm rules read it, and the stretches of it that have other readings."""
    path: list[Piece] = []
    forks: list[Fork] = []
    copied = 0
    for first, stop, edges in lattice.touched_runs():
        path += lattice.path[copied:first]
        copied = stop
        for stretch in _stretches(edges):
            firm = firm_path(stretch) if len(stretch) > 1 else stretch
            if len(stretch) > 1:
                forks.append(Fork(len(path), firm, stretch))
            path += [edge.piece for edge in firm]
    path += lattice.path[copied:]
    return path, forks


def leave_open(forks: list[Fork], trace: Trace | None) -> list[int]:
    """With no chooser the firm reading stands. Return the indexes of its pieces that have rivals."""
    if trace:
        trace.choices += [Choice(tuple(fork.edges), tuple(firm_path(fork.edges))) for fork in forks]
    return [index for fork in forks for index in range(fork.first, fork.stop)]


def choose_path(
    path: list[Piece], forks: list[Fork], chooser: Chooser, firm_marks: dict[int, Mark], trace: Trace | None
) -> list[Piece]:
    """Return `path` itself if the chooser agrees with it.

    `firm_marks` holds what firm rules decided at that path's nodes. No token is chosen that would hide such a break.
    Only a later pack's reading overrules a mark, within it or at its ends; that mark is taken out of `firm_marks`.
    """
    chosen: list[Piece] = []
    copied = 0
    for window in _windows(path, forks):
        allowed = [edge for edge in window.edges if not (edge.open and _hides_a_break(edge, firm_marks))]
        if len(allowed) < len(window.edges):
            window = window._replace(edges=connected(allowed))
        best = chooser.choose(window)
        if trace:
            trace.choices.append(Choice(tuple(window.edges), tuple(best), _scored_readings(chooser, window, best)))
        pieces = [edge.piece for edge in best]
        if pieces != path[window.first : window.stop]:
            chosen += path[copied : window.first]
            chosen += pieces
            copied = window.stop
            for edge in best:
                if edge.open:
                    _overrule(edge, firm_marks)
    return chosen + path[copied:] if chosen else path


def _hides_a_break(edge: Edge, firm_marks: Mapping[int, Mark]) -> bool:
    for node in range(edge.start + 1, edge.start + len(edge.piece.text)):
        mark = firm_marks.get(node)
        if mark is not None and mark.breaks and mark.origin.layer >= edge.piece.origin.layer:
            return True
    return False


def _overrule(edge: Edge, firm_marks: dict[int, Mark]) -> None:
    for node in range(edge.start, edge.end + 1):
        mark = firm_marks.get(node)
        if mark is not None and mark.origin.layer < edge.piece.origin.layer:
            del firm_marks[node]


def _scored_readings(chooser: Chooser, window: Window, best: list[Edge]) -> tuple[tuple[float, tuple[Edge, ...]], ...]:
    """The chosen reading, and the best ones through the first few edges that lost, best first."""
    losers: dict[tuple[Edge, ...], float] = {}
    covered = set(best)
    for edge in window.edges:
        if edge not in covered and len(losers) < _TRACED_READINGS:
            end = edge.end
            apart = [each for each in window.edges if each.start >= end or each.end <= edge.start]
            rival = chooser.choose(window._replace(edges=connected([*apart, edge])))
            losers[tuple(rival)] = chooser.score(window, rival)
            covered.update(rival)
    ranked = sorted(losers, key=losers.__getitem__, reverse=True)
    return (chooser.score(window, best), tuple(best)), *((losers[rival], rival) for rival in ranked)


def connected(edges: Sequence[Edge]) -> list[Edge]:
    """The edges that lie on a path from the first node to the last, ordered by start."""
    ordered = sorted(edges, key=start_of)
    reached = {ordered[0].start}
    for edge in ordered:
        if edge.start in reached:
            reached.add(edge.end)
    leading, kept = {max(reached)}, []
    for edge in reversed(ordered):
        if edge.start in reached and edge.end in leading:
            leading.add(edge.start)
            kept.append(edge)
    return kept[::-1]


def firm_path(edges: list[Edge]) -> list[Edge]:
    """The path as the firm rules read it: the one with the fewest open edges."""
    firm = [edge for edge in edges if not edge.open]
    if _spans_all(firm, edges):
        return firm
    best: dict[int, tuple[int, Edge]] = {edges[0].start: (0, edges[0])}
    for edge in edges:
        cost, end = best[edge.start][0] + edge.open, edge.end
        if end not in best or cost < best[end][0]:
            best[end] = cost, edge
    path, node = [], max(best)
    while node != edges[0].start:
        path.append(best[node][1])
        node = path[-1].start
    return path[::-1]


def _spans_all(path: list[Edge], edges: list[Edge]) -> bool:
    node = edges[0].start
    for edge in path:
        if edge.start != node:
            return False
        node = edge.end
    return all(edge.end <= node for edge in edges)


def _stretches(edges: list[Edge]) -> Iterator[list[Edge]]:
    """Cut a run of edges at each node that no edge passes over."""
    first, reach = 0, edges[0].start + 1
    for index, edge in enumerate(edges):
        if edge.start >= reach:
            yield edges[first:index]
            first = index
        reach = max(reach, edge.end)
    yield edges[first:]


def _windows(path: list[Piece], forks: list[Fork]) -> Iterator[Window]:
    """Forks with their context; those whose contexts would overlap are decided together."""
    edges: list[Edge] = []
    first = 0
    for fork, following in zip(forks, [*forks[1:], None], strict=False):
        if not edges:
            first = max(fork.first - CONTEXT, 0)
            context = path[first : fork.first]
            edges = _placed(fork.edges[0].start - sum(piece.advance for piece in context), context)
        joined = following is not None and following.first - fork.stop < 2 * CONTEXT
        stop = following.first if following and joined else min(fork.stop + CONTEXT, len(path))
        edges += fork.edges + _placed(fork.end, path[fork.stop : stop])
        if not joined:
            yield Window(edges, path, first, stop)
            edges = []


def _placed(start: int, pieces: list[Piece]) -> list[Edge]:
    edges = []
    for piece in pieces:
        edges.append(Edge(start, piece))
        start += piece.advance
    return edges
