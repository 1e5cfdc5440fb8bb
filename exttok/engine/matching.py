"""Follows one rule's condition along the lattice, guided by the automaton's states."""

from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.automaton import Automaton, State
from exttok.engine.lattice import Arc, Lattice
from exttok.engine.layout import Layout
from exttok.engine.pieces import Piece
from exttok.engine.ruleset import ACCEPT, BEFORE
from exttok.engine.where import Captures, Evaluator


@mypyc_attr(acyclic=True)
class _Trail:
    """One step of a match: the edge that fills a position, and the steps before."""

    __slots__ = ("arc", "before", "length", "position")

    def __init__(self, arc: Arc, position: int, before: "_Trail | None") -> None:
        self.arc = arc
        self.position = position
        self.before = before
        self.length: int = before.length + 1 if before else 0


@mypyc_attr(acyclic=True)
class Match:
    """The tokens that a rule consumed: their edges, and the position of the rule that each filled."""

    __slots__ = ("arcs", "captures", "positions")

    def __init__(self) -> None:
        self.arcs: list[Arc] = []
        self.positions: list[int] = []
        self.captures: Captures = []


class Matcher:
    def __init__(self, automaton: Automaton, evaluator: Evaluator, lattice: Lattice, layout: Layout) -> None:
        self._automaton = automaton
        self._evaluator = evaluator
        self._layout = layout
        self.lattice = lattice

    def match(self, rule_index: int, previous: Arc, first: Arc) -> Match | None:
        """The rule's preferred match that starts with the edge `first`, which follows `previous`.

        Repetitions take as many tokens as they can. The states rule out every dead end, so the search
        only backs up when a `where` clause or a limit refuses a match.
        """
        rule = self._automaton.rules[rule_index]
        positions, longest = rule.positions, limits.MATCH_TOKENS
        base, seen_as = self._automaton.bases[rule_index], self._automaton.seen_as
        stack: list[_Trail] = []
        steps = rule.first
        trail = _Trail(previous, ACCEPT, None)
        following = [first]
        for _ in range(limits.MATCH_STEPS):
            spacing = seen_as[trail.arc.piece.spacing]
            for index in range(len(steps) - 1, -1, -1):
                target, allowed = steps[index]
                if not allowed & spacing:
                    continue
                if target == ACCEPT:
                    stack.append(_Trail(trail.arc, ACCEPT, trail))
                    continue
                for candidate in reversed(following):
                    if candidate.state.live >> base + target & 1:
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
            following = self.lattice.after(trail.arc) if trail.length < longest else []
        return None

    def _accept(self, rule_index: int, end: _Trail) -> Match | None:
        rule = self._automaton.rules[rule_index]
        match = Match()
        trail = end.before
        while trail and trail.before:
            element = rule.positions[trail.position].element
            if element > 0:
                match.arcs.append(trail.arc)
                match.positions.append(trail.position)
                match.captures.append((element, trail.arc.piece))
            trail = trail.before
        match.arcs.reverse()
        match.positions.reverse()
        match.captures.reverse()
        if rule.layout and match.arcs and not self._layout.allows(rule.layout, match.arcs[0].start):
            return None
        if match.arcs and (rule.where is None or self._evaluator.value(rule.where, match.captures)):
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
