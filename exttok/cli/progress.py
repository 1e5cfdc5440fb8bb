"""A progress bar for long runs, on a terminal."""

import os
import sys
import time
from collections.abc import Sequence
from typing import Any

from exttok.formats.sources import Source

DELAY_SECONDS = 1.0


class Progress:
    """Call it with each count of bytes read. A short run never shows the bar, nor pays for importing it."""

    def __init__(self, sources: Sequence[Source], writes_to_stdout: bool) -> None:
        self._sources = sources
        self._wanted = sys.stderr.isatty() and not (writes_to_stdout and sys.stdout.isatty())
        self._started = time.monotonic()
        self._done = 0
        self._bar: Any = None

    def __call__(self, size: int) -> None:
        self._done += size
        if self._bar is not None:
            self._bar.update(size)
        elif self._wanted and time.monotonic() - self._started >= DELAY_SECONDS:
            from tqdm import tqdm

            sizes = [os.path.getsize(each.path) for each in self._sources if each.path and os.path.isfile(each.path)]
            total = sum(sizes) if len(sizes) == len(self._sources) else None
            self._bar = tqdm(total=total, initial=self._done, unit="B", unit_scale=True, leave=False)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *details: object) -> None:
        if self._bar is not None:
            self._bar.close()
