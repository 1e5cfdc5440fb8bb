"""Records with named fields: JSON Lines and JSON."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import count_lines
from exttok.files.tables import too_large
from exttok.formats.readers.bioc import is_bioc, json_documents, read_bioc_xml
from exttok.formats.readers.columns import BETWEEN_FIELDS, choose_columns, row_record
from exttok.formats.readers.plain import filled_lines
from exttok.formats.records import InputFile, Record

# Numbers stay as they were typed: an id may be 1.10, or too long for int().
_JSON = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)
_BETWEEN_VALUES = re.compile(r"[\s\ufeff,\[\]]*+")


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
        fields, values = choose_columns(tuple(flat), file.options), list(flat.values())
        texts = [_json_text(values[index]) for index in fields.texts]
        name = None if fields.id is None else values[fields.id]
        if fields.problem:
            file.report(InputError(f"{place}: {fields.problem}"))
        elif None in texts:
            field = list(flat)[fields.texts[texts.index(None)]]
            file.report(InputError(f"{place}: the field {field!r} is not text or a list of texts"))
        else:
            yield row_record(file, place, name if isinstance(name, str) else None, filter(None, texts))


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
        return BETWEEN_FIELDS.join(value)
    return "" if value is None else value if isinstance(value, str) else None
