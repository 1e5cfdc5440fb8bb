"""Picks, from many patterns, the few that could match an ASCII text, by the characters that each needs."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from exttok import limits
from exttok.lattice.automaton import bits
from exttok.lattice.patterns import ALL_ASCII, CLAUSES, LEADING, Needs

Item = TypeVar("Item")


class Sieve(Generic[Item]):
    """Works on sets of items, as bits. A character's entry holds one such set for each clause, side by
    side, and last the set of the items whose alphabet lacks that character."""

    def __init__(self, items: Sequence[Item], needs: Sequence[Needs]) -> None:
        self._items = tuple(items)
        self._size = size = len(items)
        self.everything = (1 << size) - 1
        self._leading = [_by_character([each.leading[index] for each in needs]) for index in range(LEADING)]
        columns = [(*each.clauses, *[ALL_ASCII] * CLAUSES)[clause] for clause in range(CLAUSES) for each in needs]
        self._entries = _by_character(columns + [ALL_ASCII & ~each.alphabet for each in needs])
        self._selections: dict[int, tuple[Item, ...]] = {}

    def within(self, text: str) -> int:
        """The items that could match somewhere in an ASCII text. The bits above them are for `spanning`."""
        entries, found, size = self._entries, 0, self._size
        for code in text.encode():
            found |= entries[code]
        return found & found >> size & found >> 2 * size & self.everything | found >> 3 * size << size

    def starting(self, chosen: int, text: str, position: int) -> tuple[Item, ...]:
        """Of the chosen items, those that could match at a position of any text."""
        for table in self._leading:
            if position == len(text) or (code := ord(text[position])) > 127:
                break
            chosen &= table[code]
            position += 1
        selection = self._selections.get(chosen)
        if selection is None:
            if len(self._selections) >= limits.CACHED_CHUNKS:
                self._selections.clear()
            selection = tuple([self._items[index] for index in bits(chosen & self.everything)])[::-1]
            self._selections[chosen] = selection
        return selection

    def spanning(self, text: str) -> tuple[Item, ...]:
        """The items that could match all of a text."""
        if not text or not text.isascii():
            return self.starting(self.everything, text, 0) if text else self._items
        within = self.within(text)
        return self.starting(within & ~(within >> self._size), text, 0)


def _by_character(columns: list[int]) -> list[int]:
    """Turn sets of characters, one a column, into a set of columns for each character."""
    rows = [f"{column:0128b}" for column in reversed(columns)]
    return [int("".join(digits), 2) for digits in zip(*rows, strict=True)][::-1] if rows else [0] * 128
