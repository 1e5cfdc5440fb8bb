"""The rows of a repository's file."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from exttok.engine.pieces import Attributes
from exttok.errors import InputError, announce, did_you_mean
from exttok.files import tables
from exttok.packs.headings import EXPANSION_HINTS, REPOSITORY_SYNONYMS

COLUMNS = ("entry", "expansion", "type", "tag", "can-end", "split")
TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
_FORMULA_STARTS = ("=", "+", "-", "@")
_HEADINGS = {name: name for name in COLUMNS} | {
    synonym: name for name, synonyms in REPOSITORY_SYNONYMS.items() for synonym in synonyms
}
_ROWS_ABOVE_A_HEADER = 5
_SLIP = 0.84  # how alike two words must be for one to be the other misspelled

# What a pack says of a table's columns: the name of each in turn, or the heading of each that it names.
Columns = Sequence[str] | dict[str, str]


class Row(NamedTuple):
    text: str
    line: int
    fields: dict[str, str]
    attributes: Attributes = ()
    sheet: str = ""

    @property
    def on_sheet(self) -> str:
        """For the start of a message."""
        return f"on the sheet '{self.sheet}', " if self.sheet else ""


class Header(NamedTuple):
    line: int  # 0 if the table has none
    headings: list[str]  # as they are written
    names: list[str]  # as they are understood
    attributes: dict[int, str]  # the name of each other column that has one, by its index


def file_rows(text: str, path: Path, columns: Columns) -> list[Row]:
    """`columns` names the columns of a table whose header, if it has one, uses other words."""
    text = text.rstrip("\x1a\0")  # old programs pad a file, or mark its end
    if path.suffix.lower() not in TABLE_SUFFIXES:
        lines = (tidied(line) for line in re.split("\r\n|\r|\n", text))
        return [Row(line, number, {}) for number, line in enumerate(lines, 1) if line and line[:2] != "# "]
    return table_rows(*find_header(tables.read_rows([text], str(path), header_test(columns)), path, columns), path)


def table_rows(header: Header, body: list[tables.Row], path: Path, sheet: str = "") -> list[Row]:
    names, on_sheet = header.names, Row("", 0, {}, (), sheet).on_sheet
    entry = names.index("entry")
    wanted = [(index, name) for index, name in enumerate(names) if name in COLUMNS[1:]]
    others = list(header.attributes.items())
    found = []
    for line, cells in body:
        if any(map(str.strip, cells[len(names) :])):
            remedy = "quote a cell that holds the separator, or " * (not sheet) + "name every column in a header"
            remedy += "" if header.line else ". If it has one, say which column is which:  columns: {entry: Label}"
            raise InputError(
                f"{path}:{line}: {on_sheet}the row has more than the {len(names)} columns {', '.join(names)}; {remedy}"
            )
        if entry >= len(cells) or not (words := cell_text(cells[entry])):
            raise InputError(f"{path}:{line}: {on_sheet}the row has no entry in column {entry + 1}")
        found.append(Row(words, line, dict(_filled(cells, wanted)), _filled(cells, others) if others else (), sheet))
    return found


def _filled(cells: list[str], columns: list[tuple[int, str]]) -> Attributes:
    return tuple((name, value) for index, name in columns if index < len(cells) and (value := cell_text(cells[index])))


def header_test(columns: Columns) -> tables.HeaderTest:
    if not isinstance(columns, dict):
        return is_header
    wanted = set(map(tables.heading, columns.values()))
    return lambda cells: wanted <= set(map(tables.heading, cells))


def is_header(cells: list[str]) -> bool:
    return "entry" in _names(cells)


def cell_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from computing a cell such as +/-."""
    text = tidied(cell)
    return text[1:] if text[:1] == "'" and text.startswith(_FORMULA_STARTS, 1) else text


def stored_cell(text: str) -> str:
    """What `cell_text` reads back as this text."""
    return "'" * text.startswith(_FORMULA_STARTS) + text


def tidied(cell: str) -> str:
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


def find_header(
    table: Iterable[tables.Row], path: Path, columns: Columns, is_sheet: bool = False
) -> tuple[Header, list[tables.Row]]:
    """The header, and the rows below it that are no comments. Without one, the columns are entry and expansion."""
    rows = [row for row in table if not row[1][0].startswith("# ")]
    if columns and "entry" not in columns:
        raise InputError(f"{path}: 'columns' must name the one that holds the entry")
    if isinstance(columns, dict):
        return _header_with(columns, rows, path)
    line = 0
    cells: list[str] = []
    if (index := _header_index(rows, is_sheet, bool(columns))) is not None:
        (line, cells), rows = rows[index], rows[index + 1 :]
        names = _names(cells)
        rows = [row for row in rows if row[1][1:] != cells[1:] or _names(row[1]) != names or len(cells) == 1]
        if not columns:
            names = _with_expansion(names)
            if repeated := [name for name in COLUMNS if names.count(name) > 1]:
                raise InputError(f"{path}:{line}: more than one column is named '{repeated[0]}'")
            _check_spelling(names, cells, f"{path}:{line}")
            return _header(line, cells, names, cells), rows
    if columns:
        _check_spelling(list(columns), list(columns), str(path))
        return _header(line, cells, list(columns), ["" if each == "skip" else each for each in columns]), rows
    divided = [row for row in rows if len(row[1]) > 1]
    if 0 < len(divided) < len(rows) and all(cells[1].startswith(" ") for _, cells in divided):
        line, (entry, *_) = divided[0]  # perhaps a list of names such as "anemia, hemolytic"
        announce(
            f"{path}:{line}: read as the entry {entry!r} and its expansion; for whole lines, add the header 'entry'"
        )
    return Header(0, [], ["entry", "expansion"], {}), rows


def _header_with(columns: dict[str, str], rows: list[tables.Row], path: Path) -> tuple[Header, list[tables.Row]]:
    """Only the columns that the pack names have a meaning, so one called "Type" can be an attribute."""
    above, fits = rows[: tables.ROWS_ABOVE_A_HEADER], header_test(columns)
    found = [index for index, (_, cells) in enumerate(above) if fits(cells)]
    if not found:
        seen = {cell.strip() for _, cells in above for cell in cells}
        lacking = [each for each in columns.values() if tables.heading(each) not in map(tables.heading, seen)]
        name = (lacking or [columns["entry"]])[0]
        raise InputError(f"{path}: no header has the column '{name}'.{did_you_mean(name, seen) * bool(lacking)}")
    index = max(found, key=lambda index: len(above[index][1]))  # a title may be the same word
    line, cells = above[index]
    headings = list(map(tables.heading, cells))
    names, labels = [""] * len(cells), list(cells)
    for name, written in columns.items():
        column = headings.index(tables.heading(written))
        names[column], labels[column] = name, "" if name == "skip" else name
    return _header(line, cells, names, labels), [row for row in rows[index + 1 :] if row[1] != cells or not cells[1:]]


def _header(line: int, cells: list[str], names: list[str], labels: list[str]) -> Header:
    attributes: dict[int, str] = {}
    seen: Counter[str] = Counter()
    for index, (name, label) in enumerate(zip(names, map(tidied, labels), strict=True)):
        if label and name not in COLUMNS:
            seen[label.lower()] += 1
            attributes[index] = label if seen[label.lower()] == 1 else f"{label} {seen[label.lower()]}"
    return Header(line, cells + [""] * (len(names) - len(cells)), names, attributes)


def _check_spelling(names: list[str], cells: list[str], where: str) -> None:
    for name, cell in zip(names, cells, strict=True):
        for missing in set(COLUMNS) - set(names) if name not in _HEADINGS and name != "skip" else ():
            # A slip of the fingers, and not just a likeness: "Stage" and "Country" are attributes.
            if sorted(name) == sorted(missing) or SequenceMatcher(None, name[:100], missing).ratio() > _SLIP:
                raise InputError(f"{where}: unknown column '{cell.strip()}'. Did you mean '{missing}'?")


def _header_index(rows: list[tables.Row], is_sheet: bool, declared: bool) -> int | None:
    """A title such as "Abbreviations" may pass for a header, so the row that names most columns wins."""
    best, most, widest = None, 0, 0
    for index, (_, cells) in enumerate(rows[: tables.ROWS_ABOVE_A_HEADER]):
        names = _names(cells)
        known, filled = sum(name in COLUMNS for name in names), sum(map(bool, names))
        plain = known > 1 or "entry" in map(tables.heading, cells) or index == 0 or (widest == 1 and filled > 1)
        plain &= is_sheet or index < _ROWS_ABOVE_A_HEADER
        # No row of entries is wider than all above it and than the two columns that need no header.
        plain |= not declared and filled > max(widest, 2)
        if "entry" in names and plain and known + (filled > 1) > most:
            best, most = index, known + (filled > 1)
        widest = max(widest, filled)
    return best
