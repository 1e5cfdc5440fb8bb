"""A document for each row of a table, wherever its rows come from."""

from collections.abc import Iterator
from itertools import chain, islice

from exttok.errors import InputError, announce
from exttok.files.decoding import BAD_BYTES
from exttok.files.tables import ROWS_ABOVE_A_HEADER, Row, heading, read_rows
from exttok.formats.readers.columns import choose_columns, row_record
from exttok.formats.records import BinaryFile, InputFile, InputOptions, Record

_ABOVE_A_HEADER_CHARACTERS = 100_000


class NoHeader(InputError):
    """No column holds text. A workbook may have other sheets."""


def read_table(file: InputFile) -> Iterator[Record]:
    def is_header(cells: list[str]) -> bool:
        return not choose_columns(tuple(cells), file.options).problem

    return table_records(file, file.name, read_rows(file.text, file.name, is_header, file.report))


def table_records(file: InputFile | BinaryFile, table: str, rows: Iterator[Row]) -> Iterator[Record]:
    """`table` names the file or sheet. `rows` are those that are not empty, with their numbers; titles may lead."""
    above, size = [], 0
    for row in islice(rows, ROWS_ABOVE_A_HEADER):
        above.append(row)
        size += len(row[1]) + sum(map(len, row[1]))
        if size > _ABOVE_A_HEADER_CHARACTERS or (_filled(row) > 1 and _is_header(row, file.options)):
            break
    if not above:
        return
    header, below = _split_at_header(above, table, file.options)
    columns = choose_columns(tuple(header), file.options)
    width = max(index for index, cell in enumerate(header) if cell.strip()) + 1
    announced = False
    for line, cells in chain(below, rows):
        place = f"{table}:{line}"
        if isinstance(file, BinaryFile):  # in a sheet, no cell can slip into another's column
            cells = [*cells, *[""] * len(header)][: len(header)]
        if isinstance(file, InputFile) and any(BAD_BYTES in cell for cell in cells):
            file.report(file.text.bad_bytes(line))
        elif any(map(str.strip, cells[len(header) :])) or len(cells) <= max(columns.texts):
            hint = "; a cell that holds the separator needs quotes" * (len(cells) > width)
            file.report(InputError(f"{place}: the header has {width} columns and this row has {len(cells)}{hint}"))
        elif cells[1:] != header[1:] or heading(cells[0]) != heading(header[0]):  # joined files repeat it
            if len(cells) < width and not announced:
                announced = True
                announce(f"{place}: the row lacks its last cells, which are taken as empty here and below")
            name = cells[columns.id] if columns.id is not None and columns.id < len(cells) else None
            yield row_record(file, place, name, [cells[at] for at in columns.texts])


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row[1])


def _is_header(row: Row, options: InputOptions) -> bool:
    return not choose_columns(tuple(row[1]), options).problem


def _split_at_header(rows: list[Row], table: str, options: InputOptions) -> tuple[list[str], list[Row]]:
    headers = [index for index, row in enumerate(rows) if _is_header(row, options)]
    if not headers:
        line, cells = max(rows, key=_filled)
        raise NoHeader(f"{table}:{line}: {choose_columns(tuple(cells), options).problem}")
    # A title of one word, such as "Text", may pass for a header.
    index = next((each for each in headers if _filled(rows[each]) > 1), headers[0])
    return rows[index][1], rows[index + 1 :]
