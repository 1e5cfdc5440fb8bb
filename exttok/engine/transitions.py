"""The transitions of an automaton that is built as it is needed."""

from itertools import count
from typing import Final, Generic, TypeVar

from mypy_extensions import i64

from exttok.engine.patterns import NOT_ASCII

State = TypeVar("State")

UNKNOWN: Final = 0
FIRST: Final = 1  # the number of the first state to be added
_ROW_BYTES: Final = 2 * (NOT_ASCII + 1)
_EMPTY_ROW: Final = bytes(_ROW_BYTES)
_BASE: Final = 255
_LAST_NUMBER: Final = _BASE * 256


class Transitions(Generic[State]):
    """A walk reads one flat run of bytes, which the garbage collector never visits.

    Threads need no lock: rows are only added, and a cell's first byte, which is never 0, is written last.
    """

    def __init__(self) -> None:
        self.states: list[State] = []
        self._cells = bytearray()
        self._numbers = count(FIRST)

    def add(self, state: State) -> int:
        number: int = next(self._numbers)
        while len(self.states) <= number:
            self._cells += _EMPTY_ROW
            self.states.append(state)
        self.states[number] = state
        return number

    def after(self, number: i64, code: i64) -> i64:
        cell = number * _ROW_BYTES + 2 * code
        low: i64 = self._cells[cell]
        return low + _BASE * self._cells[cell + 1] if low else UNKNOWN

    def link(self, number: i64, code: i64, following: i64) -> None:
        if following <= _LAST_NUMBER:
            cell = number * _ROW_BYTES + 2 * code
            self._cells[cell + 1] = (following - 1) // _BASE
            self._cells[cell] = (following - 1) % _BASE + 1
