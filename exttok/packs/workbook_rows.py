"""The rows of a word list that is kept as an Excel workbook."""

import json
import re
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from exttok import limits
from exttok.errors import InputError, announce, did_you_mean
from exttok.files import tables
from exttok.files.workbooks import Date, Unreadable, Workbook
from exttok.packs.repository_files import COLUMNS, Columns, Header, Row, cell_text, find_header, table_rows

_ROUNDED = re.compile(r"[1-9]\d{14}0+")


class _Sheet(NamedTuple):
    title: str
    header: Header
    body: list[tables.Row]

    @property
    def entry_heading(self) -> str:
        header = self.header
        return tables.heading(header.headings[header.names.index("entry")]) if header.line else ""

    def merit(self) -> tuple[int, int]:
        return sum(name in COLUMNS for name in self.header.names) * bool(self.header.line), len(self.body)


def workbook_rows(data: bytes, path: Path, columns: Columns = (), titles: Sequence[str] = ()) -> list[Row]:
    """`titles` names the sheets. With none, it reads the likeliest one and all whose entries have the same heading."""
    sheets = _sheets(Workbook(BytesIO(data), str(path)), path, columns, titles)
    if not titles and sheets:
        wanted = max(sheets, key=_Sheet.merit).entry_heading
        others = [each.title for each in sheets if each.entry_heading != wanted]
        sheets = [each for each in sheets if each.entry_heading == wanted]
        remedy = f"if that is right, say so:  sheet: {json.dumps([each.title for each in sheets], ensure_ascii=False)}"
        for title in others:
            announce(f"{path}: the sheet '{title}' is not read as a word list; {remedy}")
    return [row for sheet in sheets for row in _entries(sheet, path, bool(columns))]


def _sheets(book: Workbook, path: Path, columns: Columns, titles: Sequence[str]) -> list[_Sheet]:
    by_title = {sheet.title.casefold(): sheet for sheet in book.sheets}
    for title in titles:
        if title.casefold() not in by_title:
            known = [sheet.title for sheet in book.sheets]
            hint = did_you_mean(title, known) or f" Its sheets are: {', '.join(known)}."
            raise InputError(f"{path}: it has no sheet '{title}'.{hint}")
    sheets, refusals, room = [], [], limits.WORKBOOK_LIST_CELLS
    for sheet in [by_title[title.casefold()] for title in titles] or [each for each in book.sheets if not each.hidden]:
        rows = []
        for row in book.rows(sheet):
            if (room := room - len(row[1])) < 0:
                raise InputError(f"{path}: it has more than the limit of {limits.WORKBOOK_LIST_CELLS:,} cells")
            rows.append(row)
        try:
            sheets += [_Sheet(sheet.title, *find_header(from_the_margin(rows), path, columns, True))] if rows else []
        except InputError as error:
            if titles or not isinstance(columns, dict):
                raise
            refusals.append(error)  # a sheet that lacks the named columns is no list, unless all do
    if refusals and not sheets:
        raise refusals[0]
    return sheets


def from_the_margin(rows: list[tables.Row]) -> list[tables.Row]:
    """A table need not start in column A."""
    margin = min(next(index for index, cell in enumerate(cells) if cell.strip()) for _, cells in rows)
    return [(number, cells[margin:]) for number, cells in rows] if margin else rows


def _entries(sheet: _Sheet, path: Path, declared: bool) -> list[Row]:
    header, body = sheet.header, []
    entry = header.names.index("entry")
    used = [index for index, name in enumerate(header.names) if name in COLUMNS or index in header.attributes]
    remarks: list[str] = []
    rounded: list[str] = []
    for number, cells in sheet.body:
        where = f"{path}:{number}: on the sheet '{sheet.title}',"
        if not "".join(cells[entry : entry + 1]).strip() and sum(bool(cell.strip()) for cell in cells) == 1:
            remarks.append(f"{where} a row with one cell and no entry is taken for a remark, and left out")
            continue
        for cell in (cells[index] for index in used if index < len(cells)):
            if isinstance(cell, Unreadable):
                raise InputError(f"{where} {cell.problem}")
            if _ROUNDED.fullmatch(cell):
                rounded.append(f"{where} Excel may have rounded {cell}, since it keeps 15 digits; type codes as text")
        if entry < len(cells) and isinstance(cells[entry], Date):
            announce(f"{where} the entry {cells[entry]} is a date; if Excel made it one, type it into a text cell")
        if header.line and cells[len(header.names) :]:
            remarks.append(f"{where} a cell under no heading is left out")
        body.append((number, cells[: len(header.names)] if header.line else cells))
    for notices in filter(None, (remarks, rounded)):
        announce(notices[0] + f" (and {len(notices) - 1:,} more)" * (len(notices) > 1))
    rows = table_rows(header, body, path, sheet.title)
    if rows and not header.line and not declared and any(len(cells) > 1 for _, cells in body):
        first = cell_text(body[0][1][0])
        announce(
            f"{path}:{rows[0].line}: {rows[0].on_sheet}no header was found, so '{first}' is taken as an entry; "
            "name the columns, as in  columns: {entry: Label}"
        )
    return rows
