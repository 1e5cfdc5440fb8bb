"""Finds the files that the user names, and streams their bytes."""

import io
import os
import re
import stat
import sys
import weakref
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, nullcontext, suppress
from functools import lru_cache
from itertools import chain
from pathlib import Path, PurePosixPath
from threading import get_ident
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from exttok.errors import InputError, announce, did_you_mean
from exttok.files.decoding import CHUNK_BYTES, Decoder, joined_within, unreadable
from exttok.formats import kinds

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

_GZIP = b"\x1f\x8b"
_MARK_BYTES = 1_024
# What lies in a folder of texts without being one. Each PubMed file comes with a checksum.
_CLUTTER_STARTS = (".", "~$", "__macosx")
SNAPSHOT_SUFFIX = ".snapshot"  # a pack's accepted tokens, which lie beside their sample text
_CLUTTER_ENDS = ("~", ".md5", "thumbs.db", "desktop.ini", SNAPSHOT_SUFFIX)


class Source(NamedTuple):
    """An input file."""

    name: str  # as the user gave it
    path: Path | None  # absolute, so that a worker elsewhere finds it; None for standard input
    relative: Path  # to the folder that the user gave, if any
    member: int | None = None  # its position in the zip at `path`


STDIN = Source("stdin", None, Path("stdin"))


class MissingFile(InputError):
    """A command that also takes a text can say so."""


def find_sources(paths: Iterable[Path], outputs: Iterable[Path] = ()) -> list[Source]:
    """The files, and those in the folders by order of name. The run's own `outputs` are not among them."""
    excluded = {os.path.realpath(output) for output in (*outputs, Path("/dev/stdout"))}  # the shell may have opened one
    sources, paths = [], list(paths)
    snapshots = {f"{path}{SNAPSHOT_SUFFIX}" for path in paths}  # as the shell finds them for tests/*
    for path in (each for each in paths if str(each) not in snapshots):
        if str(path) == "-":
            sources.append(STDIN)
        elif os.path.isdir(path):
            found = list(_walk(path, excluded | {os.path.realpath(path)}))
            if not found:
                raise InputError(f"{path}: the folder has no files to read")
            sources += [Source(str(each), each.absolute(), each.relative_to(path)) for each in found]
        elif not os.path.exists(path):
            nearby = os.listdir(path.parent) if os.path.isdir(path.parent) else []
            raise MissingFile(f"{path}: there is no such file.{did_you_mean(path.name, nearby[:10_000])}")
        elif os.path.realpath(path) in excluded and path.is_file():
            raise InputError(f"{path}: the output would replace this input; name another file")
        elif path.suffix == SNAPSHOT_SUFFIX and path.with_suffix("").is_file():
            raise InputError(f"{path}: this is a snapshot, not a text; its sample is {path.with_suffix('')}")
        else:
            sources.append(Source(str(path), path.absolute(), Path(path.name)))
    return sources


def _walk(folder: Path, excluded: set[str]) -> Iterator[Path]:
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        raise unreadable(str(folder), error) from None
    for name in names:
        if _is_clutter(name):
            continue
        path = folder / name
        real = os.path.realpath(path)
        if real in excluded:
            continue
        if os.path.isdir(path):
            yield from _walk(path, excluded | {real})  # a link may lead back up
        elif os.path.isfile(path) or not os.path.exists(path):  # a broken link is reported when it is read
            yield path


def _is_clutter(name: str) -> bool:
    return name.lower().startswith(_CLUTTER_STARTS) or name.lower().endswith(_CLUTTER_ENDS)


def listed_members(archive: "ZipFile") -> list[tuple[PurePosixPath, "ZipInfo"]]:
    """The files of a zip, as those of a folder would be listed. No path leads out of it."""
    found = []
    for member in archive.infolist():
        parts = [part for part in re.split(r"[/\\]", member.filename) if part not in ("", ".", "..")]
        is_file = not member.filename.endswith(("/", "\\")) and not stat.S_ISLNK(member.external_attr >> 16)
        if parts and is_file and not any(map(_is_clutter, parts)):
            found.append((PurePosixPath(*parts), member))
    return sorted(found, key=lambda each: each[0].parts)


def unpacked(source: Source) -> list[Source]:
    """The files in a zip, as if it were a folder. Any other file stands for itself, and so does a damaged zip."""
    if source.path is None or not source.path.is_file():
        return [source]
    with suppress(InputError, OSError), source.path.open("rb") as file:
        if kinds.by_mark(file.read(_MARK_BYTES)) == "zip":
            archive, members = _opened_zip(source.path, source.name)
            if members and kinds.by_members(archive.namelist(), source.name) == "zip":
                return [
                    Source(f"{source.name}/{path}", source.path, source.relative / path, position)
                    for position, (path, _) in enumerate(members)
                ]
    return [source]


def _opened_zip(path: Path, name: str) -> tuple["ZipFile", list[tuple[PurePosixPath, "ZipInfo"]]]:
    """The last one stays open, since listing it again for each of its files would take quadratic time."""
    status = path.stat()
    return _kept_open(path, name, (os.getpid(), get_ident(), status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=1)
def _kept_open(path: Path, name: str, state: object) -> tuple["ZipFile", list[tuple[PurePosixPath, "ZipInfo"]]]:
    from exttok.files.archives import open_zip

    with ExitStack() as stack:
        archive = open_zip(stack.enter_context(path.open("rb")), name)
        weakref.finalize(archive, stack.pop_all().close)
    return archive, listed_members(archive)


def read_chunks(source: Source, progress: Callable[[int], None] = lambda size: None) -> Iterator[bytes]:
    """The bytes, unzipped if need be. Chunks are of one size, so nothing depends on how a pipe delivers them."""
    if not source.path and not sys.stdin:
        raise InputError("stdin: it is closed; name a file, or give --text")
    if not source.path and sys.stdin.isatty():
        announce("reading standard input; end it with Ctrl-D, or name a file")
    try:
        if source.path and source.member is not None:
            yield from unzipped(_member_chunks(source.path, source.member, source.name), source.name)
            return
        with source.path.open("rb") if source.path else nullcontext(sys.stdin.buffer) as file:
            yield from unzipped(_stored_chunks(file, progress), source.name)
    except OSError as error:
        raise unreadable(source.name, error) from None


def read_text(path: Path, encoding: str | None = None, limit: int | None = None) -> str:
    """A whole file, such as a corpus. `limit` bounds its characters."""
    pieces = Decoder(read_chunks(Source(str(path), path, path)), str(path), encoding).checked()
    if (text := joined_within(pieces, sys.maxsize if limit is None else limit)) is None:
        raise InputError(f"{path}: larger than the limit of {limit:,} characters")
    return text


def _member_chunks(path: Path, position: int, name: str) -> Iterator[bytes]:
    from exttok.files.archives import member_chunks

    archive, members = _opened_zip(path, str(path))
    if position >= len(members) or not name.endswith(f"/{members[position][0]}"):
        raise InputError(f"{name}: the zip changed while it was being read")
    return member_chunks(archive, members[position][1], name)


def _stored_chunks(file: BinaryIO, progress: Callable[[int], None]) -> Iterator[bytes]:
    while chunk := file.read(CHUNK_BYTES):
        progress(len(chunk))
        yield chunk
        if len(chunk) < CHUNK_BYTES:  # a terminal would wait for a second end of file
            return


def unzipped(chunks: Iterator[bytes], name: str) -> Iterator[bytes]:
    """The same bytes, unless they are gzip."""
    first = next(chunks, b"")
    if not first.startswith(_GZIP):
        yield from chain([first] if first else [], chunks)
        return
    import gzip
    import zlib

    try:
        with gzip.GzipFile(fileobj=_Joined(chain([first], chunks)), mode="rb") as file:
            yield from iter(lambda: file.read(CHUNK_BYTES), b"")
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError(f"{name}: the gzip file is damaged or cut short") from None


class _Joined:
    """Chunks as a file."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = chunks
        self._chunk = io.BytesIO()

    def read(self, size: int, /) -> bytes:
        data = self._chunk.read(size)
        while len(data) < size and (more := next(self._chunks, b"")):
            self._chunk = io.BytesIO(more)
            data += self._chunk.read(size - len(data))
        return data

    def seek(self, offset: int, /) -> object:
        raise OSError("the input is read only once")
