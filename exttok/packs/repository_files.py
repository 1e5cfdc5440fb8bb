"""The rows of a repository's file."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from exttok.errors import InputError, did_you_mean
from exttok.tables import read_rows

COLUMNS = ("entry", "expansion", "type", "tag", "can-end", "split")
_SYNONYMS = {
    "entry": ("entries", "text", "term", "word", "token", "abbreviation", "abbreviations", "acronym", "name", "unit"),
    "expansion": ("meaning", "definition", "long-form", "full-form", "stands-for"),
    "tag": ("tags", "pos"),
    "can-end": ("can-end-sentence", "ends-sentence"),
}
_HEADINGS = {name: name for name in COLUMNS} | {
    synonym: name for name, synonyms in _SYNONYMS.items() for synonym in synonyms
}
_ROWS_ABOVE_A_HEADER = 5


class Row(NamedTuple):
    text: str
    line: int
    fields: dict[str, str]


def file_rows(text: str, path: Path, columns: Sequence[str]) -> list[Row]:
    """`columns` names the columns of a table whose header, if it has one, uses other words."""
    if path.suffix.lower() not in (".csv", ".tsv"):
        lines = (" ".join(line.split()) for line in re.split("\r\n|\r|\n", text))
        return [Row(line, number, {}) for number, line in enumerate(lines, 1) if line and line[:2] != "# "]
    rows = list(read_rows(text, str(path)))
    names, rows = _header(rows, path, list(columns))
    entry = names.index("entry")
    wanted = [(index, name) for index, name in enumerate(names) if name in COLUMNS[1:]]
    found = []
    for line, cells in rows:
        if any(cells[len(names) :]):
            raise InputError(f"{path}:{line}: the row has more than the {len(names)} columns {', '.join(names)}")
        if entry >= len(cells) or not cells[entry]:
            raise InputError(f"{path}:{line}: the row has no entry in column {entry + 1}")
        fields = {name: cells[index] for index, name in wanted if index < len(cells) and cells[index]}
        found.append(Row(" ".join(cells[entry].split()), line, fields))
    return found


def _header(
    rows: list[tuple[int, list[str]]], path: Path, columns: list[str]
) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """The columns' names, and the rows below the header. Without one, they are entry and expansion."""
    for index, (line, cells) in enumerate(rows[:_ROWS_ABOVE_A_HEADER]):
        names = [_HEADINGS.get(re.sub(r"[\s_]+", "-", cell.lower()), cell) for cell in cells]
        filled = sum(map(bool, cells))
        if "entry" in names and (index == 0 or filled > 1 or cells[0].lower() == "entry"):
            for name in names:
                if name not in COLUMNS and not columns and (hint := did_you_mean(name, COLUMNS)):
                    raise InputError(f"{path}:{line}: unknown column '{name}'.{hint}")
            if not columns:
                return names, rows[index + 1 :]
            rows = rows[index + 1 :]
            break
    if columns and "entry" not in columns:
        raise InputError(f"{path}: 'columns' must name the one that holds the entry")
    return columns or ["entry", "expansion"], rows
