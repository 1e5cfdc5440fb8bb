"""Turns an uploaded file into text, with the readers of the command line. Nothing touches the disk."""

import io
from collections.abc import Iterator
from typing import Any

from exttok import limits
from exttok.errors import InputError, collected_notices
from exttok.formats.inputs import Inputs
from exttok.formats.records import Record
from exttok.formats.sources import unzipped


def read_upload(name: str, data: bytes) -> dict[str, Any]:
    """A file of several documents becomes one text, with a blank line between them."""
    texts, size = [], 0
    notes: list[str] = []
    with collected_notices(notes):
        for record in records_of(name, data):
            texts.append(record.text())
            size += len(texts[-1]) + 2
            if size - 2 > limits.REQUEST_CHARACTERS:
                raise InputError(
                    f"{name}: the page takes up to {limits.REQUEST_CHARACTERS:,} characters; "
                    "'exttok tokenize' reads files of any size"
                )
    if not any(map(str.strip, texts)):
        raise InputError(f"{name}: the file has no text")
    return {
        "text": io.StringIO("\n\n".join(texts), newline=None).read(),
        "notes": notes,
    }


def records_of(name: str, data: bytes) -> Iterator[Record]:
    yield from Inputs([]).read_bytes(name, [_unzipped(name, data)])


def _unzipped(name: str, data: bytes) -> bytes:
    held = io.BytesIO()
    for chunk in unzipped(iter([data]), name):
        if held.tell() + held.write(chunk) > limits.PAGE_REQUEST_BYTES:
            raise InputError(f"{name}: it unpacks past the limit of {limits.PAGE_REQUEST_BYTES // 1_000_000} MB")
    return held.getvalue()
