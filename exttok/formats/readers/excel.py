"""A document for each row of each sheet of an Excel workbook."""

from collections.abc import Iterable, Iterator

from exttok.errors import InputError, announce
from exttok.files.workbooks import Merged, Run, Unreadable, Workbook
from exttok.formats.readers.columns import row_record
from exttok.formats.readers.prose import Prose
from exttok.formats.readers.symbol_fonts import signs, symbol_font
from exttok.formats.readers.tables import NoHeader, table_records
from exttok.formats.records import AnyFile, BinaryFile, Record


def read_workbook(file: BinaryFile) -> Iterator[Record]:
    book = Workbook(file.stream, file.name, _cell_text)
    passed_over: list[InputError] = []
    has_table = False
    for sheet in book.sheets:
        table = f"{file.name}[{sheet.title}]" if len(book.sheets) > 1 else file.name
        if sheet.hidden:
            announce(f"{table}: the sheet is hidden, and is left out")
            continue
        try:
            for record in table_records(file, table, book.rows(sheet), _row_record):
                has_table = True
                yield record
        except NoHeader as error:
            passed_over.append(error)
    if passed_over and not has_table:
        raise InputError("\n".join(map(str, passed_over[:10])))
    for problem in passed_over:
        announce(f"{problem} (the sheet is left out)")


def _row_record(file: AnyFile, place: str, name: str | None, texts: Iterable[str]) -> Record | None:
    """The text of a merged cell is read once, in its first row. Its id names every row."""
    cells = [cell for cell in texts if not isinstance(cell, Merged)]
    for cell in name, *cells:
        if isinstance(cell, Unreadable):
            file.report(InputError(f"{place}: {cell.problem}"))
            return None
    return row_record(file, place, name, cells) if cells else None


def _cell_text(runs: list[Run]) -> str:
    prose = Prose()
    for run in runs:
        font = symbol_font(run.font)
        prose.shift(run.sign)
        prose.pending.append("" if run.struck else signs(run.text, font) if font else run.text)
    prose.end_block(verbatim=True)
    return prose.text()
