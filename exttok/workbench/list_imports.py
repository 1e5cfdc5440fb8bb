"""Reads a word list from a workbook or a text file, and rewrites it as a CSV file for the pack."""

import csv
import io
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from exttok import limits
from exttok.authoring.yaml_writing import Written, one_line_of
from exttok.errors import InputError, collected_notices
from exttok.files import tables
from exttok.files.decoding import decode
from exttok.files.workbooks import WORKBOOK_SUFFIXES, Workbook
from exttok.packs.repository_files import (
    COLUMNS,
    TABLE_SUFFIXES,
    Columns,
    Row,
    cell_text,
    file_rows,
    find_header,
    is_header,
    stored_cell,
)
from exttok.packs.workbook_rows import from_the_margin, workbook_rows
from exttok.tokenizer import stack_of
from exttok.workbench.additions import with_additions
from exttok.workbench.builds import Build, tokenizer_of

_SAMPLED_ROWS, _SHOWN_ROWS = 200, 5
_PLAIN_HEADINGS = ("Term", "Meaning")


@dataclass
class Choices:
    """What the user has not chosen is None, and is guessed. Columns count from 0, and -1 is none."""

    sheet: str | None = None
    has_header: bool | None = None
    entry: int | None = None
    expansion: int | None = None


class _Layout(NamedTuple):
    has_header: bool
    headings: list[str]
    roles: dict[str, int]  # the column of the entry, of the expansion, and so on

    def columns(self) -> Columns:
        if self.has_header:
            return {role: self.headings[index] for role, index in self.roles.items()}
        named = {index: role for role, index in self.roles.items()}
        return [named.get(index, heading) for index, heading in enumerate(self.headings)]


def imported(build: Build, name: str, data: bytes, choices: Choices) -> dict[str, Any]:
    """A `mistake` leaves the choices open, since other ones may mend it."""
    path, suffix = Path(name), Path(name).suffix.lower()
    if suffix not in (*WORKBOOK_SUFFIXES, *TABLE_SUFFIXES, ".txt"):
        raise InputError(f"{name}: save it as an Excel workbook (.xlsx), as CSV, or as text with a term a line")
    notes: list[str] = []
    with collected_notices(notes):
        text = "" if suffix in WORKBOOK_SUFFIXES else decode(data, name)
    samples = _sheet_samples(name, data) if suffix in WORKBOOK_SUFFIXES else {"": _text_sample(path, text)}
    if not (samples := {title: rows for title, rows in samples.items() if rows}):
        raise InputError(f"{name}: the file has no rows")
    sheet = choices.sheet if choices.sheet in samples else max(samples, key=lambda title: len(samples[title]))
    layout = _layout(path, samples[sheet], choices, stack_of(tokenizer_of(build)).ruleset.types)
    if layout.has_header and choices.entry is None and not is_header(layout.headings):
        notes.append("No heading says which column holds the terms, so check the choice above.")
    answer = {"sheets": list(samples), "sheet": sheet, "notes": notes, "mistake": None, **layout._asdict()}
    try:
        with collected_notices(notes):
            rows = (
                workbook_rows(data, path, layout.columns(), [sheet])
                if sheet
                else file_rows(text, path, layout.columns())
            )
        return answer | _table(name, rows, layout)
    except InputError as error:
        return answer | {"mistake": str(error)}


def with_list(source: str, name: str, columns: dict[str, str]) -> str:
    """The columns are one value, so that they replace those of an earlier import."""
    line = one_line_of(columns)
    return with_additions(source, {"repositories": {name: {"file": f"{name}.csv", "columns": Written(line, line)}}})


def _sheet_samples(name: str, data: bytes) -> dict[str, list[tables.Row]]:
    book = Workbook(io.BytesIO(data), name)
    samples = {sheet.title: list(islice(book.rows(sheet), _SAMPLED_ROWS)) for sheet in book.sheets if not sheet.hidden}
    return {title: rows and from_the_margin(rows) for title, rows in samples.items()}


def _text_sample(path: Path, text: str) -> list[tables.Row]:
    if path.suffix.lower() in TABLE_SUFFIXES:
        return list(islice(tables.read_rows([text], str(path), is_header), _SAMPLED_ROWS))
    return [(row.line, [row.text]) for row in file_rows(text, path, ())[:_SAMPLED_ROWS]]


def _layout(path: Path, rows: list[tables.Row], choices: Choices, types: Collection[str]) -> _Layout:
    widest = max((cells for _, cells in rows[: tables.ROWS_ABOVE_A_HEADER]), key=lambda cells: sum(map(bool, cells)))
    headings, names, has_header = widest, ["entry", "expansion"][: len(widest)], len(widest) > 2
    with suppress(InputError), collected_notices([]):
        header, body = find_header(rows, path, (), path.suffix.lower() in WORKBOOK_SUFFIXES)
        if header.line:
            headings, names, has_header = header.headings, header.names, True
            if "type" in names and not _holds_types(body, names.index("type"), types):
                names = [name * (name != "type") for name in names]
    has_header = has_header if choices.has_header is None else choices.has_header
    if not (has_header := has_header and path.suffix.lower() != ".txt"):
        headings = [f"Column {number + 1}" for number in range(max(len(cells) for _, cells in rows))]
        names = ["entry", "expansion"][: len(headings)]
    roles = {name: index for index, name in enumerate(names) if name in COLUMNS}
    for role, index in (("expansion", choices.expansion), ("entry", choices.entry)):
        if index is not None and (0 <= index < len(headings) or role != "entry"):
            roles = {other: each for other, each in roles.items() if each != index and other != role}
            roles |= {role: index} if 0 <= index < len(headings) else {}
    return _Layout(has_header, list(map(cell_text, headings)), roles)


def _holds_types(body: Sequence[tables.Row], column: int, types: Collection[str]) -> bool:
    """In many glossaries "Type" is a column like any other."""
    return all(cell_text(cell) in ("", *types) for _, cells in body for cell in cells[column : column + 1])


def _table(name: str, rows: Sequence[Row], layout: _Layout) -> dict[str, Any]:
    if not rows:
        raise InputError(f"{name}: there is no row below the headings")
    roles = [role for role in COLUMNS if role in layout.roles]
    headings = [layout.headings[layout.roles[role]] for role in roles] if layout.has_header else _PLAIN_HEADINGS
    attributes = list(dict.fromkeys(heading for row in rows for heading, _ in row.attributes))
    grid = [[*headings[: len(roles)], *attributes]]
    for row in rows:
        others = dict(row.attributes)
        grid.append(
            [
                row.text,
                *(row.fields.get(role, "") for role in roles[1:]),
                *(others.get(each, "") for each in attributes),
            ]
        )
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(stored_cell, cells) for cells in grid)
    if len(text.getvalue().encode(errors="replace")) > limits.EDITED_BYTES:
        raise InputError(
            f"{name}: it is too long to edit here; copy it into the pack's folder and name it under 'file'"
        )
    columns = dict(zip(roles, headings, strict=False))
    return {"count": len(rows), "grid": grid[: _SHOWN_ROWS + 1], "columns": columns, "text": text.getvalue()}
