"""Records with named fields: JSON Lines, JSON, CSV and TSV."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import Any, NamedTuple

from exttok import limits
from exttok.errors import InputError, announce, did_you_mean
from exttok.files.decoding import BAD_BYTES, count_lines
from exttok.files.tables import ROWS_ABOVE_A_HEADER, Row, heading, read_rows, too_large
from exttok.formats.readers.bioc import is_bioc, json_documents, read_bioc_xml
from exttok.formats.readers.plain import filled_lines
from exttok.formats.records import InputFile, InputOptions, Record

_TEXT_NAMES = ("text", "abstract", "body", "content", "note", "sentence")
_ID_NAMES = ("id", "doc-id", "document-id", "note-id", "pmid", "pmcid", "doc")
_ABOVE_A_HEADER_CHARACTERS = 100_000
_BETWEEN_FIELDS = "\n\n"
# Numbers stay as they were typed: an id may be 1.10, or too long for int().
_JSON = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)
_BETWEEN_VALUES = re.compile(r"[\s\ufeff,\[\]]*+")


class _Fields(NamedTuple):
    """Where the text and the id are, among a record's fields."""

    texts: list[int]
    id: int | None
    problem: str = ""


def read_jsonl(file: InputFile) -> Iterator[Record]:
    if re.match(r"\s*(\[|\{\s*[\r\n])", file.text.head):  # an array or indented objects, under this name
        yield from read_json(file)
        return
    for number, line in filled_lines(file):
        try:
            value = _JSON.decode(line.strip().strip("\ufeff\x1a") or "[]")
        except (json.JSONDecodeError, RecursionError) as error:
            file.report(_bad_json(file.name, number, error))
        else:
            yield from _json_records(file, number, value)


def read_json(file: InputFile) -> Iterator[Record]:
    for number, value in _json_values(file):
        yield from _json_records(file, number, value)


def read_bioc(file: InputFile) -> Iterator[Record]:
    return read_json(file) if file.text.head.lstrip().startswith(("{", "[")) else read_bioc_xml(file)


def _json_values(file: InputFile) -> Iterator[tuple[int, Any]]:
    """The values in a series or an array, each with its line, without holding the whole file."""
    pieces = file.text.checked(file.report)
    buffer, position, line, depth, ended = "", 0, 1, 0, False
    while True:
        gap = _BETWEEN_VALUES.match(buffer, position)
        assert gap
        position, line = gap.end(), line + count_lines(gap[0])
        depth += gap[0].count("[") - gap[0].count("]")
        if ended and position == len(buffer):
            if depth:
                raise InputError(f"{file.name}:{line}: not valid JSON: the brackets of the array do not match")
            return
        try:
            value, end = _JSON.raw_decode(buffer, position)
        except RecursionError as error:
            raise _bad_json(file.name, line, error) from None
        except json.JSONDecodeError as error:
            cut_off = error.pos > len(buffer) - 10 or error.msg.startswith("Unterminated")
            if ended or not cut_off:
                raise _bad_json(file.name, line + count_lines(buffer[position : error.pos]), error) from None
            if len(buffer) - position > limits.RECORD_CHARACTERS:
                raise too_large(file.name, line) from None
            # Doubling keeps the attempts at a large value linear in all.
            buffer, position = buffer[position:], 0
            wanted = min(2 * len(buffer), limits.RECORD_CHARACTERS)
            while len(buffer) <= wanted and not ended:
                buffer += (more := next(pieces, ""))
                ended = not more
        else:
            yield line, value
            position, line = end, line + count_lines(buffer[position:end])


def _bad_json(name: str, line: int, error: Exception) -> InputError:
    if isinstance(error, json.JSONDecodeError):
        return InputError(f"{name}:{line}: not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}")
    return InputError(f"{name}:{line}: the JSON is nested deeper than Python's recursion limit")


def _json_records(file: InputFile, line: int, value: Any) -> Iterator[Record]:
    place = f"{file.name}:{line}"
    if not isinstance(value, dict):
        if value != []:
            file.report(InputError(f'{place}: a record is an object, such as {{"id": "1", "text": "..."}}'))
    elif is_bioc(value) and not file.options.text_fields:
        yield from json_documents(file, place, value)
    else:
        flat = _flattened(value, [*file.options.text_fields, file.options.id_field or ""])
        fields, values = _choose(tuple(flat), file.options), list(flat.values())
        texts = [_json_text(values[index]) for index in fields.texts]
        name = None if fields.id is None else values[fields.id]
        if fields.problem:
            file.report(InputError(f"{place}: {fields.problem}"))
        elif None in texts:
            field = list(flat)[fields.texts[texts.index(None)]]
            file.report(InputError(f"{place}: the field {field!r} is not text or a list of texts"))
        else:
            text = _BETWEEN_FIELDS.join(filter(None, texts))
            yield Record.of(name.strip() if isinstance(name, str) else None, place, text)


def _flattened(value: dict[str, Any], wanted: Iterable[str]) -> dict[str, Any]:
    """The object, with a key of its own for each dotted name that leads to a nested field."""
    for name in wanted:
        if "." in name and name not in value:
            inner: Any = value
            for key in name.split("."):
                inner = inner.get(key, ...) if isinstance(inner, dict) else ...
            if inner is not ...:
                value[name] = inner
    return value


def _json_text(value: Any) -> str | None:
    if isinstance(value, list) and all(isinstance(each, str) for each in value):
        return _BETWEEN_FIELDS.join(value)
    return "" if value is None else value if isinstance(value, str) else None


def read_table(file: InputFile) -> Iterator[Record]:
    def is_header(cells: list[str]) -> bool:
        return not _choose(tuple(cells), file.options).problem

    rows = read_rows(file.text, file.name, is_header, file.report)
    above, size = [], 0
    for row in islice(rows, ROWS_ABOVE_A_HEADER):
        above.append(row)
        size += len(row[1]) + sum(map(len, row[1]))
        if size > _ABOVE_A_HEADER_CHARACTERS or (_filled(row) > 1 and is_header(row[1])):
            break
    if not above:
        return
    header, below = _split_at_header(above, file)
    fields = _choose(tuple(header), file.options)
    width = max(index for index, cell in enumerate(header) if cell.strip()) + 1
    announced = False
    for line, cells in chain(below, rows):
        place = f"{file.name}:{line}"
        if any(BAD_BYTES in cell for cell in cells):
            file.report(file.text.bad_bytes(line))
        elif any(map(str.strip, cells[len(header) :])) or len(cells) <= max(fields.texts):
            hint = "; a cell that holds the separator needs quotes" * (len(cells) > width)
            file.report(InputError(f"{place}: the header has {width} columns and this row has {len(cells)}{hint}"))
        elif cells[1:] != header[1:] or heading(cells[0]) != heading(header[0]):  # joined files repeat it
            if len(cells) < width and not announced:
                announced = True
                announce(f"{place}: the row lacks its last cells, which are taken as empty here and below")
            name = cells[fields.id].strip() if fields.id is not None and fields.id < len(cells) else None
            yield Record.of(name, place, _BETWEEN_FIELDS.join(filter(None, (cells[at] for at in fields.texts))))


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row[1])


def _split_at_header(rows: list[Row], file: InputFile) -> tuple[list[str], list[Row]]:
    headers = [index for index, (_, cells) in enumerate(rows) if not _choose(tuple(cells), file.options).problem]
    if not headers:
        line, cells = max(rows, key=_filled)
        raise InputError(f"{file.name}:{line}: {_choose(tuple(cells), file.options).problem}")
    # A title of one word, such as "Text", may pass for a header.
    index = next((each for each in headers if _filled(rows[each]) > 1), headers[0])
    return rows[index][1], rows[index + 1 :]


def _choose(names: tuple[str, ...], options: InputOptions) -> _Fields:
    small = len(names) < 100 and sum(map(len, names)) < 2_000
    return (_remembered if small else _find_fields)(names, options)


def _find_fields(names: tuple[str, ...], options: InputOptions) -> _Fields:
    headings = [heading(name[:200]) for name in names]
    text_fields = options.text_fields or [next((name for name in _TEXT_NAMES if name in headings), "text")]
    id_field = options.id_field or next((name for name in _ID_NAMES if name in headings), None)
    found: list[int] = []
    for option, wanted in [*(("--text-field", each) for each in text_fields), ("--id-field", id_field)]:
        if wanted is None:
            return _Fields(found, None)
        if heading(wanted) not in headings:
            known = [name.strip()[:40] for name in names[:30] if name.strip()]
            listed = ", ".join(map(repr, known)) or "none"
            return _Fields(
                [], None, f"no field {wanted!r} among {listed}; name one with {option}.{did_you_mean(wanted, known)}"
            )
        if headings.count(heading(wanted)) > 1 and names.count(wanted) != 1 and option == "--text-field":
            return _Fields([], None, f"more than one field is named {wanted!r}")
        found.append(names.index(wanted) if wanted in names else headings.index(heading(wanted)))
    return _Fields(found[:-1], found[-1])


_remembered = lru_cache(maxsize=64)(_find_fields)
