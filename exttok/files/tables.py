"""Reads lines, and the rows of a CSV or TSV file as a spreadsheet saves it or a person types it."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import Report, stop

Line = tuple[int, str]
Row = tuple[int, list[str]]
HeaderTest = Callable[[list[str]], bool]

ROWS_ABOVE_A_HEADER = 20
_SAMPLE_LINES = 200
_SAMPLE_CHARACTERS = 1_000_000
_ONE_COLUMN = "\ud800"  # a separator that decoded text never holds


def too_large(name: str, line: int, limit: int | None = None) -> InputError:
    limit = limit or limits.RECORD_CHARACTERS
    return InputError(f"{name}:{line}: the record is larger than the limit of {limit:,} characters")


def read_lines(stream: Iterable[str], name: str, report: Report = stop) -> Iterator[Line]:
    """Each line with its number and its end, which is LF, CRLF or CR. No piece of the stream ends inside a CRLF."""
    number, size = 1, 0
    unfinished: list[str] = []
    for piece in stream:
        for line in io.StringIO(piece, newline=""):
            if size <= limits.RECORD_CHARACTERS < size + len(line):
                unfinished.clear()
                report(too_large(name, number))
            size += len(line)
            if size <= limits.RECORD_CHARACTERS:
                unfinished.append(line)
            if line[-1] in "\r\n":
                if unfinished:
                    yield number, "".join(unfinished)
                number, size, unfinished = number + 1, 0, []
    if unfinished:
        yield number, "".join(unfinished)


def heading(cell: str) -> str:
    """A column's name, whatever its letter case and spacing."""
    return re.sub(r"[\s_-]+", "-", cell.strip().strip("\ufeff\u200b").casefold())


def read_rows(stream: Iterable[str], name: str, is_header: HeaderTest, report: Report = stop) -> Iterator[Row]:
    """Each row that is not empty, with its first line's number. `is_header` helps to find the separator."""
    return separator_and_rows(stream, name, is_header, report)[1]


def separator_and_rows(
    stream: Iterable[str], name: str, is_header: HeaderTest, report: Report = stop
) -> tuple[str | None, Iterator[Row]]:
    """The separator is None if the header shows that the table has one column."""
    csv.field_size_limit(max(csv.field_size_limit(), limits.RECORD_CHARACTERS))
    lines = read_lines(stream, name, report)
    sample, size = [], 0
    for line in islice(lines, _SAMPLE_LINES):
        sample.append(line)
        if (size := size + len(line[1])) > _SAMPLE_CHARACTERS:
            break
    if sample and (hint := re.fullmatch(r'"?sep=([,;|\t])"?\s*', sample[0][1], re.IGNORECASE)):
        separator, sample = hint[1], sample[1:]
    else:
        separator = _separator([text[:_SAMPLE_CHARACTERS] for _, text in sample], name, is_header)
    rows = _rows(chain(sample, lines), separator, name, report)
    return None if separator == _ONE_COLUMN else separator, (row for row in rows if any(map(str.strip, row[1])))


def _separator(sample: list[str], name: str, is_header: HeaderTest) -> str:
    tabs_expected = name.lower().removesuffix(".gz").endswith((".tsv", ".tab"))

    regular: list[str] = []  # the separators that cut every row into as many cells

    def merit(separator: str) -> tuple[int, int, bool]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows.extend(row for row in csv.reader(sample, delimiter=separator) if any(row))
        widths = [len(row) for row in rows[:ROWS_ABOVE_A_HEADER] if is_header(row)]
        if len(rows) > 1 and len(rows[0]) > 1 and all(len(row) == len(rows[0]) for row in rows[:ROWS_ABOVE_A_HEADER]):
            regular.append(separator)
        divided = [row for row in rows if len(row) > 1]
        if tabs_expected and separator != "\t" and len(divided) < len(rows):
            divided = []
        # In prose a space follows a comma or a semicolon.
        return max(widths, default=0), len(divided), not any(row[1].startswith(" ") for row in divided)

    merits = {separator: merit(separator) for separator in "\t,;|"}
    best = max(merits, key=merits.__getitem__)
    if (
        regular
        and merits[best][0]
        and best not in regular
        and not is_header(next(csv.reader(sample[:1], delimiter=best)))
    ):
        return regular[0]  # what passes for a header is some words of a cell
    if merits[best][0] == 1:
        return _ONE_COLUMN
    if merits[best][0]:
        return best
    # With no header, a bar more likely marks a split, and a comma in a TSV file belongs to an entry.
    return "\t" if tabs_expected and merits["\t"][1] else max("\t,;", key=merits.__getitem__)


def _rows(lines: Iterator[Line], separator: str, name: str, report: Report) -> Iterator[Row]:
    taken: list[Line] = []  # the lines of the row that is being read

    def feed() -> Iterator[str]:
        size = separators = 0
        for line in lines:
            size = len(line[1]) + (size if taken else 0)
            separators = line[1].count(separator) + (separators if taken else 0)
            taken.append(line)
            if size > limits.RECORD_CHARACTERS:
                raise too_large(name, taken[0][0])
            _check_row(name, taken[0][0], len(taken), separators)
            yield line[1]

    reader = csv.reader(feed(), delimiter=separator, strict=True)
    while True:
        taken.clear()
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            if separator in ("\t", _ONE_COLUMN):
                break
            reach = f", which runs to line {taken[-1][0]}" * (len(taken) > 1)
            problem = 'has a stray or unclosed quote; a quote inside a quoted cell is written ""'
            report(InputError(f"{name}:{taken[0][0]}: the row{reach}{',' * bool(reach)} {problem}"))
            continue
        if separator == "\t" and len(taken) > 1 and any("\t" in cell for cell in cells):
            break
        if separator != "\t" and any(cell.startswith(' "') for cell in cells):
            cells = _typed_cells([text for _, text in taken], separator) or cells
        yield taken[0][0], cells
    # Programs write TSV with no quoting, so a quote that opens no cell shows that quotes are text here.
    for number, text in chain(taken, lines):
        _check_row(name, number, 1, text.count(separator))
        yield number, text.rstrip("\r\n").split(separator)


def _check_row(name: str, line: int, lines: int, separators: int) -> None:
    """Each line and each cell costs far more memory than a character does."""
    if lines > limits.RECORD_LINES:
        raise InputError(f"{name}:{line}: the row is longer than the limit of {limits.RECORD_LINES:,} lines")
    if separators > limits.RECORD_SEPARATORS:
        raise InputError(f"{name}:{line}: the row has more than the limit of {limits.RECORD_SEPARATORS:,} separators")


def _typed_cells(lines: list[str], separator: str) -> list[str] | None:
    """A row in which a space stands between the separator and an opening quote."""
    with suppress(csv.Error):
        return next(csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=True))
    return None
