"""Which columns of any table, or keys of an object, hold the text and the id."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from exttok.errors import did_you_mean
from exttok.files.tables import heading
from exttok.formats.records import BinaryFile, InputFile, InputOptions, Record

BETWEEN_FIELDS = "\n\n"
_TEXT_NAMES = ("text", "abstract", "body", "content", "note", "sentence")
_ID_NAMES = ("id", "doc-id", "document-id", "note-id", "pmid", "pmcid", "doc")


class Columns(NamedTuple):
    texts: list[int]
    id: int | None
    problem: str = ""  # why none could be chosen


def choose_columns(names: tuple[str, ...], options: InputOptions) -> Columns:
    small = len(names) < 100 and sum(map(len, names)) < 2_000
    return (_remembered if small else _find_columns)(names, options)


def row_record(file: InputFile | BinaryFile, place: str, name: str | None, texts: Iterable[str]) -> Record:
    """The document of one row, from its id and its text cells."""
    return Record.of(name and name.strip(), place, BETWEEN_FIELDS.join(filter(None, texts)))


def _find_columns(names: tuple[str, ...], options: InputOptions) -> Columns:
    headings = [heading(name[:200]) for name in names]
    text_fields = options.text_fields or [next((name for name in _TEXT_NAMES if name in headings), "text")]
    id_field = options.id_field or next((name for name in _ID_NAMES if name in headings), None)
    found: list[int] = []
    for option, wanted in [*(("--text-field", each) for each in text_fields), ("--id-field", id_field)]:
        if wanted is None:
            return Columns(found, None)
        if heading(wanted) not in headings:
            known = [name.strip()[:40] for name in names[:30] if name.strip()]
            listed = ", ".join(map(repr, known)) or "none"
            return Columns(
                [], None, f"no field {wanted!r} among {listed}; name one with {option}.{did_you_mean(wanted, known)}"
            )
        if headings.count(heading(wanted)) > 1 and names.count(wanted) != 1 and option == "--text-field":
            return Columns([], None, f"more than one field is named {wanted!r}")
        found.append(names.index(wanted) if wanted in names else headings.index(heading(wanted)))
    return Columns(found[:-1], found[-1])


_remembered = lru_cache(maxsize=64)(_find_columns)
