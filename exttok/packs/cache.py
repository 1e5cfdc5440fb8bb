"""Loads a stack from the user's cache folder if none of its files has changed, and else compiles it."""

import gc
import hashlib
import os
import pickle
import sys
from collections.abc import Iterable
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import Any

import regex

from exttok.errors import ExttokError, announce, collected_notices
from exttok.files.locations import PACKAGE, RULES
from exttok.files.writing import atomic_write
from exttok.packs.locate import locate
from exttok.packs.stack import Stack

# With what compiling it announced, such as a guessed encoding, and where each path under `extends` led.
_Cached = tuple[Stack, list[str], dict[Path, Path]]
_KEPT_FILES = 200
_DATA_MODULES = (
    "exttok.errors",
    "exttok.engine.pieces",
    "exttok.engine.heading_words",
    "exttok.engine.lexicon",
    "exttok.engine.patterns",
    "exttok.engine.ruleset",
    "exttok.packs.stack",
)
_OTHER_NAMES = {("regex._regex", "compile"), ("_regex", "compile")}
_DIGEST_BYTES = hashlib.sha256().digest_size


def load_stack(packs: Iterable[str | os.PathLike[str]]) -> Stack:
    files = [locate(pack) for pack in packs]
    entry = cache_folder() / f"{_key(files)}.stack"
    cached = _read(entry)
    if cached is None:
        from exttok.packs.compiling import Compilation  # slow to import, and seldom needed

        notices: list[str] = []
        with collected_notices(notices):
            compilation = Compilation(files)
        cached = compilation.stack, notices, compilation.reader.parents
        with suppress(OSError, ExttokError):
            _write(entry, cached)
    for notice in cached[1]:
        announce(notice)
    return cached[0]


def cache_folder() -> Path:
    if folder := os.environ.get("EXTTOK_CACHE"):
        return Path(folder)
    from platformdirs import user_cache_path

    return user_cache_path("exttok")


def _key(files: list[Path]) -> str:
    """It covers exttok's own source and its list of headings, so that no version reads what another compiled."""
    folders = [PACKAGE, RULES, *(PACKAGE / name for name in ("packs", "language", "engine", "files"))]
    code = sorted(
        (file.path, file.stat().st_mtime_ns) for each in folders for file in os.scandir(each) if file.is_file()
    )
    return hashlib.sha256(ascii((sys.version, regex.__version__, code, files)).encode()).hexdigest()[:32]


class _DataOnly(pickle.Unpickler):
    """Builds exttok's own data classes and nothing else, whatever has been put in the cache folder."""

    def find_class(self, module: str, name: str) -> Any:
        if "." not in name and (module in _DATA_MODULES or module.startswith("pathlib")):
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        elif (module, name) in _OTHER_NAMES:
            return super().find_class(module, name)
        raise pickle.UnpicklingError(f"{module}.{name} does not belong in the cache")


def _read(entry: Path) -> _Cached | None:
    collecting = gc.isenabled()
    gc.disable()  # it would scan a large lexicon again and again while that is being built
    try:
        data = entry.read_bytes()
        if hashlib.sha256(data[_DIGEST_BYTES:]).digest() != data[:_DIGEST_BYTES]:
            return None
        stack, notices, parents = _DataOnly(BytesIO(data[_DIGEST_BYTES:])).load()
        unchanged = (
            all(hashlib.sha256(path.read_bytes()).hexdigest() == sha for path, sha in stack.digests.items())
            and all(path.is_file() for path in stack.model_files.values())
            and all(locate(path) == file for path, file in parents.items())  # a link may lead elsewhere now
        )
        return (stack, notices, parents) if unchanged else None
    except Exception:  # whatever is wrong with a cache, compiling afresh mends it
        return None
    finally:
        if collecting:
            gc.enable()


def _write(entry: Path, cached: _Cached) -> None:
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    data = pickle.dumps(cached, pickle.HIGHEST_PROTOCOL)
    with atomic_write(entry) as file:
        file.write(hashlib.sha256(data).digest() + data)
    for old in sorted(entry.parent.glob("*.stack"), key=os.path.getmtime)[:-_KEPT_FILES]:
        old.unlink()
