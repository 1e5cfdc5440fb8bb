"""Writes a file so that it is never left half done."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, cast

from exttok.errors import InputError

_QUICK_COMPRESSION = 3
DRAFT_NAME = 50  # the characters of a file's name that are in its draft's


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """The file changes only if the block ends without an error."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as device:
                yield device
            return
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(f"{path}: cannot be written: the file is read-only")
        draft = target.with_name(f".{target.name[:DRAFT_NAME]}.{os.urandom(6).hex()}.tmp")
        try:
            with draft.open("xb") as file:
                if target.exists():
                    draft.chmod(stat.S_IMODE(target.stat().st_mode))
                yield file
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


@contextmanager
def atomic_output(path: Path) -> Iterator[BinaryIO]:
    """Like `atomic_write`, but a name that ends in .gz is compressed, to the same bytes each time."""
    with atomic_write(path) as file:
        if path.suffix.lower() == ".gz":
            from gzip import GzipFile

            with GzipFile("", "wb", _QUICK_COMPRESSION, file, mtime=0) as zipped:
                yield cast(BinaryIO, zipped)
        else:
            yield file
