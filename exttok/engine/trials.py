"""Runs a pattern once for all the texts that it cannot tell apart.

To a pattern for words, "cell," and "gene," are the same: four letters and a mark. Its outline says which characters
are alike, so most new words need no regular expression. Nor does a pattern that never has a choice.
"""

from typing import Final

from mypy_extensions import i64, mypyc_attr

from exttok import limits
from exttok.engine.patterns import NOT_ASCII, Pattern

_NO_MATCH: Final[tuple[int, ...]] = ()
_ROW: Final = NOT_ASCII + 1
_UNKNOWN: Final = -2


def spelling_of(text: str) -> bytes:
    """What a trial remembers a text by; nothing if it is too long to be worth it."""
    if len(text) > limits.CACHED_CHUNK_CHARACTERS:
        return b""
    return text.encode() if text.isascii() else text.encode("utf-8", "surrogatepass")


@mypyc_attr(acyclic=True)
class Trial:
    def __init__(self, pattern: Pattern, groups: tuple[str | int, ...] = (0,)) -> None:
        self._pattern = pattern
        self._groups = groups
        self._alike = pattern.outline.alike if pattern.outline else b""
        self._rows = pattern.outline.rows if pattern.outline and groups == (0,) else b""
        self._ends: list[dict[bytes, tuple[int, ...]]] = []  # by start
        self._spans: dict[bytes, bool] = {}
        self._count = 0

    def ends(self, text: str, spelling: bytes, start: int) -> tuple[int, ...]:
        """Where each group of a match at `start` ends; nothing if there is none."""
        if self._rows and (end := self._longest(text, start)) != _UNKNOWN:
            return (end,) if end >= 0 else _NO_MATCH
        if not (spelling and self._alike):
            return self._match(text, start)
        by_start = self._ends
        while len(by_start) <= start:
            by_start.append({})
        key = spelling.translate(self._alike)
        ends = by_start[start].get(key)
        if ends is None:
            ends = by_start[start][key] = self._match(text, start)
            self._count_one()
        return ends

    def spans(self, text: str) -> bool:
        """Whether the pattern matches all of a text."""
        if not (self._alike and (spelling := spelling_of(text))):
            return self._pattern.fullmatch(text) is not None
        key = spelling.translate(self._alike)
        spans = self._spans.get(key)
        if spans is None:
            spans = self._spans[key] = self._pattern.fullmatch(text) is not None
            self._count_one()
        return spans

    def _longest(self, text: str, position: i64) -> i64:
        """The end of the match, or -1. The rows know only ASCII."""
        rows = self._rows
        row: i64 = 0
        end: i64 = position if rows[NOT_ASCII] else -1
        while position < len(text):
            code: i64 = ord(text[position])
            if code >= NOT_ASCII:
                return _UNKNOWN
            row = rows[row * _ROW + code]
            if not row:
                break
            position += 1
            if rows[row * _ROW + NOT_ASCII]:
                end = position
        return end

    def _match(self, text: str, start: int) -> tuple[int, ...]:
        found = self._pattern.match(text, start, None, False)  # too short to be worth releasing the GIL
        return _NO_MATCH if found is None else tuple([found.end(group) for group in self._groups])

    def _count_one(self) -> None:
        self._count += 1
        if self._count > limits.CACHED_TRIALS:
            self._ends, self._spans, self._count = [], {}, 0
