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
        self._last_slot = 0

    def end(self, edge: int) -> int:
        return self.starts[edge] + self.pieces[edge].advance

    def leaving(self, node: int) -> Sequence[int]:
        slot = self._slot_at(node)
        edges = self.slots.get(slot)
        if edges is None:
            return (slot,) if slot < self.size and self.nodes[slot] == node else ()
        return [edge for edge in edges if self.starts[edge] == node]

    def arriving(self, node: int) -> Sequence[int]:
        slot = self._slot_at(node - 1)
        edges = self.slots.get(slot)
        if edges is None:
            return (slot,) if slot >= 0 and self.nodes[slot + 1] == node else ()
        return [edge for edge in edges if self.end(edge) == node]

    def after(self, edge: int) -> Sequence[int]:
        if edge + 1 < self.size and edge + 1 not in self.slots:
            return (edge + 1,)
        return self.leaving(self.end(edge))

    def overlapping(self, start: int, end: int) -> list[int]:
        edges: set[int] = set()
        for slot in range(self._slot_at(start), self._slot_at(end - 1) + 1):
            listed = self.slots.get(slot)
            if listed is None:
                edges.add(slot)
            else:
                edges.update([edge for edge in listed if self.starts[edge] < end and self.end(edge) > start])
        return sorted(edges)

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
        for slot in range(self._slot_at(start), self._slot_at(start + piece.advance - 1) + 1):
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
        self.remove(set(self.overlapping(start, self.end(path[-1]))) - set(path))

    def remove(self, edges: Iterable[int]) -> None:
        """Remove edges, and then every edge that is left in a dead end."""
        doomed = set(edges) - self.removed
        while doomed:
            self.removed |= doomed
            starts, ends = set[int](), set[int]()
            for edge in sorted(doomed):
                start, end = self.starts[edge], self.end(edge)
                for slot in range(self._slot_at(start), self._slot_at(end - 1) + 1):
                    self.slots.setdefault(slot, [slot]).remove(edge)
                starts.add(start)
                ends.add(end)
            self.changed_nodes |= starts
            doomed = set()
            for node in sorted(starts | ends):
                arriving, leaving = self.arriving(node), self.leaving(node)
                if node in starts and not leaving:
                    doomed.update(arriving)
                if node in ends and not arriving:
                    doomed.update(leaving)

    def edges(self, numbers: Iterable[int]) -> list[Edge]:
        ordered = sorted([(self.starts[edge], edge) for edge in numbers])
        return [Edge(start, self.pieces[edge], edge in self.open) for start, edge in ordered]

    def touched_runs(self) -> Iterator[tuple[int, int, list[Edge]]]:
        """Each run of touched slots, as its first slot, the slot after it and its edges."""
        for first in sorted(self.slots):
            if first - 1 not in self.slots:
                stop, edges = first, set[int]()
                while stop in self.slots:
                    edges.update(self.slots[stop])
                    stop += 1
                yield first, stop, self.edges(edges)

    def _slot_at(self, offset: int) -> int:
        """Work moves along the text, so the answer is usually the last one or a neighbour."""
        nodes, slot = self.nodes, self._last_slot
        if offset < nodes[slot]:
            slot = slot - 1 if slot and offset >= nodes[slot - 1] else bisect_right(nodes, offset) - 1
        elif offset >= nodes[slot + 1]:
            slot = slot + 1 if slot + 1 < self.size and offset < nodes[slot + 2] else bisect_right(nodes, offset) - 1
        if 0 <= slot < self.size:
            self._last_slot = slot
        return slot
