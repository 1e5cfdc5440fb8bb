"""A table as an Excel workbook, in which text is never taken for a formula, a number, a date or a link."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from tempfile import TemporaryDirectory
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from exttok.errors import announce
from exttok.formats.writers.tables import Cells, Outlet, TableWriter
from exttok.tables import NUMBER_COLUMNS

SHEET_ROWS = 1_048_576
_CELL_UNITS = 32_767  # of UTF-16
_SENTENCE_WIDTH, _TEXT_WIDTH, _NUMBER_WIDTH = 100, 18, 11
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


class XlsxWriter(TableWriter):
    @contextmanager
    def stored(self, file: Outlet, to_file: bool) -> Iterator[Callable[[Cells], None]]:
        # Rows wait on the disk, so that memory stays level, in a folder that only this user can open.
        with TemporaryDirectory(prefix="exttok-", ignore_cleanup_errors=True) as folder:
            book = Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
            book.set_properties({"created": datetime(2000, 1, 1)})  # the same input gives the same bytes
            sheets = _Sheets(book, self.names, self.view.rows)
            try:
                yield sheets.store
                sheets.finish()
                book.close()
            except FileCreateError as error:
                raise error.args[0] from None
            finally:
                for sheet in book.worksheets():
                    with suppress(OSError):
                        sheet.row_data_fh.close()


class _Sheets:
    """Rows that one sheet cannot hold go on in the next."""

    def __init__(self, book: Workbook, names: list[str], title: str) -> None:
        self._book = book
        self._names = names
        self._title = title
        self._text, self._bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True})
        self._long_texts = 0
        self._start_sheet()

    def store(self, cells: Cells) -> None:
        for row in zip(*cells.values(), strict=True):
            if self._rows == SHEET_ROWS:
                self._end_sheet()
                self._start_sheet()
            self._write_row(row)
            self._rows += 1

    def finish(self) -> None:
        self._end_sheet()
        if (count := len(self._book.worksheets())) > 1:
            announce(
                f"a sheet holds {SHEET_ROWS:,} rows, so the table goes on over {count} sheets; parquet has no limit"
            )
        if self._long_texts:
            announce(
                f"a cell holds {_CELL_UNITS:,} characters; the rest of a longer text follows the last column of its row"
                f" ({self._long_texts:,} in all)"
            )

    def _start_sheet(self) -> None:
        number = len(self._book.worksheets()) + 1
        self._sheet = sheet = self._book.add_worksheet(self._title + f" {number}" * (number > 1))
        for column, name in enumerate(self._names):
            if name in NUMBER_COLUMNS:
                sheet.set_column(column, column, _NUMBER_WIDTH)
            else:
                wide = self._title == "sentences" and name in ("text", "norm")
                sheet.set_column(column, column, _SENTENCE_WIDTH if wide else _TEXT_WIDTH, self._text)
            sheet.write_string(0, column, name, self._bold)
        sheet.freeze_panes(1, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self._rows = 1

    def _end_sheet(self) -> None:
        self._sheet.autofilter(0, 0, self._rows - 1, len(self._names) - 1)

    def _write_row(self, row: Sequence[Any]) -> None:
        spare = len(row)
        for column, value in enumerate(row):
            if isinstance(value, int):
                self._sheet.write_number(self._rows, column, value)
            elif value and len(value) <= _CELL_UNITS // 2:
                self._write_text(column, value)
            elif value:
                first, *rest = _cell_sized(value)
                self._write_text(column, first)
                self._long_texts += bool(rest)
                for text in rest:
                    self._write_text(spare, text)
                    spare += 1

    def _write_text(self, column: int, text: str) -> None:
        if not text.isascii():
            text = _HALF_CHARACTER.sub("\ufffd", text)
        if text.startswith("<r>") and text.endswith("</r>"):  # the library would copy it into the sheet as markup
            self._sheet.write_rich_string(self._rows, column, text[0], text[1], text[2:], self._text)
        else:
            self._sheet.write_string(self._rows, column, text, self._text)


def _cell_sized(text: str) -> Iterator[str]:
    while text:
        size = min(len(text), _CELL_UNITS)
        while (excess := len(text[:size].encode("utf-16-le", "surrogatepass")) // 2 - _CELL_UNITS) > 0:
            size -= (excess + 1) // 2
        yield text[:size]
        text = text[size:]
