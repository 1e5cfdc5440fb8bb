"""Finds where any of a list of rules can match, in one backward pass whatever their number.

Each token of each condition is a position, and a set of positions is an integer. A token's state holds the
positions at which it can stand in a match that goes on to completion. States and their transitions are
built when first needed, so the pass costs one look-up a token.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, count
from typing import Final

from mypy_extensions import i64, mypyc_attr

from exttok import limits
from exttok.engine.pieces import EDGE, GLUED, NEWLINE, SPACE, WRAPPED, Piece, Symbol
from exttok.engine.ruleset import ACCEPT, Rule, Test
from exttok.engine.transitions import FIRST, Transitions

_SPACINGS = (GLUED, SPACE, NEWLINE, WRAPPED, EDGE)
_LISTED_SYMBOLS: Final = 2_048  # far more than ordinary text has


@mypyc_attr(acyclic=True)
class State:
    __slots__ = ("busy", "live", "starting")

    def __init__(self, live: int, starting: tuple[int, ...], special: bool) -> None:
        self.live = live
        self.starting = starting  # the rules that can match from the next token on
        self.busy = special or bool(starting)


class _States:
    """The part of the automaton that has been built. The first state is that of a paragraph's end."""

    def __init__(self) -> None:
        self.transitions: Transitions[State] = Transitions()  # to the state of the token before, by its column
        # Symbols that these rules cannot tell apart share a column. Here is each one's, by its number, or else 0.
        self.columns = [0] * _LISTED_SYMBOLS
        self._column_numbers: dict[object, int] = {}
        self._next_column = count(1)
        self.leading: dict[tuple[int, int], tuple[int, tuple[int, ...]]] = {}
        self.positions: dict[int, int] = {}
        self.links = 0
        self._numbers: dict[object, int] = {}
        self.number_of(0, (), False)

    def number_of(self, live: int, starting: tuple[int, ...], special: bool) -> int:
        key: object = (live, starting, special)
        number = self._numbers.get(key)
        if number is None:
            number = self._numbers[key] = self.transitions.add(State(live, starting, special))
        return number

    def add_column(self, symbol: Symbol, positions: int) -> int:
        key: object = (positions, symbol.spacing, symbol.special)
        column = self._column_numbers.get(key) or self._column_numbers.setdefault(key, next(self._next_column))
        if symbol.number < _LISTED_SYMBOLS:
            self.columns[symbol.number] = column
        return column

    def is_full(self) -> bool:
        return self.links > limits.CACHED_TRANSITIONS or len(self._numbers) > limits.CACHED_STATES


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
        self._states = _States()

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
        built = self._states
        transitions = built.transitions
        number: i64 = FIRST
        states = [transitions.states[FIRST]] * (len(pieces) + 1)
        index: i64 = len(pieces)
        while index:
            index -= 1
            symbol = pieces[index].symbol
            known = transitions.after(number, self._column_of(built, symbol))
            if not known and built.is_full():
                built = self._with_room()
                transitions, number = built.transitions, built.number_of(states[index + 1].live, (), False)
            number = known or self._extend(built, number, symbol)
            states[index] = transitions.states[number]
        return states

    def step(self, live: int, symbol: Symbol) -> State:
        """The state of a token before those that stand at the positions `live`."""
        built = self._with_room()
        transitions, following = built.transitions, built.number_of(live, (), False)
        number = transitions.after(following, self._column_of(built, symbol))
        return transitions.states[number or self._extend(built, following, symbol)]

    def _column_of(self, built: _States, symbol: Symbol) -> i64:
        number: i64 = symbol.number
        column: i64 = built.columns[number] if number < _LISTED_SYMBOLS else 0
        return column or built.add_column(symbol, self.positions_of(symbol))

    def _with_room(self) -> _States:
        if self._states.is_full():
            self._states = _States()
        return self._states

    def _extend(self, built: _States, following: i64, symbol: Symbol) -> i64:
        leading, starting = self.leading_to(built.transitions.states[following].live, symbol.spacing)
        live = self.positions_of(symbol) & (leading | self._last[symbol.spacing])
        number = built.number_of(live, starting, symbol.special)
        built.transitions.link(following, self._column_of(built, symbol), number)
        built.links += 1
        return number

    def leading_to(self, live: int, spacing: int) -> tuple[int, tuple[int, ...]]:
        """The positions from which a step across this spacing reaches one of these, and the rules that they start."""
        built, key = self._states, (live, spacing)
        known = built.leading.get(key)
        if known is None:
            leading = 0
            for length, targets in self._steps[spacing].items():
                if reached := live & targets:
                    leading |= reached >> length if length >= 0 else reached << -length
            starting: list[int] = []
            for index in bits(live & self._first[spacing]):
                if not starting or starting[0] != self._rule_at[index]:
                    starting.insert(0, self._rule_at[index])
            known = built.leading[key] = leading, tuple(starting)
            built.links += 1
        return known

    def positions_of(self, symbol: Symbol) -> int:
        """The positions whose test a token passes."""
        atoms, known = symbol.atoms, self._states.positions
        found = known.get(atoms)
        if found is None:
            found = self._by_default
            for atom in bits(atoms):
                for test, positions in self._tests_of_atom.get(atom, ()):
                    found = found | positions if passes(test, atoms) else found & ~positions
            known[atoms] = found
        return found


def passes(test: Test | int, atoms: int) -> bool:
    if isinstance(test, int):
        return bool(atoms >> test & 1)
    decisive = test.operator != "and"
    for operand in test.operands:
        if passes(operand, atoms) is decisive:
            return test.operator == "or"
    return test.operator != "or"


def bits(number: int) -> list[int]:
    """The highest first."""
    indexes = []
    while number:
        indexes.append(number.bit_length() - 1)
        number ^= 1 << indexes[-1]
    return indexes


def atoms_in(test: Test | int) -> list[int]:
    return [test] if isinstance(test, int) else [atom for each in test.operands for atom in atoms_in(each)]
