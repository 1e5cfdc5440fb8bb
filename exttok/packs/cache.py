"""Loads a stack from the user's cache folder if none of its files has changed, and else compiles it."""

import hashlib
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from exttok.errors import announce, collected_notices
from exttok.files.cache import entry_for, read_entry, write_entry
from exttok.packs.locate import locate
from exttok.packs.stack import Stack

# With what compiling it announced, such as a guessed encoding, and where each path under `extends` led.
_Cached = tuple[Stack, list[str], dict[Path, Path]]


def load_stack(packs: Iterable[str | os.PathLike[str]]) -> Stack:
    files = [locate(pack) for pack in packs]
    entry = entry_for(files, ".stack")
    cached = _current(entry)
    if cached is None:
        from exttok.packs.compiling import Compilation  # slow to import, and seldom needed

        notices: list[str] = []
        with collected_notices(notices):
            compilation = Compilation(files)
        cached = compilation.stack, notices, compilation.reader.parents
        write_entry(entry, cached)
    for notice in cached[1]:
        announce(notice)
    return cached[0]


def _current(entry: Path) -> _Cached | None:
    with suppress(Exception):  # whatever is wrong with a cache, compiling afresh mends it
        stack, notices, parents = read_entry(entry)
        if (
            all(hashlib.sha256(path.read_bytes()).hexdigest() == sha for path, sha in stack.digests.items())
            and all(path.is_file() for path in stack.model_files.values())
            and all(locate(path) == file for path, file in parents.items())  # a link may lead elsewhere now
        ):
            return stack, notices, parents
    return None
