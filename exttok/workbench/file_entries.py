"""The entries of a CSV, TSV or text file, as rows. An edit changes only the lines of its row."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from exttok.errors import InputError
from exttok.files import tables
from exttok.packs.repository_files import (
    COLUMNS,
    TABLE_SUFFIXES,
    Columns,
    cell_text,
    file_rows,
    find_header,
    header_test,
    stored_cell,
)


class FileEntries:
    """`columns` gives each column's heading. An attribute goes by its number."""

    def __init__(self, text: str, name: str, columns: Columns) -> None:
        self._text, self._name, self._declared = text, name, columns
        self._separator: str | None = None
        self._is_table = Path(name).suffix.lower() in TABLE_SUFFIXES
        if self._is_table:
            self._separator, rows = tables.separator_and_rows([text.rstrip("\x1a\0")], name, header_test(columns))
            header, self._stored = find_header(rows, Path(name), columns)
            keys = [each if each in COLUMNS else str(number) for number, each in enumerate(header.names)]
            names = [header.attributes.get(number, each) for number, each in enumerate(header.names)]
        else:
            keys = names = ["entry"]
            self._stored = [(row.line, [row.text]) for row in file_rows(text, Path(name), ())]
        if self._is_table and not text.strip() and Path(name).suffix.lower() == ".csv":
            self._separator = ","
        self.columns = dict(zip(keys, names, strict=True))
        self.rows = [self._read(cells) for _, cells in self._stored]
        self.lines = [line for line, _ in self._stored]

    def _read(self, cells: list[str]) -> dict[str, str]:
        values = map(cell_text, cells) if self._is_table else cells
        return {name: value for name, value in zip(self.columns, values, strict=False) if value}

    def edited(self, index: int | None, cells: dict[str, str] | None) -> str:
        """With no index the row is added, and with no cells it is removed."""
        cells = cells and {name: cells[name] for name in self.columns if cells.get(name)}
        lines, rows = self._text.rstrip("\x1a\0").split("\n"), list(self.rows)
        if index is None:
            lines += [""] * bool(lines[-1])
            first = stop = len(lines) - 1
            rows.append(cells or {})
        else:
            first = self.lines[index] - 1
            stop = first + 1 + sum(cell.count("\n") for cell in self._stored[index][1])
            rows[index : index + 1] = [cells] if cells else []
        for spelling in self._spellings(index, cells) if cells else [[]]:
            edited = "\n".join([*lines[:first], *spelling, *lines[stop:]])
            with suppress(InputError):
                if FileEntries(edited, self._name, self._declared).rows == rows:
                    return edited
        raise InputError("this row would be read as a heading or a comment, or change how the others are read")

    def _spellings(self, index: int | None, cells: dict[str, str]) -> Iterator[list[str]]:
        """Some TSV files take quotes as text, so the row is tried both ways."""
        if not self._is_table:
            yield [cells["entry"]]
            return
        stored, before = ([], {}) if index is None else (self._stored[index][1], self.rows[index])
        row = stored + [""] * (len(self.columns) - len(stored))
        for position, name in enumerate(self.columns):
            if (value := cells.get(name, "")) != before.get(name, ""):
                row[position] = stored_cell(value)
        buffer = io.StringIO()
        csv.writer(buffer, delimiter=self._separator or ",", lineterminator="\n").writerow(row)
        yield [buffer.getvalue()[:-1]]
        yield [(self._separator or "").join(row)]
