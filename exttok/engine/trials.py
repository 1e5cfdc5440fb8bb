"""Runs a pattern once for all the texts that it cannot tell apart.

To a pattern for words, "cell," and "gene," are the same: four letters and a mark. Its outline says which characters
are alike, so most new words need no regular expression.
"""

from typing import Final

from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.patterns import Pattern

_NO_MATCH: Final[tuple[int, ...]] = ()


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
        self._ends: list[dict[bytes, tuple[int, ...]]] = []  # by start
        self._spans: dict[bytes, bool] = {}
        self._count = 0

    def ends(self, text: str, spelling: bytes, start: int) -> tuple[int, ...]:
        """Where each group of a match at `start` ends; nothing if there is none."""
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

    def _match(self, text: str, start: int) -> tuple[int, ...]:
        found = self._pattern.match(text, start, None, False)  # too short to be worth releasing the GIL
        return _NO_MATCH if found is None else tuple([found.end(group) for group in self._groups])

    def _count_one(self) -> None:
        self._count += 1
        if self._count > limits.CACHED_TRIALS:
            self._ends, self._spans, self._count = [], {}, 0
