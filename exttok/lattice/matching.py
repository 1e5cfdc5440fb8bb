"""Follows one rule's condition along the lattice, guided by the automaton's states."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from exttok import limits
from exttok.lattice.automaton import Automaton, State
from exttok.lattice.ruleset import ACCEPT, BEFORE, Step
from exttok.lattice.where import Captures, Evaluator
from exttok.pieces import Piece

_Trail = tuple[int, int, "_Trail"] | None  # edge, position, and the steps before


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
        base = self._automaton.bases[rule_index]
        seen_as, pieces, states = self._automaton.seen_as, self._pieces, self._states
        stack: list[tuple[int, int, _Trail, int]] = []
        steps: tuple[Step, ...] = rule.first
        edge, length = previous, 0
        following: Sequence[int] = (first,)
        trail: _Trail = None
        for _ in range(limits.MATCH_STEPS):
            spacing = seen_as[pieces[edge].spacing]
            for target, allowed in reversed(steps):
                if not allowed & spacing:
                    continue
                if target == ACCEPT:
                    stack.append((edge, ACCEPT, trail, length))
                    continue
                for candidate in reversed(following):
                    if states[candidate].live >> base + target & 1:
                        stack.append((candidate, target, trail, length + 1))
            while stack:
                edge, target, trail, length = stack.pop()
                if target != ACCEPT:
                    break
                if match := self._accept(rule_index, trail):
                    return match
            else:
                return None
            trail = (edge, target, trail)
            steps = rule.positions[target].steps
            following = self._after(edge) if length < limits.MATCH_TOKENS else ()
        return None

    def _accept(self, rule_index: int, trail: _Trail) -> Match | None:
        rule = self._automaton.rules[rule_index]
        match = Match([], [], [])
        while trail:
            edge, position, trail = trail
            element = rule.positions[position].element
            if element > 0:
                match.edges.append(edge)
                match.positions.append(position)
                match.captures.append((element, self._pieces[edge]))
        for column in match:
            column.reverse()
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
