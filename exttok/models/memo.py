"""A bounded cache that costs one dictionary look-up on a hit."""

from collections.abc import Callable
from typing import TypeVar

from exttok import limits

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """`memo[key]` is `compute(key)`. Keys for which `is_small` is false are not kept."""

    __slots__ = ("_compute", "_is_small")

    def __init__(self, compute: Callable[[Key], Value], is_small: Callable[[Key], bool] | None = None) -> None:
        self._compute = compute
        self._is_small = is_small

    def __missing__(self, key: Key) -> Value:
        value = self._compute(key)
        if self._is_small is None or self._is_small(key):
            if len(self) >= limits.CACHED_CHUNKS:
                self.clear()
            self[key] = value
        return value


def is_short(text: str) -> bool:
    return len(text) <= limits.CACHED_CHUNK_CHARACTERS
