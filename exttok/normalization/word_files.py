"""The entries of a word list's file."""

from pathlib import Path
from typing import NamedTuple

from exttok.errors import InputError
from exttok.files import tables
from exttok.packs.headings import IGNORED_HEADINGS, RESULT_HEADINGS, WORD_HEADINGS
from exttok.packs.repository_files import TABLE_SUFFIXES, file_rows, tidied

_OTHER_HEADINGS = RESULT_HEADINGS | IGNORED_HEADINGS


class Entry(NamedTuple):
    line: int
    word: str
    result: str  # empty if the file gives none


def is_table(path: Path) -> bool:
    return path.suffix.lower() in TABLE_SUFFIXES


def file_entries(text: str, path: Path) -> list[Entry]:
    """A table's columns are named by its header; with none they are the word and what it becomes."""
    if not is_table(path):
        return [Entry(row.line, row.text, "") for row in file_rows(text, path, ())]
    found = tables.read_rows([text.rstrip("\x1a\0")], str(path), lambda cells: _column(cells, WORD_HEADINGS) >= 0)
    found = (row for row in found if not row[1][0].startswith("# "))
    rows = [(line, [tidied(cell.replace("\0", " ")) for cell in cells]) for line, cells in found]
    word_at, result_at = 0, 1
    if (index := _header_index(rows)) is not None:
        header, rows = rows[index][1], rows[index + 1 :]
        word_at, result_at = _column(header, WORD_HEADINGS), _column(header, RESULT_HEADINGS)
        if result_at < 0:
            result_at = word_at + 1
    entries = []
    for line, cells in rows:
        word, result = (cells[at] if at < len(cells) else "" for at in (word_at, result_at))
        if not word:
            raise InputError(f"{path}:{line}: the row has no word in column {word_at + 1}")
        if index is None and any(cells[2:]):
            raise InputError(f"{path}:{line}: a table of more than two columns needs a header such as: word,stem")
        entries.append(Entry(line, word, result))
    return entries


def _column(cells: list[str], headings: set[str]) -> int:
    return next((index for index, cell in enumerate(cells) if tables.heading(cell) in headings), -1)


def _header_index(rows: list[tables.Row]) -> int | None:
    """A row with "word" in it may be an entry, unless it names two columns or only titles stand above it."""
    titles_only = True
    for index, (_, cells) in enumerate(rows[: tables.ROWS_ABOVE_A_HEADER]):
        if sum(map(bool, cells)) > 1:
            if _column(cells, WORD_HEADINGS) >= 0 and (titles_only or _column(cells, _OTHER_HEADINGS) >= 0):
                return index
            titles_only = False
    return 0 if rows and _column(rows[0][1], WORD_HEADINGS) >= 0 else None
