"""A document for each row of a table, wherever its rows come from."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from exttok.errors import InputError
from exttok.files.decoding import BAD_BYTES
from exttok.files.tables import ROWS_ABOVE_A_HEADER, Row, heading, read_rows
from exttok.formats.readers.columns import ID_NAMES, choose_columns, row_record
from exttok.formats.records import AnyFile, BinaryFile, InputFile, InputOptions, Record

_ABOVE_A_HEADER_CHARACTERS = 100_000
# What a cell of data may hold, and the name of a column does not: a number, a sentence, another separator.
_DATA = re.compile(r"(?s)\A\W*+\d[\d\W]*+\Z|\w \w.*[.!?]\s*+\Z|[;|\t]|\A.{60}")


_RowReader = Callable[[AnyFile, str, str | None, Iterable[str]], Record | None]


class NoHeader(InputError):
    """No column holds text. A workbook may have other sheets."""


def read_table(file: InputFile) -> Iterator[Record]:
    def is_header(cells: list[str]) -> bool:
        return not choose_columns(tuple(cells), file.options).problem

    return table_records(file, file.name, read_rows(file.text, file.name, is_header, file.report))


def table_records(file: AnyFile, table: str, rows: Iterator[Row], make: _RowReader = row_record) -> Iterator[Record]:
    """`table` names the file or sheet. `rows` are those that are not empty, with their numbers; titles may lead."""
    above, size = [], 0
    for row in islice(rows, ROWS_ABOVE_A_HEADER):
        above.append(row)
        size += len(row[1]) + sum(map(len, row[1]))
        if size > _ABOVE_A_HEADER_CHARACTERS or (_filled(row) > 1 and _is_header(row, file.options)):
            break
    if not above:
        return
    header, below = _split_at_header(file, above, table)
    columns = choose_columns(tuple(header), file.options)
    width = max(index for index, cell in enumerate(header) if cell.strip()) + 1
    if columns.notice:
        file.remark(table, columns.notice)
    for line, cells in chain(below, rows):
        place = f"{table}:{line}"
        if isinstance(file, BinaryFile):  # in a sheet, no cell can slip into another's column
            cells = [*cells, *[""] * len(header)][: len(header)]
        if isinstance(file, InputFile) and any(BAD_BYTES in cell for cell in cells):
            file.report(file.text.bad_bytes(line))
        elif any(map(str.strip, cells[len(header) :])) or len(cells) <= min(columns.texts):
            hint = "; a cell that holds the separator needs quotes" * (len(cells) > width)
            file.report(InputError(f"{place}: the header has {width} columns and this row has {len(cells)}{hint}"))
        elif cells[1:] != header[1:] or heading(cells[0]) != heading(header[0]):  # joined files repeat it
            if len(cells) < width:
                file.remark(place, "the row lacks its last cells, which are taken as empty here and below")
            name = cells[columns.id] if columns.id is not None and columns.id < len(cells) else None
            if record := make(file, place, name, [cells[at] for at in columns.texts if at < len(cells)]):
                yield record


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row[1])


def _is_header(row: Row, options: InputOptions) -> bool:
    return not choose_columns(tuple(row[1]), options).problem


def _holds_data(row: Row) -> bool:
    return any(_DATA.search(cell) for cell in row[1])


def _split_at_header(file: AnyFile, rows: list[Row], table: str) -> tuple[list[str], list[Row]]:
    named = [index for index, row in enumerate(rows) if _is_header(row, file.options)]
    headers = [index for index in named if _may_follow(rows[:index], rows[index], file.options)]
    if not headers:
        others = [row for index, row in enumerate(rows) if index not in named]
        line, cells = max(others, key=lambda row: (_filled(row) > 1, not _holds_data(row), _filled(row)))
        raise NoHeader(f"{table}:{line}: {choose_columns(tuple(cells), file.options).problem}")
    # A title of one word, such as "Text", may pass for a header.
    index = next((each for each in headers if _filled(rows[each]) > 1), headers[0])
    if any(_filled(row) >= _filled(rows[index]) for row in rows[:index]):
        file.remark(f"{table}:{rows[index][0]}", "this row is taken as the header, so those above it are left out")
    return rows[index][1], rows[index + 1 :]


def _may_follow(above: list[Row], row: Row, options: InputOptions) -> bool:
    """Whether a row that names a text column is the header, and not data in which a cell happens to say "Note"."""
    if not above:
        return True
    if options.text_fields:  # the user's word counts, unless a header that lacks it plainly stands above
        has_id = [any(heading(cell) in ID_NAMES for cell in each[1]) for each in (*above, row)]
        rivals = [each for each, named in zip(above, has_id, strict=False) if named or _holds_data(row)]
        return has_id[-1] or not any(_filled(each) >= max(_filled(row), 2) and not _holds_data(each) for each in rivals)
    if _holds_data(row):
        return choose_columns(tuple(row[1]), options).id is not None
    is_set_apart = row[0] > above[-1][0] + 1 and not any("\n" in cell for cell in above[-1][1])
    if _filled(row) == 1:
        return all(_filled(each) == 1 for each in above) and (len(above) == 1 or is_set_apart)
    rivals = [each for each in above if _filled(each) > 1 and not _holds_data(each)]
    is_widest = all(_filled(each) < _filled(row) for each in rivals) and all(each[1][0].strip() for each in rivals)
    return is_widest or (is_set_apart and len(above) == 1) or choose_columns(tuple(row[1]), options).id is not None
