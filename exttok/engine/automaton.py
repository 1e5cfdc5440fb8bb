"""Finds where any of a list of rules can match, in one backward pass whatever their number.

Each token of each condition is a position, and a set of positions is an integer. A token's state holds the
positions at which it can stand in a match that goes on to completion. States and their transitions are
built when first needed, so the pass costs one dictionary look-up a token.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import Final

from exttok import limits
from exttok.engine.pieces import EDGE, GLUED, NEWLINE, SPACE, WRAPPED, Piece, Symbol
from exttok.engine.ruleset import ACCEPT, Rule, Test

_COMMON: Final = 96  # the first symbols to appear cover most tokens, and a list is quicker than a dictionary
_SPACINGS = (GLUED, SPACE, NEWLINE, WRAPPED, EDGE)


class State:
    __slots__ = ("before", "before_common", "busy", "leading", "live", "starting")

    def __init__(self, live: int, starting: tuple[int, ...], special: bool) -> None:
        self.live = live
        self.starting = starting  # the rules that can match from the next token on
        self.busy = special or bool(starting)
        # The state of the token before, by its symbol's number.
        self.before_common: list[State | None] = [None] * _COMMON
        self.before: dict[int, State] = {}
        self.leading: dict[int, tuple[int, tuple[int, ...]]] = {}


class Automaton:
    def __init__(self, rules: Sequence[Rule], newline_as_space: bool = False) -> None:
        self.rules = rules
        self.bases = list(accumulate((len(rule.positions) for rule in rules), initial=0))
        self.seen_as = {spacing: spacing for spacing in _SPACINGS}
        if newline_as_space:
            self.seen_as[NEWLINE] = self.seen_as[WRAPPED] = SPACE
        size = self.bases[-1]
        self._rule_at = [index for index, rule in enumerate(rules) for _ in rule.positions]
        self._first = dict.fromkeys(_SPACINGS, 0)
        self._last = dict.fromkeys(_SPACINGS, 0)
        self._before = {spacing: [0] * size for spacing in _SPACINGS}
        tests: dict[Test | int, int] = {}
        for rule, base in zip(rules, self.bases, strict=False):
            self._link(rule, base)
            for index, position in enumerate(rule.positions, base):
                tests[position.test] = tests.get(position.test, 0) | 1 << index
        # Most tests give the same answer for a token that passes none of their atoms.
        self._by_default = sum(positions for test, positions in tests.items() if passes(test, 0))
        self._tests_of_atom: dict[int, list[tuple[Test | int, int]]] = {}
        for test, positions in tests.items():
            for atom in set(atoms_in(test)):
                self._tests_of_atom.setdefault(atom, []).append((test, positions))
        self._positions: dict[int, int] = {}
        self._states: dict[tuple[int, tuple[int, ...], bool], State] = {}
        self._transitions = 0

    def _link(self, rule: Rule, base: int) -> None:
        for spacing, seen in self.seen_as.items():
            for target, allowed in rule.first:
                if allowed & seen:
                    self._first[spacing] |= 1 << base + target
            for index, position in enumerate(rule.positions, base):
                for target, allowed in position.steps:
                    if allowed & seen and target == ACCEPT:
                        self._last[spacing] |= 1 << index
                    elif allowed & seen:
                        self._before[spacing][base + target] |= 1 << index

    def scan(self, pieces: list[Piece]) -> list[State]:
        """The state of each piece of one path, and a last one for the end."""
        state = self.state(0)
        states = [state] * (len(pieces) + 1)
        for index in range(len(pieces) - 1, -1, -1):
            symbol = pieces[index].symbol
            number = symbol.number
            known = state.before_common[number] if number < _COMMON else state.before.get(number)
            state = states[index] = known or self._extend(state, symbol)
        return states

    def state(self, live: int, starting: tuple[int, ...] = (), special: bool = False) -> State:
        key = (live, starting, special)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(live, starting, special)
        return state

    def step(self, following: State, symbol: Symbol) -> State:
        number = symbol.number
        known = following.before_common[number] if number < _COMMON else following.before.get(number)
        return known or self._extend(following, symbol)

    def _extend(self, following: State, symbol: Symbol) -> State:
        self._transitions += 1
        if self._transitions > limits.CACHED_TRANSITIONS or len(self._states) > limits.CACHED_STATES:
            self._forget()
        leading, starting = self.leading_to(following, symbol.spacing)
        live = self.positions_of(symbol) & (leading | self._last[symbol.spacing])
        state = self.state(live, starting, symbol.special)
        if symbol.number < _COMMON:
            following.before_common[symbol.number] = state
        else:
            following.before[symbol.number] = state
        return state

    def leading_to(self, state: State, spacing: int) -> tuple[int, tuple[int, ...]]:
        """The positions from which a step across this spacing reaches the state, and the rules it starts."""
        known = state.leading.get(spacing)
        if known is None:
            before, leading = self._before[spacing], 0
            for index in bits(state.live):
                leading |= before[index]
            starting = {self._rule_at[index] for index in bits(state.live & self._first[spacing])}
            known = state.leading[spacing] = leading, tuple(sorted(starting))
        return known

    def positions_of(self, symbol: Symbol) -> int:
        """The positions whose test a token passes."""
        atoms = symbol.atoms
        found = self._positions.get(atoms)
        if found is None:
            found = self._by_default
            for atom in bits(atoms):
                for test, positions in self._tests_of_atom.get(atom, ()):
                    found = found | positions if passes(test, atoms) else found & ~positions
            self._positions[atoms] = found
        return found

    def _forget(self) -> None:
        states, self._states, self._positions, self._transitions = self._states, {}, {}, 0
        for state in list(states.values()):
            state.before, state.before_common = {}, [None] * _COMMON


def passes(test: Test | int, atoms: int) -> bool:
    if isinstance(test, int):
        return bool(atoms >> test & 1)
    decisive = test.operator != "and"
    for operand in test.operands:
        if passes(operand, atoms) is decisive:
            return test.operator == "or"
    return test.operator != "or"


def bits(number: int) -> list[int]:
    indexes = []
    while number:
        indexes.append(number.bit_length() - 1)
        number ^= 1 << indexes[-1]
    return indexes


def atoms_in(test: Test | int) -> list[int]:
    return [test] if isinstance(test, int) else [atom for each in test.operands for atom in atoms_in(each)]
