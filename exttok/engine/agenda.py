"""Knows where in a lattice each token rule may match, and keeps that up to date as the lattice changes."""

from heapq import heapify, heappop, heappush
from typing import Final

from exttok.engine.automaton import Automaton
from exttok.engine.lattice import Arc, Lattice

_NUMBER_BITS: Final = 32
_ALL_POSITIONS: Final = -1


class Agenda:
    def __init__(self, automaton: Automaton, lattice: Lattice) -> None:
        self._automaton = automaton
        self._lattice = lattice
        # For each rule, the edges after which it may match, under keys that sort them by their end.
        self._waiting: dict[int, dict[int, Arc]] = {}

    def add(self, arc: Arc, rule_indexes: tuple[int, ...]) -> None:
        """These rules may match from the token after `arc` on."""
        for rule_index in rule_indexes:
            self.open(rule_index)[arc.end << _NUMBER_BITS | arc.number] = arc

    def open(self, rule_index: int) -> dict[int, Arc]:
        """Give a rule a turn, even if it has nowhere to match."""
        waiting = self._waiting.get(rule_index)
        if waiting is None:
            waiting = self._waiting[rule_index] = {}
        return waiting

    def next_rule(self, last: int) -> int | None:
        """The next rule in file order that has work, starting over after the end."""
        if not self._waiting:
            return None
        return min([index for index in self._waiting if index > last] or self._waiting)

    def take(self, rule_index: int) -> list[Arc]:
        """The edges after which a rule may match, from left to right."""
        waiting = self._waiting.pop(rule_index)
        return [waiting[key] for key in sorted(waiting)]

    def refresh(self) -> None:
        """Mend the states of the edges before each change, and add the rules that may now match.

        A state depends only on what follows it, so the work runs leftward, and stops where no state changes.
        """
        lattice = self._lattice
        if not lattice.changed_nodes:
            return
        # For each node, the positions of rules whose matches run through a changed edge.
        affected = dict.fromkeys(lattice.changed_nodes, _ALL_POSITIONS)
        lattice.changed_nodes = set()
        rightmost_first = [-node for node in affected]
        heapify(rightmost_first)
        while rightmost_first:
            node = -heappop(rightmost_first)
            live = 0
            for arc in lattice.leaving(node):
                live |= arc.state.live
            for arc in lattice.arriving(node):
                if changed := self._restate(arc, live, affected[node]):
                    if arc.start not in affected:
                        heappush(rightmost_first, -arc.start)
                    affected[arc.start] = affected.get(arc.start, 0) | changed

    def _restate(self, arc: Arc, live_after: int, affected_after: int) -> int:
        """Give an edge its state, and return the positions at which the change reaches it."""
        automaton, symbol, old = self._automaton, arc.piece.symbol, arc.state
        arc.state = new = automaton.step(live_after, symbol)
        leading, starting = automaton.leading_to(live_after & affected_after, symbol.spacing)
        self.add(arc, starting)
        return new.live & leading | new.live ^ old.live
