"""A tokenizer that carries the user's rule files with it, so that a saved pipeline works on another machine.

It saves the files as they were written, not the compiled rules, which differ from one exttok to the next.
"""

from __future__ import annotations

import base64
import hashlib
import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from exttok.document import Token, merged_parts_of, piece_of
from exttok.errors import ExttokError, InputError
from exttok.files.cache import cache_folder
from exttok.files.decoding import read_bytes
from exttok.files.locations import RULES
from exttok.files.writing import atomic_write
from exttok.normalization.locate import locate_normalizer, shipped_normalizers
from exttok.normalization.normalizer import norm_of, recipe_of
from exttok.packs.locate import locate, shipped_packs
from exttok.tokenizer import Tokenizer, load, options_of, stack_of

FORMAT = 1


class Settings(NamedTuple):
    """The arguments of `load`."""

    packs: tuple[str, ...]
    tag: bool
    newlines: str
    chooser: str | None
    normalize: str | None

    @classmethod
    def of(cls, packs: Iterable[Any], tag: bool, newlines: str, chooser: str | None, normalize: Any) -> Settings:
        names = tuple(map(_as_text, packs)) or ("en",)
        return cls(names, tag, newlines, chooser, None if normalize is None else _as_text(normalize))

    def load(self) -> Tokenizer:
        return load(*self.packs, tag=self.tag, newlines=self.newlines, chooser=self.chooser, normalize=self.normalize)


def _as_text(name: object) -> str:
    if not isinstance(name, str | os.PathLike):
        raise ExttokError(f"a pack or a normalizer is given by its name or path, not as {type(name).__name__}")
    return name if isinstance(name, str) else os.path.abspath(os.path.expanduser(name))


class Portable:
    def __init__(self, tokenizer: Tokenizer, saved: bytes) -> None:
        self.tokenizer = tokenizer
        self.saved = saved

    @classmethod
    def load(cls, settings: Settings) -> Portable:
        """The files are copied now, so that a later edit cannot make the saved tokenizer differ from this one."""
        tokenizer = settings.load()
        normalizer, stack = options_of(tokenizer).normalizer, stack_of(tokenizer)
        used = {*stack.digests, *stack.model_files.values(), *(recipe_of(normalizer).digests if normalizer else ())}
        own = sorted(path for path in used if not path.is_relative_to(RULES))
        root = Path(os.path.commonpath([path.parent for path in own])).parent if own else Path()

        def saved_name(file: Path) -> str:
            if file.is_relative_to(RULES):
                return f"shipped:{file.relative_to(RULES).as_posix()}"
            return file.relative_to(root).as_posix()

        packs = [name if name in shipped_packs() else saved_name(locate(name)) for name in settings.packs]
        normalize = settings.normalize
        if normalize is not None and normalize not in shipped_normalizers():
            normalize = saved_name(locate_normalizer(normalize))
        files = {saved_name(path): base64.b64encode(read_bytes(path)).decode() for path in own}
        record = {"format": FORMAT, **settings._asdict(), "packs": packs, "normalize": normalize, "files": files}
        return cls(tokenizer, json.dumps(record).encode())

    def __reduce__(self) -> tuple[object, ...]:
        return restore, (self.saved, "the pickled tokenizer")

    def __deepcopy__(self, memo: object) -> Portable:
        return self  # scikit-learn copies its parameters for each fit, and this never changes


def restore(saved: bytes, name: str) -> Portable:
    """Users' pickles refer to this function, so it keeps its module and its name."""
    try:
        record = json.loads(saved)
        if record["format"] > FORMAT:
            raise InputError(
                f"{name}: it has format {record['format']}, and this exttok reads up to {FORMAT}; upgrade exttok"
            )
        files = {_inside(path): base64.b64decode(data, validate=True) for path, data in record["files"].items()}
        folder = _unpacked(files, hashlib.sha256(saved).hexdigest()[:32])

        def found(entry: str) -> str:
            if entry.startswith("shipped:"):
                return str(RULES / _inside(entry.removeprefix("shipped:")))
            return str(folder / entry) if PurePath(entry) in files else entry

        packs, normalize = tuple(map(found, record["packs"])), record["normalize"] and found(record["normalize"])
        settings = Settings(packs, record["tag"], record["newlines"], record["chooser"], normalize)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError(f"{name}: this is no tokenizer that exttok saved, or it is damaged") from None
    return Portable(settings.load(), saved)


def _inside(name: str) -> PurePath:
    path = PurePath(name)
    if path.anchor or ".." in path.parts or not path.parts:
        raise ValueError(name)
    return path


def _unpacked(files: dict[PurePath, bytes], key: str) -> Path:
    """A fixed place lets the compiled packs be found in the cache the next time."""
    try:
        return _write_all(files, cache_folder() / "saved" / key)
    except (OSError, InputError):
        try:
            return _write_all(files, Path(tempfile.mkdtemp(prefix="exttok-")))
        except OSError as error:
            raise InputError(f"the saved rule files cannot be unpacked: {error.strerror}") from None


def _write_all(files: dict[PurePath, bytes], folder: Path) -> Path:
    for name, data in files.items():
        path = folder / name
        if not path.is_file() or path.read_bytes() != data:
            folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic_write(path) as file:
                file.write(data)
    return folder


def shown(tokenizer: Tokenizer, tokens: Sequence[Token], multi: bool) -> Iterator[Token]:
    """The tokens, or without `multi` the parts of each multi-token in its place."""
    normalizer = options_of(tokenizer).normalizer
    for token in tokens:
        if multi or not piece_of(token).parts:
            yield token
            continue
        for part in shown(tokenizer, merged_parts_of(token), multi):
            part.norm = norm_of(normalizer, part.form) if normalizer else None
            yield part
