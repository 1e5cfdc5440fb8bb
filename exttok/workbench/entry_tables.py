"""The job behind the table of a repository: make one change, and give the rows to show."""

from dataclasses import dataclass, field
from typing import Any

from exttok.errors import InputError
from exttok.formats.display import one_line
from exttok.workbench.file_entries import FileEntries
from exttok.workbench.inline_entries import InlineEntries

_PAGE_ROWS = 50


@dataclass
class EntryList:
    name: str
    file: str
    inline: bool
    columns: list[str] | dict[str, str] = field(default_factory=list)


@dataclass
class RowChange:
    row: int | None  # None adds a row
    entry: str | None  # what the page shows in that row, whose number an earlier change may have shifted
    cells: dict[str, str] | None  # those that change; None removes the row


def table_page(listed: EntryList, text: str, change: RowChange | None, search: str, page: int) -> dict[str, Any]:
    """A page past the last one is the last one."""
    table = _table(listed, text)
    if change:
        text = table.edited(change.row, _new_cells(table.rows, change))
        table = _table(listed, text)
    wanted = search.strip().casefold()
    found = [index for index, row in enumerate(table.rows) if any(wanted in each.casefold() for each in row.values())]
    pages = max(-(-len(found) // _PAGE_ROWS), 1)
    page = min(max(page, 0), pages - 1)
    shown = found[page * _PAGE_ROWS :][:_PAGE_ROWS]
    return {
        "text": text if change else None,
        "columns": list(table.columns.items()),
        "rows": [{"index": index, "line": table.lines[index], "cells": table.rows[index]} for index in shown],
        "total": len(found),
        "page": page,
        "pages": pages,
    }


def _new_cells(rows: list[dict[str, str]], change: RowChange) -> dict[str, str] | None:
    if change.row is not None and [row.get("entry") for row in rows[change.row :][:1]] != [change.entry]:
        raise InputError("that row is no longer where it was; please try again")
    if change.row is not None and change.cells is None:
        return None
    cells = {} if change.row is None else rows[change.row]
    cells = cells | {name: one_line(value) for name, value in (change.cells or {}).items()}
    if not cells.get("entry"):
        raise InputError("a row needs an entry")
    return cells


def _table(listed: EntryList, text: str) -> InlineEntries | FileEntries:
    return InlineEntries(text, listed.name) if listed.inline else FileEntries(text, listed.file, listed.columns)
