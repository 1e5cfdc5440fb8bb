"""The readings of one paragraph, as a graph whose nodes are offsets and whose edges are pieces.

It begins as a single path, which costs nothing to build: edge n fills slot n. Only slots that a rule has
touched get a list of the edges that overlap them. Edge 0 is an empty piece that stands before the text.

Invariant: between calls, every edge lies on a path from the first node to the last.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence

from exttok.lattice.automaton import State
from exttok.lattice.trace import Edge
from exttok.pieces import Piece


class Lattice:
    def __init__(self, pieces: list[Piece], nodes: list[int], states: list[State]) -> None:
        """`nodes` and `states` have an entry for each piece and one for the end."""
        self.path = pieces
        self.nodes = nodes
        self.size = len(pieces)
        self.pieces = pieces.copy()
        self.starts = nodes[:-1]
        self.states = states[:-1]
        self.open: set[int] = set()
        self.removed: set[int] = set()
        self.slots: dict[int, list[int]] = {}
        self.changed_nodes: set[int] = set()  # those whose outgoing edges changed

    def end(self, edge: int) -> int:
        return self.starts[edge] + self.pieces[edge].advance

    def leaving(self, node: int) -> Sequence[int]:
        slot = bisect_right(self.nodes, node) - 1
        edges = self.slots.get(slot)
        if edges is None:
            return (slot,) if slot < self.size and self.nodes[slot] == node else ()
        return [edge for edge in edges if self.starts[edge] == node]

    def arriving(self, node: int) -> Sequence[int]:
        slot = bisect_right(self.nodes, node - 1) - 1
        edges = self.slots.get(slot)
        if edges is None:
            return (slot,) if slot >= 0 and self.nodes[slot + 1] == node else ()
        return [edge for edge in edges if self.end(edge) == node]

    def after(self, edge: int) -> Sequence[int]:
        if edge + 1 < self.size and edge + 1 not in self.slots:
            return (edge + 1,)
        return self.leaving(self.end(edge))

    def overlapping(self, start: int, end: int) -> list[int]:
        edges = {edge for slot in self._slots_under(start, end) for edge in self.slots.get(slot, (slot,))}
        return sorted(edge for edge in edges if self.starts[edge] < end and self.end(edge) > start)

    def add(self, start: int, piece: Piece, is_open: bool) -> int:
        """Add an edge, unless that reading is there already. The caller completes the path."""
        reading = piece.reading()
        for edge in self.leaving(start):
            known = self.pieces[edge]
            if known is piece or (is_open and known.reading() == reading):
                return edge
        edge = len(self.pieces)
        self.pieces.append(piece)
        self.starts.append(start)
        self.states.append(self.states[0])  # until the rewriter refreshes it
        if is_open:
            self.open.add(edge)
        for slot in self._slots_under(start, start + piece.advance):
            self.slots.setdefault(slot, [slot]).append(edge)
        self.changed_nodes.update((start, start + piece.advance))
        return edge

    def add_path(self, start: int, pieces: Iterable[Piece], is_open: bool) -> list[int]:
        edges = []
        for piece in pieces:
            edges.append(self.add(start, piece, is_open))
            start += piece.advance
        return edges

    def impose(self, start: int, pieces: Iterable[Piece]) -> None:
        """Make these pieces the only reading of their span."""
        path = self.add_path(start, pieces, is_open=False)
        self.open.difference_update(path)
        self.remove(set(self.overlapping(start, self.end(path[-1]))).difference(path))

    def remove(self, edges: Iterable[int]) -> None:
        """Remove edges, and then every edge that is left in a dead end."""
        doomed = sorted(edges)
        while doomed:
            edge = doomed.pop()
            if edge in self.removed:
                continue
            self.removed.add(edge)
            start, end = self.starts[edge], self.end(edge)
            for slot in self._slots_under(start, end):
                self.slots.setdefault(slot, [slot]).remove(edge)
            self.changed_nodes.add(start)
            if not self.leaving(start):
                doomed += self.arriving(start)
            if not self.arriving(end):
                doomed += self.leaving(end)

    def edges(self, numbers: Iterable[int]) -> list[Edge]:
        ordered = sorted(numbers, key=lambda edge: (self.starts[edge], edge))
        return [Edge(self.starts[edge], self.pieces[edge], edge in self.open) for edge in ordered]

    def touched_runs(self) -> Iterator[tuple[int, int, list[Edge]]]:
        """Each run of touched slots, as its first slot, the slot after it and its edges."""
        for first in sorted(self.slots):
            if first - 1 not in self.slots:
                stop, edges = first, set[int]()
                while stop in self.slots:
                    edges.update(self.slots[stop])
                    stop += 1
                yield first, stop, self.edges(edges)

    def _slots_under(self, start: int, end: int) -> range:
        return range(bisect_right(self.nodes, start) - 1, bisect_right(self.nodes, end - 1))
