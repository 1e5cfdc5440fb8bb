"""Notices when a pack's files are saved. It polls, so it works on network drives and with every editor."""

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from exttok.errors import ExttokError, PackError
from exttok.normalization.locate import is_normalizer, locate_normalizer
from exttok.normalization.normalizer import load_normalizer, recipe_of
from exttok.packs.cache import load_stack
from exttok.packs.locate import locate
from exttok.testing.pack_tests import listed_files
from exttok.testing.snapshots import snapshot_of

_PAUSE_SECONDS = 0.3


class Watcher:
    def __init__(self, packs: Iterable[str]) -> None:
        self._packs = list(packs)
        self._normalizer = len(self._packs) == 1 and is_normalizer(self._packs[0])
        self._paths = set(map(locate_normalizer if self._normalizer else locate, self._packs))
        self._seen: dict[Path, object] = {}

    def note(self) -> None:
        """Call it ahead of a run, so that a save made during the run is not missed."""
        try:
            for path in self._files():
                self._paths.add(path)
        except PackError as error:
            # The mistake may be a file that is not there yet, or one in a file that has never loaded.
            for folder in {Path(problem.place.file).parent for problem in error.problems}:
                with suppress(OSError):
                    self._paths |= {folder, *folder.iterdir()}
        except ExttokError:
            pass  # the run reports it
        self._seen = self._stamps()

    def _files(self) -> Iterator[Path]:
        if self._normalizer:
            yield from recipe_of(load_normalizer(self._packs[0])).digests
            return
        stack = load_stack(self._packs)
        yield from (*stack.digests, *stack.model_files.values())
        yield from (Path(place.file).parent / name for name, place in stack.declarations.tests)
        yield from (path for file in listed_files(stack) for path in (file, snapshot_of(file)))

    def wait(self) -> None:
        while self._stamps() == self._seen:
            time.sleep(_PAUSE_SECONDS)
        time.sleep(_PAUSE_SECONDS)  # an editor may save in several steps

    def _stamps(self) -> dict[Path, object]:
        """A folder's time changes with an editor's every scratch file, so only its visible names count."""
        stamps: dict[Path, object] = {}
        for path in self._paths:
            with suppress(OSError):
                if path.is_dir():
                    stamps[path] = sorted(each.name for each in path.iterdir() if not each.name.startswith("."))
                else:
                    stamps[path] = path.stat().st_mtime_ns, path.stat().st_size
        return stamps
