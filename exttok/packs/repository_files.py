"""The rows of a repository's file."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from exttok.errors import InputError, announce, did_you_mean
from exttok.files import tables
from exttok.packs.headings import EXPANSION_HINTS, REPOSITORY_SYNONYMS

COLUMNS = ("entry", "expansion", "type", "tag", "can-end", "split")
TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
FORMULA_STARTS = ("=", "+", "-", "@")
_HEADINGS = {name: name for name in COLUMNS} | {
    synonym: name for name, synonyms in REPOSITORY_SYNONYMS.items() for synonym in synonyms
}
_ROWS_ABOVE_A_HEADER = 5


class Row(NamedTuple):
    text: str
    line: int
    fields: dict[str, str]


def file_rows(text: str, path: Path, columns: Sequence[str]) -> list[Row]:
    """`columns` names the columns of a table whose header, if it has one, uses other words."""
    text = text.rstrip("\x1a\0")  # old programs pad a file, or mark its end
    if path.suffix.lower() not in TABLE_SUFFIXES:
        lines = (_tidied(line) for line in re.split("\r\n|\r|\n", text))
        return [Row(line, number, {}) for number, line in enumerate(lines, 1) if line and line[:2] != "# "]
    names, filled = named_rows(tables.read_rows([text], str(path), is_header), path, columns)
    entry = names.index("entry")
    wanted = [(index, name) for index, name in enumerate(names) if name in COLUMNS[1:]]
    found = []
    for line, cells in filled:
        if any(map(str.strip, cells[len(names) :])):
            remedy = "quote a cell that holds the separator, or name every column in a header"
            raise InputError(
                f"{path}:{line}: the row has more than the {len(names)} columns {', '.join(names)}; {remedy}"
            )
        if entry >= len(cells) or not (words := cell_text(cells[entry])):
            raise InputError(f"{path}:{line}: the row has no entry in column {entry + 1}")
        fields = {name: value for index, name in wanted if index < len(cells) and (value := cell_text(cells[index]))}
        found.append(Row(words, line, fields))
    return found


def named_rows(rows: Iterable[tables.Row], path: Path, columns: Sequence[str]) -> tuple[list[str], list[tables.Row]]:
    """The columns' names, and the rows that are neither comments nor the header."""
    return _header([row for row in rows if not row[1][0].startswith("# ")], path, list(columns))


def is_header(cells: list[str]) -> bool:
    return "entry" in _names(cells)


def cell_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from computing a cell such as +/-."""
    text = _tidied(cell)
    return text[1:] if text[:1] == "'" and text.startswith(FORMULA_STARTS, 1) else text


def _tidied(cell: str) -> str:
    """Pasting leaves zero-width spaces, and joining files leaves byte-order marks."""
    return " ".join((cell if cell.isascii() else cell.replace("\ufeff", " ").replace("\u200b", " ")).split())


def _names(cells: list[str]) -> list[str]:
    """Of several columns that could be one of ours, the one with the plainest heading is."""
    names = [tables.heading(cell) for cell in cells]
    if len(names) == 2 and names[0][1:].endswith(".") and names[1].startswith(names[0][:-1]):
        return ["", ""]  # "abbr., abbreviation" is an entry
    for synonym, name in _HEADINGS.items():
        if synonym in names and name not in names:
            names[names.index(synonym)] = name
    if "expansion" in names and "entry" not in names and _HEADINGS.get(names[0].removesuffix(".")) == "entry":
        names[0] = "entry"
    return names


def _with_expansion(names: list[str]) -> list[str]:
    likely = [name for name in names if EXPANSION_HINTS.intersection(re.findall(r"\w+", name))]
    if "expansion" in names or len(likely) != 1:
        return names
    return ["expansion" if name in likely else name for name in names]


def _header(rows: list[tables.Row], path: Path, columns: list[str]) -> tuple[list[str], list[tables.Row]]:
    """The columns' names, and the rows below the header. Without one, they are entry and expansion."""
    index = _header_index(rows)
    if index is not None:
        (line, cells), rows = rows[index], rows[index + 1 :]
        names = _names(cells)
        rows = [row for row in rows if row[1][1:] != cells[1:] or _names(row[1]) != names or len(cells) == 1]
        if not columns:
            names = _with_expansion(names)
            for name, cell in zip(names, cells, strict=True):
                if name in COLUMNS and names.count(name) > 1:
                    raise InputError(f"{path}:{line}: more than one column is named '{name}'")
                if name not in _HEADINGS and (hint := did_you_mean(name, set(COLUMNS) - set(names))):
                    raise InputError(f"{path}:{line}: unknown column '{cell.strip()}'.{hint}")
            return names, rows
    if columns and "entry" not in columns:
        raise InputError(f"{path}: 'columns' must name the one that holds the entry")
    divided = [row for row in rows if len(row[1]) > 1]
    if not columns and 0 < len(divided) < len(rows) and all(cells[1].startswith(" ") for _, cells in divided):
        line, (entry, *_) = divided[0]  # perhaps a list of names such as "anemia, hemolytic"
        announce(
            f"{path}:{line}: read as the entry {entry!r} and its expansion; for whole lines, add the header 'entry'"
        )
    return columns or ["entry", "expansion"], rows


def _header_index(rows: list[tables.Row]) -> int | None:
    """A title such as "Abbreviations" may pass for a header, so the row that names most columns wins."""
    best, most = None, 0
    titles_only = True
    for index, (_, cells) in enumerate(rows[:_ROWS_ABOVE_A_HEADER]):
        names = _names(cells)
        known, filled = sum(name in COLUMNS for name in names), sum(map(bool, names))
        plain = known > 1 or "entry" in map(tables.heading, cells) or index == 0 or (titles_only and filled > 1)
        if "entry" in names and plain and known + (filled > 1) > most:
            best, most = index, known + (filled > 1)
        titles_only &= filled == 1
    return best
