"""Turns a pattern into its outline, by which the engine skips it on most words.

An outline errs only toward "it might match". A pattern with syntax that is not understood here has none.
"""

import re
from functools import lru_cache
from typing import NamedTuple

import regex

from exttok.engine.automaton import bits
from exttok.engine.patterns import NOT_ASCII, Outline
from exttok.files.memo import remembered

_ASCII = "".join(map(chr, range(NOT_ASCII)))
_PART = re.compile(
    r"""(?P<look>\(\?<?[=!]) | (?P<group>\((?:\?(?:P?<\w+>|[:>]|i-f:|i:))?(?![?*]))
      | (?P<anchor>[$^]|\\[bBAZG])
      | (?P<single>\\[pPN]\{[^}]*\}|\\U\w{8}|\\u\w{4}|\\x\w\w|\\[dDsSwWnrtfv]|\\\W|[^\\\[(){|?*+])""",
    re.VERBOSE,
)
_QUANTIFIER = re.compile(r"(?:(?P<sign>[?*+])|\{(?P<least>[0-9]+)(?P<comma>,(?P<most>[0-9]*))?\})(?P<greed>[?+]?)")
_SET_PART = re.compile(r"\\.|\[:\^?\w+:\]|(\[\^?\]?)|(\])|.", re.DOTALL)
_ANY = (2 << NOT_ASCII) - 1
_NEVER = "(?!)"  # as an empty list is spelled
_MOST_POSITIONS = 6_000
_MOST_ROWS = 40
_MOST_COPIES = 8  # of a counted item; a larger count is read as "or more"
_SHORT_ITEM = 200  # characters; a longer item is not copied


class _NotUnderstood(Exception):
    pass


class _Fragment(NamedTuple):
    """Part of a pattern: the positions at which its matches can start and end."""

    can_be_empty: bool = True
    first: int = 0
    last: int = 0


@remembered
def outline_of(source: str) -> Outline | None:
    """`source` is a valid expression."""
    builder = _Builder(source)
    if (whole := builder.whole()) is None:
        return None
    by_character = [0] * (NOT_ASCII + 1)
    for members, positions in builder.positions.items():
        for code in bits(members):
            by_character[code] |= positions
    exact = builder.exact and builder.keeping_is_harmless(whole)
    alike = b"" if builder.folds_case else _alike(by_character)
    is_plain = exact and not builder.reluctant and len(builder.follow) <= _MOST_ROWS
    rows = _rows(by_character, whole, builder.follow) if is_plain else b""
    return Outline(tuple(by_character), whole.first, tuple(builder.follow), whole.last, exact, alike, rows)


def _rows(by_character: list[int], whole: _Fragment, follow: list[int]) -> bytes:
    """Nothing if some character could fill two positions."""
    cells: list[int] = []
    for row, expected in enumerate([whole.first, *follow]):
        filled = [expected & positions for positions in by_character[:NOT_ASCII]]
        if any(each & (each - 1) for each in filled):
            return b""
        cells += [*map(int.bit_length, filled), whole.last >> row - 1 & 1 if row else whole.can_be_empty]
    return bytes(cells)


def _alike(by_character: list[int]) -> bytes:
    """Characters are alike if they fill the same positions, those of look-arounds too, and suit the same anchors."""
    firsts: dict[tuple[int, bool, bool], int] = {}
    table = [
        firsts.setdefault((by_character[code], character.isalnum() or character == "_", character == "\n"), code)
        for code, character in enumerate(_ASCII)
    ]
    return bytes([*table, *range(NOT_ASCII, 256)])


@remembered
def first_characters(source: str) -> tuple[tuple[str, ...], bool] | None:
    """An expression for each character that a match can start with, and whether a match can be empty."""
    builder = _Builder(source)
    if (whole := builder.whole()) is None:
        return None
    return tuple({builder.sources[at] for at in bits(whole.first)}), whole.can_be_empty


class _Builder:
    """Glushkov's construction: each character of the pattern is a position."""

    def __init__(self, source: str) -> None:
        self._source = source
        self.positions: dict[int, int] = {}  # by the characters that they match
        self.follow: list[int] = []
        self.sources: list[str] = []
        self.exact = True
        self.folds_case = False
        self._kept = 0  # the positions in parts that give nothing back
        self.reluctant = 0  # where the pattern may stop though it could go on

    def whole(self) -> _Fragment | None:
        """None if some of the pattern is not understood."""
        try:
            whole, end = self._alternatives(0, False)
        except (_NotUnderstood, RecursionError, regex.error):
            return None
        return whole if end == len(self._source) else None

    def keeping_is_harmless(self, whole: _Fragment) -> bool:
        """So it is if no ASCII character could fill both a kept position and another in its place."""
        if not self._kept:
            return True
        choices = {each for each in (whole.first, *self.follow) if each & self._kept and each & (each - 1)}
        fillable = [0] * NOT_ASCII
        for members, positions in self.positions.items():
            for code in bits(members & ~(1 << NOT_ASCII)):
                fillable[code] |= positions
        rivals = (choice & positions for choice in choices for positions in set(fillable))
        return not self._kept & self.reluctant and not any(each & self._kept and each & (each - 1) for each in rivals)

    def _since(self, count: int) -> int:
        """The positions that were added after there were `count`."""
        return (1 << len(self.follow)) - (1 << count)

    def _alternatives(self, start: int, caseless: bool) -> tuple[_Fragment, int]:
        whole, end = self._series(start, caseless)
        while self._source.startswith("|", end):
            other, end = self._series(end + 1, caseless)
            self.reluctant |= other.first * whole.can_be_empty
            whole = _Fragment(whole[0] or other[0], whole.first | other.first, whole.last | other.last)
        return whole, end

    def _series(self, start: int, caseless: bool) -> tuple[_Fragment, int]:
        whole = _Fragment()
        while start < len(self._source) and self._source[start] not in "|)":
            item, start = self._repeated(start, caseless)
            whole = self._chain(whole, item)
        return whole, start

    def _chain(self, left: _Fragment, right: _Fragment) -> _Fragment:
        for position in bits(left.last):
            self.follow[position] |= right.first
        return _Fragment(
            left.can_be_empty and right.can_be_empty,
            left.first | right.first * left.can_be_empty,
            right.last | left.last * right.can_be_empty,
        )

    def _repeated(self, start: int, caseless: bool) -> tuple[_Fragment, int]:
        before = len(self.follow)
        item, end = self._item(start, caseless)
        repeat = _QUANTIFIER.match(self._source, end)
        if not repeat:
            return item, end
        least, most = _counts(repeat)
        copies, room = max(least, most or 1), _MOST_COPIES if end - start <= _SHORT_ITEM else 1
        self.exact &= copies <= room and most != 0
        if copies > room:
            copies, most = max(min(least, room), 1), None
        items = [item, *(self._item(start, caseless)[0] for _ in range(copies - 1))]
        if most is None:
            self._chain(items[-1], items[-1])
        whole = _Fragment()
        for count, item in reversed(list(enumerate(items))):
            whole = self._chain(item, whole)
            whole = whole if count < least else whole._replace(can_be_empty=True)
        # One character at the very end has nothing to give back to.
        if repeat["greed"] == "+" and (self._source[start] == "(" or repeat.end() < len(self._source)):
            self._kept |= self._since(before)
        elif repeat["greed"] == "?":
            self.reluctant |= self._since(before)
        return whole, repeat.end()

    def _item(self, start: int, caseless: bool) -> tuple[_Fragment, int]:
        source = self._source
        if source.startswith(_NEVER, start):
            return self._position(0, r"[^\s\S]"), start + len(_NEVER)
        if source[start] == "[":
            end = end_of_set(source, start)
        elif not (part := _PART.match(source, start)):
            raise _NotUnderstood
        elif part["single"]:
            end = part.end()
        else:
            self.exact &= bool(part["group"]) and part[0] != "(?i:"
            if part["anchor"]:
                return _Fragment(), part.end()
            before = len(self.follow)
            inner, end = self._alternatives(part.end(), caseless or part[0] == "(?i-f:")
            if part[0] == "(?>":
                self._kept |= self._since(before)
            elif part[0] == "(?i:":  # it folds "ß" to "ss", so its characters are not the text's
                self.folds_case = True
                inner = self._position(_ANY, r"[\s\S]")._replace(can_be_empty=True)
                self._chain(inner, inner)
            elif part["look"] and (part[0] != "(?=" or source[end:].strip(")")):  # one at the very end must follow
                inner = _Fragment()
            return inner, end + 1
        single = source[start:end]
        return self._position(_members(single, caseless), f"(?i-f:{single})" if caseless else single), end

    def _position(self, members: int, source: str) -> _Fragment:
        if len(self.follow) >= _MOST_POSITIONS:
            raise _NotUnderstood
        position = 1 << len(self.follow)
        self.positions[members] = self.positions.get(members, 0) | position
        self.follow.append(0)
        self.sources.append(source)
        return _Fragment(False, position, position)


def _counts(repeat: re.Match[str]) -> tuple[int, int | None]:
    if repeat["sign"]:
        return int(repeat["sign"] == "+"), 1 if repeat["sign"] == "?" else None
    most = repeat["most"] if repeat["comma"] else repeat["least"]
    return int(repeat["least"]), int(most) if most else None


def end_of_set(source: str, start: int) -> int:
    depth = 0
    for part in _SET_PART.finditer(source, start):
        depth += bool(part[1]) - bool(part[2])
        if not depth:
            return part.end()
    raise _NotUnderstood


@lru_cache(maxsize=4096)
def _members(single: str, caseless: bool) -> int:
    """The codes that one character of a pattern matches, as bits. Only a plain ASCII one rules out NOT_ASCII."""
    if not caseless and single.isascii() and (single.isalnum() or (len(single) == 2 and not single[1].isalnum())):
        return 1 << ord(single[-1])
    found = regex.findall(f"(?i-f:{single})" if caseless else single, _ASCII, regex.VERSION1)
    return sum(1 << ord(character) for character in found) | 1 << NOT_ASCII
