"""Follows one rule's condition along the lattice, guided by the automaton's states."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from exttok import limits
from exttok.lattice.automaton import Automaton, State
from exttok.lattice.ruleset import ACCEPT, BEFORE
from exttok.lattice.where import Captures, Evaluator
from exttok.pieces import Piece


class _Trail:
    """One step of a match: the edge that fills a position, and the steps before."""

    __slots__ = ("before", "edge", "length", "position")

    def __init__(self, edge: int, position: int, before: "_Trail | None") -> None:
        self.edge = edge
        self.position = position
        self.before = before
        self.length: int = before.length + 1 if before else 0


class Match(NamedTuple):
    """The tokens that a rule consumed: their edges, and the position of the rule that each filled."""

    edges: list[int]
    positions: list[int]
    captures: Captures


class Matcher:
    def __init__(
        self,
        automaton: Automaton,
        evaluator: Evaluator,
        pieces: Sequence[Piece],
        states: Sequence[State],
        after: Callable[[int], Sequence[int]],
    ) -> None:
        self._automaton = automaton
        self._evaluator = evaluator
        self._pieces = pieces
        self._states = states
        self._after = after

    def match(self, rule_index: int, previous: int, first: int) -> Match | None:
        """The rule's preferred match that starts with the edge `first`, which follows `previous`.

        Repetitions take as many tokens as they can. The states rule out every dead end, so the search
        only backs up when a `where` clause or a limit refuses a match.
        """
        rule = self._automaton.rules[rule_index]
        positions, longest = rule.positions, limits.MATCH_TOKENS
        base = self._automaton.bases[rule_index]
        seen_as, pieces, states = self._automaton.seen_as, self._pieces, self._states
        stack: list[_Trail] = []
        steps = rule.first
        trail = _Trail(previous, ACCEPT, None)
        following: Sequence[int] = (first,)
        for _ in range(limits.MATCH_STEPS):
            spacing = seen_as[pieces[trail.edge].spacing]
            for target, allowed in reversed(steps):
                if not allowed & spacing:
                    continue
                if target == ACCEPT:
                    stack.append(_Trail(trail.edge, ACCEPT, trail))
                    continue
                for candidate in reversed(following):
                    if states[candidate].live >> base + target & 1:
                        stack.append(_Trail(candidate, target, trail))
            while stack:
                trail = stack.pop()
                if trail.position != ACCEPT:
                    break
                if match := self._accept(rule_index, trail):
                    return match
            else:
                return None
            steps = positions[trail.position].steps
            following = self._after(trail.edge) if trail.length < longest else ()
        return None

    def _accept(self, rule_index: int, end: _Trail) -> Match | None:
        rule = self._automaton.rules[rule_index]
        match = Match([], [], [])
        trail = end.before
        while trail and trail.before:
            element = rule.positions[trail.position].element
            if element > 0:
                match.edges.append(trail.edge)
                match.positions.append(trail.position)
                match.captures.append((element, self._pieces[trail.edge]))
            trail = trail.before
        match.edges.reverse()
        match.positions.reverse()
        match.captures.reverse()
        if match.edges and (rule.where is None or self._evaluator.value(rule.where, match.captures)):
            return match
        return None


def walk_path(
    automaton: Automaton, rule_index: int, pieces: list[Piece], states: list[State], previous: int
) -> tuple[int, list[int]] | None:
    """What `Matcher.match` finds on a single path when it need not back up; None if it would have to.

    Return the first consumed piece, and the element of each. It is much quicker, and most sentences end so.
    """
    rule, base = automaton.rules[rule_index], automaton.bases[rule_index]
    steps, first = rule.first, previous + 1
    elements: list[int] = []
    for edge in range(previous, previous + limits.MATCH_TOKENS):
        spacing, live = automaton.seen_as[pieces[edge].spacing], states[edge + 1].live
        for target, allowed in steps:
            if allowed & spacing and (target == ACCEPT or live >> base + target & 1):
                break
        if target == ACCEPT:
            return first, elements
        _, element, steps, _ = rule.positions[target]
        if element > 0:
            elements.append(element)
        elif element == BEFORE:
            first += 1
    return None
