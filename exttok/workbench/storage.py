"""Opens a pack's files for the editor, and saves them as they were stored: same encoding, same line ends."""

import codecs
import hashlib
import io
import os
from collections import Counter
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from exttok import limits
from exttok.errors import ExttokError, InputError, collected_notices
from exttok.files.decoding import Decoder, read_bytes
from exttok.files.writing import atomic_write
from exttok.workbench.workspace import Workspace


class Conflict(ExttokError):
    """A file is no longer the one that was opened."""

    def __init__(self, file: str) -> None:
        super().__init__(f"{file} has changed on disk since you opened it, so nothing was saved.")
        self.file = file


@dataclass
class Draft:
    file: str
    text: str
    version: str | None  # of the file when it was opened; None for a new one


class _Stored(NamedTuple):
    text: str
    encoding: str
    mark: bytes
    notes: list[str]


def open_file(workspace: Workspace, file: str) -> dict[str, Any]:
    """The editor gets LF line ends whatever the file has. A file that is not there has no version."""
    data = _stored(workspace.path(file))
    stored = _decoded(data or b"", file)
    try:
        _writable(workspace, file)
        refusal = None
    except ExttokError as error:
        refusal = str(error)
    text = io.StringIO(stored.text, newline=None).read()
    return {"text": text, "version": _version(data), "notes": stored.notes, "refusal": refusal}


def save_files(workspace: Workspace, drafts: Sequence[Draft]) -> dict[str, Any]:
    """Nothing is written unless every file is as it was opened, and no file is replaced until all are written."""
    planned, notes = {}, []
    for draft in drafts:
        path = _writable(workspace, draft.file)
        old = _stored(path)
        if _version(old) != draft.version:
            raise Conflict(draft.file)
        data, note = _encoded(draft, old or b"")
        planned[draft.file] = path, data
        notes += [note] if note else []
    with ExitStack() as pending:
        for path, data in planned.values():
            with suppress(OSError):  # writing says what is wrong
                path.parent.mkdir(parents=True, exist_ok=True)
            file = pending.enter_context(atomic_write(path))
            file.write(data)
            file.flush()
    return {"versions": {name: _version(data) for name, (_, data) in planned.items()}, "notes": notes}


def _writable(workspace: Workspace, file: str) -> Path:
    path = workspace.path(file, writing=True)
    if os.path.exists(path) and not os.access(path, os.W_OK):  # replacing it would get round that
        raise InputError(f"{file}: you may not change this file")
    return path


def _stored(path: Path) -> bytes | None:
    if not os.path.exists(path):
        return None
    if not os.path.isfile(path):
        raise InputError(f"{path}: this is not a file")
    return read_bytes(path, limits.EDITED_BYTES)


def _version(data: bytes | None) -> str | None:
    return None if data is None else hashlib.sha256(data).hexdigest()


def _decoded(data: bytes, name: str) -> _Stored:
    notes: list[str] = []
    with collected_notices(notes):
        decoder = Decoder([data], name, advice="save the file as UTF-8")
        text = "".join(decoder.checked())
    return _Stored(text, decoder.encoding or "utf-8", decoder.mark, notes)


def _encoded(draft: Draft, old: bytes) -> tuple[bytes, str | None]:
    old_text, encoding, mark, _ = _decoded(old, draft.file)
    text = _with_line_ends(draft.text, old_text)
    if not old and draft.file.lower().endswith(".csv") and not text.isascii():
        mark = codecs.BOM_UTF8  # Excel needs it
    # A code page may lack a new letter, or be guessed differently once the words have changed.
    with suppress(UnicodeError, InputError):
        data = mark + text.encode(encoding)
        if encoding == "utf-8" or _decoded(data, draft.file).text == text:
            return data, None
    try:
        data = codecs.BOM_UTF8 + text.encode()  # Excel needs the mark
    except UnicodeError:
        raise InputError(f"{draft.file}: the text holds half of a character (a lone surrogate)") from None
    return data, f"{draft.file} is now stored as UTF-8, because {encoding} cannot hold its new text."


def _with_line_ends(text: str, old: str) -> str:
    """A line that stays keeps its own end: Excel ends rows with CRLF, and lines inside a cell with LF."""
    old_lines = [(line.rstrip("\r\n"), line) for line in io.StringIO(old, newline="") if line[-1] in "\r\n"]
    ends = Counter(line[len(words) :] for words, line in old_lines)
    usual, kept = max(ends, key=ends.__getitem__, default="\n"), dict(old_lines)
    *lines, last = io.StringIO(text, newline=None).read().split("\n")
    return "".join(kept.get(line, line + usual) for line in lines) + last
