"""Finds where any of a list of rules can match, in one backward pass whatever their number.

Each token of each condition is a position, and a set of positions is an integer. A token's state holds the
positions at which it can stand in a match that goes on to completion. States and their transitions are
built when first needed, so the pass costs one look-up a token.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, count
from typing import Final

from mypy_extensions import i64

from exttok import limits
from exttok.engine.pieces import EDGE, GLUED, NEWLINE, SPACE, WRAPPED, Piece, Symbol
from exttok.engine.ruleset import ACCEPT, Rule, Test

_SPACINGS = (GLUED, SPACE, NEWLINE, WRAPPED, EDGE)
_LISTED_SYMBOLS: Final = 8_192  # enough for a pack with thousands of rules
_COMMON: Final = 64  # the first columns to appear cover most tokens, and a list is quicker than a dictionary
_UNKNOWN: Final = 0  # a column that no symbol has


class State:
    __slots__ = ("before", "before_common", "busy", "live", "starting")

    def __init__(self, live: int, starting: tuple[int, ...], special: bool) -> None:
        self.live = live
        self.starting = starting  # the rules that can match from the next token on
        self.busy = special or bool(starting)
        # The state of the token before, by its symbol's column.
        self.before_common: list[State | None] = [None] * _COMMON
        self.before: dict[int, State] = {}


class Automaton:
    def __init__(self, rules: Sequence[Rule], newline_as_space: bool = False) -> None:
        self.rules = rules
        self.bases = list(accumulate((len(rule.positions) for rule in rules), initial=0))
        self.seen_as = {spacing: spacing for spacing in _SPACINGS}
        if newline_as_space:
            self.seen_as[NEWLINE] = self.seen_as[WRAPPED] = SPACE
        self._rule_at = [index for index, rule in enumerate(rules) for _ in rule.positions]
        self._first = dict.fromkeys(_SPACINGS, 0)
        self._last = dict.fromkeys(_SPACINGS, 0)
        # By the length of a step, the positions at which such a step arrives. One shift takes them all back.
        self._steps: dict[int, dict[int, int]] = {spacing: {} for spacing in _SPACINGS}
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
        # Symbols that these rules cannot tell apart share a column. The list has each one's, by its number.
        self._columns = [_UNKNOWN] * _LISTED_SYMBOLS
        self._column_of_look: dict[object, int] = {}
        self._next_column = count(_UNKNOWN + 1)
        self._positions: dict[int, int] = {}
        self._leading: dict[object, tuple[int, tuple[int, ...]]] = {}
        self._states: dict[object, State] = {}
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
                        steps, length = self._steps[spacing], base + target - index
                        steps[length] = steps.get(length, 0) | 1 << base + target

    def scan(self, pieces: list[Piece]) -> list[State]:
        """The state of each piece of one path, and a last one for the end."""
        state, columns = self._state(0, (), False), self._columns
        states = [state] * (len(pieces) + 1)
        index: i64 = len(pieces)
        while index:
            index -= 1
            symbol = pieces[index].symbol
            column = columns[symbol.number] if symbol.number < _LISTED_SYMBOLS else _UNKNOWN
            known = state.before_common[column] if column < _COMMON else state.before.get(column)
            state = states[index] = known or self._before(state, symbol)
        return states

    def step(self, live: int, symbol: Symbol) -> State:
        """The state of a token before those that stand at the positions `live`."""
        return self._before(self._state(live, (), False), symbol)

    def _state(self, live: int, starting: tuple[int, ...], special: bool) -> State:
        key: object = (live, starting, special)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(live, starting, special)
        return state

    def _column(self, symbol: Symbol) -> int:
        listed = symbol.number < _LISTED_SYMBOLS
        column = self._columns[symbol.number] if listed else _UNKNOWN
        if column == _UNKNOWN:
            look: object = (self.positions_of(symbol), symbol.spacing, symbol.special)
            column = self._column_of_look.get(look) or self._column_of_look.setdefault(look, next(self._next_column))
            if listed:
                self._columns[symbol.number] = column
        return column

    def _before(self, following: State, symbol: Symbol) -> State:
        column = self._column(symbol)
        state = following.before_common[column] if column < _COMMON else following.before.get(column)
        if state is not None:
            return state
        self._transitions += 1
        if self._transitions > limits.CACHED_TRANSITIONS or len(self._states) > limits.CACHED_STATES:
            self._forget()
        leading, starting = self.leading_to(following.live, symbol.spacing)
        live = self.positions_of(symbol) & (leading | self._last[symbol.spacing])
        state = self._state(live, starting, symbol.special)
        if column < _COMMON:
            following.before_common[column] = state
        else:
            following.before[column] = state
        return state

    def leading_to(self, live: int, spacing: int) -> tuple[int, tuple[int, ...]]:
        """The positions from which a step across this spacing reaches one of these, and the rules that they start."""
        key: object = (live, spacing)
        known = self._leading.get(key)
        if known is None:
            leading = 0
            for length, targets in self._steps[spacing].items():
                if reached := live & targets:
                    leading |= reached >> length if length >= 0 else reached << -length
            starting = {self._rule_at[index] for index in bits(live & self._first[spacing])}
            known = self._leading[key] = leading, tuple(sorted(starting))
            self._transitions += 1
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
        states, self._states, self._transitions = self._states, {}, 0
        self._positions, self._leading, self._column_of_look = {}, {}, {}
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
