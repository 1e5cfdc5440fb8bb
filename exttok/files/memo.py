"""Keeps the slow steps of compiling between runs, so that after an edit only what is new is worked out.

A step is a pure function, known by its name and its arguments. Every compile still goes through all the packs, so
there is no second way to compile, and nothing to keep in step with the first.
"""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

from exttok.files.cache import entry_for, read_entry, unpacked, write_entry

Step = TypeVar("Step", bound=Callable[..., Any])

_LIVE_RESULTS = 4_000  # of each step
_LARGEST_RESULT = 1 << 20  # bytes
_ALL_RESULTS = 12 << 20
_WORTH_A_WRITE = 12  # new results; an editor compiles after each key, and makes two or three
_KEPT_VERSIONS = 4


class _Results:
    """Each is pickled by itself, so that only those that are needed are unpacked. The last used come last."""

    def __init__(self, entry: Path) -> None:
        self.entry = entry
        stored = read_entry(entry)
        self._packed: dict[bytes, bytes] = stored if isinstance(stored, dict) else {}
        self._new = 0

    def of(self, step: Callable[..., Any], arguments: tuple[object, ...]) -> Any:
        key = hashlib.blake2b(ascii((step.__module__, step.__name__, arguments)).encode(), digest_size=16).digest()
        with suppress(Exception):  # it is not there, or it is damaged
            data = self._packed[key] = self._packed.pop(key)
            return unpacked(data)
        result = step(*arguments)
        with suppress(RecursionError):
            if len(data := pickle.dumps(result, pickle.HIGHEST_PROTOCOL)) <= _LARGEST_RESULT:
                self._packed[key] = data
                self._new += 1
        return result

    def save(self) -> None:
        if self._new >= _WORTH_A_WRITE:
            kept, room = [], _ALL_RESULTS
            for key, data in reversed(list(self._packed.items())):
                if (room := room - len(data)) >= 0:
                    kept.append((key, data))
            self._packed, self._new = dict(reversed(kept)), 0
            write_entry(self.entry, self._packed.copy(), _KEPT_VERSIONS)


_results: _Results | None = None


@contextmanager
def remembering(*versions: str) -> Iterator[None]:
    """Around a compile. `versions` are those of the libraries that the steps use."""
    global _results
    entry = entry_for(versions, ".steps")
    if _results is None or _results.entry != entry:
        _results = _Results(entry)
    results = _results
    try:
        yield
    finally:
        results.save()


def remembered(step: Step) -> Step:
    """Its arguments are plain data that `repr` shows whole. Its result is shared, and must not be changed."""

    @lru_cache(maxsize=_LIVE_RESULTS)
    @wraps(step)
    def recalled(*arguments: object) -> Any:
        return step(*arguments) if _results is None else _results.of(step, arguments)

    return cast(Step, recalled)
