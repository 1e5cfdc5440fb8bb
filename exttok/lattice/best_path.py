"""Reduces a lattice to one path. A chooser is asked only about the stretches that have several."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from exttok.lattice.lattice import Lattice
from exttok.lattice.trace import Choice, Edge, Trace
from exttok.pieces import Piece

CONTEXT = 2  # settled tokens that a chooser sees on each side


class Chooser(Protocol):
    def choose(self, edges: Sequence[Edge]) -> list[Edge]:
        """Pick a path from the first node to the last. The edges are ordered by start.

        A piece with no text stands for the start of the paragraph.
        """


class _Fork(NamedTuple):
    """The edges between two nodes that every path visits, and the firm reading's slice of the path."""

    first: int
    stop: int
    edges: list[Edge]


def resolve(lattice: Lattice, chooser: Chooser | None, trace: Trace | None) -> tuple[list[Piece], list[int]]:
    """Return the path, and the indexes of its pieces that are open because there was no chooser."""
    path: list[Piece] = []
    forks: list[_Fork] = []
    copied = 0
    for first, stop, edges in lattice.touched_runs():
        path += lattice.path[copied:first]
        copied = stop
        for stretch in _stretches(edges):
            firm = firm_path(stretch) if len(stretch) > 1 else stretch
            if len(stretch) > 1:
                forks.append(_Fork(len(path), len(path) + len(firm), stretch))
            path += [edge.piece for edge in firm]
    path += lattice.path[copied:]
    if chooser is None:
        if trace:
            trace.choices += [Choice(tuple(fork.edges), tuple(firm_path(fork.edges))) for fork in forks]
        return path, [index for fork in forks for index in range(fork.first, fork.stop)]
    chosen: list[Piece] = []
    copied = 0
    for first, stop, edges in _windows(path, forks):
        best = chooser.choose(edges)
        if trace:
            trace.choices.append(Choice(tuple(edges), tuple(best)))
        chosen += path[copied:first]
        chosen += [edge.piece for edge in best]
        copied = stop
    return chosen + path[copied:], []


def firm_path(edges: Sequence[Edge]) -> list[Edge]:
    """The path as the firm rules read it: the one with the fewest open edges."""
    best: dict[int, tuple[int, Edge]] = {edges[0].start: (0, edges[0])}
    for edge in edges:
        cost, end = best[edge.start][0] + edge.open, edge.start + edge.piece.advance
        if end not in best or cost < best[end][0]:
            best[end] = cost, edge
    path, node = [], max(best)
    while node != edges[0].start:
        path.append(best[node][1])
        node = path[-1].start
    return path[::-1]


def _stretches(edges: list[Edge]) -> Iterator[list[Edge]]:
    """Cut a run of edges at each node that no edge passes over."""
    first, reach = 0, edges[0].start + 1
    for index, edge in enumerate(edges):
        if edge.start >= reach:
            yield edges[first:index]
            first = index
        reach = max(reach, edge.start + edge.piece.advance)
    yield edges[first:]


def _windows(path: list[Piece], forks: list[_Fork]) -> Iterator[_Fork]:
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
        end = fork.edges[0].start + sum(piece.advance for piece in path[fork.first : fork.stop])
        edges += fork.edges + _placed(end, path[fork.stop : stop])
        if not joined:
            yield _Fork(first, stop, edges)
            edges = []


def _placed(start: int, pieces: list[Piece]) -> list[Edge]:
    edges = []
    for piece in pieces:
        edges.append(Edge(start, piece))
        start += piece.advance
    return edges
