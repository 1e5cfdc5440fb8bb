"""The user's cache folder. Whatever is wrong with a file in it, doing the work afresh mends it."""

import gc
import hashlib
import os
import pickle
import sys
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import Any

import regex

from exttok.errors import ExttokError
from exttok.files.locations import PACKAGE, RULES, SCHEMAS
from exttok.files.writing import atomic_write

_KEPT_FILES = 200
_DATA_MODULES = (
    "exttok.errors",
    "exttok.engine.pieces",
    "exttok.engine.heading_words",
    "exttok.engine.lexicon",
    "exttok.engine.patterns",
    "exttok.engine.ruleset",
    "exttok.packs.positioned",
    "exttok.packs.stack",
    "lark.tree",
)
_OTHER_NAMES = {("regex._regex", "compile"), ("_regex", "compile"), ("lark.lexer", "Token")}
_DIGEST_BYTES = hashlib.sha256().digest_size


def cache_folder() -> Path:
    if folder := os.environ.get("EXTTOK_CACHE"):
        return Path(folder)
    from platformdirs import user_cache_path

    return user_cache_path("exttok")


def entry_for(subject: object, suffix: str) -> Path:
    """Its name covers exttok's own source and its list of headings, so that no version reads what another made."""
    folders = [PACKAGE, RULES, SCHEMAS, *(PACKAGE / name for name in ("packs", "language", "engine", "files"))]
    code = sorted(
        (file.path, file.stat().st_mtime_ns) for each in folders for file in os.scandir(each) if file.is_file()
    )
    key = hashlib.sha256(ascii((sys.version, regex.__version__, code, subject)).encode()).hexdigest()
    return cache_folder() / f"{key[:32]}{suffix}"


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


def unpacked(data: bytes) -> Any:
    collecting = gc.isenabled()
    gc.disable()  # it would scan a large lexicon again and again while that is being built
    try:
        return _DataOnly(BytesIO(data)).load()
    finally:
        if collecting:
            gc.enable()


def read_entry(entry: Path) -> Any:
    """None if it is missing or damaged."""
    with suppress(Exception):
        data = entry.read_bytes()
        if hashlib.sha256(data[_DIGEST_BYTES:]).digest() == data[:_DIGEST_BYTES]:
            return unpacked(data[_DIGEST_BYTES:])
    return None


def write_entry(entry: Path, value: object, kept: int = _KEPT_FILES) -> None:
    """Of the files of its kind, the `kept` newest stay."""
    with suppress(OSError, ExttokError):
        entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        with atomic_write(entry) as file:
            file.write(hashlib.sha256(data).digest() + data)
        for old in sorted(entry.parent.glob(f"*{entry.suffix}"), key=os.path.getmtime)[:-kept]:
            old.unlink()
