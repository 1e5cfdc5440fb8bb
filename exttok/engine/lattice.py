"""The readings of one paragraph, as a graph whose nodes are offsets and whose edges are pieces.

It begins as a single path, which costs nothing to build: piece n fills slot n, and becomes an object when it is first
looked at. Each slot lists the edges that overlap it. Slot 0 holds an empty piece that stands before the text.

Invariant: between calls, every edge lies on a path from the first node to the last.
"""

from bisect import bisect_right
from collections.abc import Iterator

from mypy_extensions import mypyc_attr

from exttok.engine.automaton import State
from exttok.engine.pieces import Piece


@mypyc_attr(acyclic=True)
class Edge:
    """A piece at a position. It leads from the node `start` to the node `end`."""

    __slots__ = ("end", "open", "piece", "start")

    def __init__(self, start: int, piece: Piece, open: bool = False) -> None:
        self.start = start
        self.end = start + piece.advance
        self.piece = piece
        self.open = open  # a `maybe` added it

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Edge) and (self.start, self.piece, self.open) == (other.start, other.piece, other.open)

    def __hash__(self) -> int:
        return hash((self.start, self.piece))

    def __repr__(self) -> str:
        return f"Edge({self.start}, {self.piece!r}, {self.open})"


@mypyc_attr(acyclic=True)
class Arc(Edge):
    """An edge in a lattice. Those of the first path are numbered by their slot, and later ones as they come."""

    __slots__ = ("first_slot", "last_slot", "number", "removed", "state")

    def __init__(self, start: int, piece: Piece, number: int, state: State, first_slot: int, last_slot: int) -> None:
        super().__init__(start, piece)
        self.number = number
        self.state = state
        self.first_slot = first_slot
        self.last_slot = last_slot
        self.removed = False


class Lattice:
    """A list that it returns is never changed afterwards, and its callers must not change it either."""

    def __init__(self, pieces: list[Piece], nodes: list[int], states: list[State]) -> None:
        """`nodes` and `states` have an entry for each piece and one for the end."""
        self.path = pieces
        self.nodes = nodes
        self.size = size = len(pieces)
        self.added: list[Arc] = []
        self.has_removed = False
        self.touched: set[int] = set()  # the slots whose edges changed
        self.changed_nodes: set[int] = set()  # those whose outgoing edges changed
        self._states = states
        self._slots: list[list[Arc] | None] = [None] * size
        self._last_slot = 0

    def next_number(self) -> int:
        return self.size + len(self.added)

    def in_slot(self, slot: int) -> list[Arc]:
        """Until the slot is touched, that is the first path's edge alone."""
        arcs = self._slots[slot]
        if arcs is None:
            arcs = self._slots[slot] = [Arc(self.nodes[slot], self.path[slot], slot, self._states[slot], slot, slot)]
        return arcs

    def leaving(self, node: int) -> list[Arc]:
        slot = self._slot_at(node)
        arcs = self.in_slot(slot) if slot < self.size else []
        for arc in arcs:
            if arc.start != node:
                return [each for each in arcs if each.start == node]
        return arcs

    def arriving(self, node: int) -> list[Arc]:
        slot = self._slot_at(node - 1)
        arcs = self.in_slot(slot) if slot >= 0 else []
        for arc in arcs:
            if arc.end != node:
                return [each for each in arcs if each.end == node]
        return arcs

    def after(self, arc: Arc) -> list[Arc]:
        self._last_slot = arc.last_slot
        return self.leaving(arc.end)

    def overlapping(self, start: int, end: int) -> list[Arc]:
        """In the order of their numbers."""
        first = self._slot_at(start)
        found: list[Arc] = []
        ordered = True
        for slot in range(first, self._slot_at(end - 1) + 1):
            for arc in self.in_slot(slot):
                if (slot == first or slot == arc.first_slot) and arc.start < end and arc.end > start:
                    ordered = ordered and (not found or found[-1].number < arc.number)
                    found.append(arc)
        return found if ordered else sorted(found, key=_number)

    def add(self, start: int, piece: Piece, is_open: bool) -> Arc:
        """Add an edge, unless that reading is there already. The caller completes the path."""
        for known in self.leaving(start):
            if known.piece is piece or (is_open and known.piece.reading() == piece.reading()):
                return known
        first_slot, last_slot = self._slot_at(start), self._slot_at(start + piece.advance - 1)
        # Its state is a stand-in until the rewriter refreshes it.
        arc = Arc(start, piece, self.next_number(), self._states[0], first_slot, last_slot)
        arc.open = is_open
        self.added.append(arc)
        for slot in range(first_slot, last_slot + 1):
            self._slots[slot] = [*self.in_slot(slot), arc]
            self.touched.add(slot)
        self.changed_nodes.add(start)
        self.changed_nodes.add(arc.end)
        return arc

    def add_path(self, start: int, pieces: list[Piece], is_open: bool) -> list[Arc]:
        arcs = []
        for piece in pieces:
            arcs.append(self.add(start, piece, is_open))
            start += piece.advance
        return arcs

    def impose(self, start: int, pieces: list[Piece]) -> None:
        """Make these pieces the only reading of their span."""
        path = self.add_path(start, pieces, is_open=False)
        for arc in path:
            arc.open = False
        self.remove(self.rivals_of(path))

    def rivals_of(self, path: list[Arc]) -> list[Arc]:
        """The other edges that overlap a path."""
        own = {arc.number for arc in path}
        return [arc for arc in self.overlapping(path[0].start, path[-1].end) if arc.number not in own]

    def remove(self, doomed: list[Arc]) -> None:
        """Remove edges, and then every edge that is left in a dead end."""
        while doomed:
            for arc in doomed:
                arc.removed = self.has_removed = True
                for slot in range(arc.first_slot, arc.last_slot + 1):
                    self._slots[slot] = [each for each in self.in_slot(slot) if each is not arc]
                    self.touched.add(slot)
                self.changed_nodes.add(arc.start)
            stranded: dict[int, Arc] = {}
            for arc in doomed:
                self._last_slot = arc.first_slot
                if not self.leaving(arc.start):
                    for each in self.arriving(arc.start):
                        stranded[each.number] = each
                if not self.arriving(arc.end):
                    for each in self.leaving(arc.end):
                        stranded[each.number] = each
            doomed = list(stranded.values())

    def touched_runs(self) -> Iterator[tuple[int, int, list[Edge]]]:
        """Each run of touched slots, as its first slot, the slot after it and its edges, ordered by start."""
        slots = sorted(self.touched)
        edges: list[Edge] = []
        first = -1
        for index, slot in enumerate(slots):
            first = slot if first < 0 else first
            starting = [arc for arc in self.in_slot(slot) if arc.first_slot == slot]
            for arc in starting:
                if arc.start != starting[0].start:
                    starting.sort(key=start_of)
                    break
            edges += starting
            if index + 1 == len(slots) or slots[index + 1] != slot + 1:
                yield first, slot + 1, edges
                first, edges = -1, []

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


def start_of(edge: Edge) -> int:
    return edge.start


def _number(arc: Arc) -> int:
    return arc.number
