"""Records with named fields: JSON Lines and JSON."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from exttok.errors import InputError
from exttok.formats.kinds import by_suffix
from exttok.formats.readers.bioc import is_bioc, json_documents, read_bioc_xml
from exttok.formats.readers.columns import BETWEEN_FIELDS, choose_columns, row_record
from exttok.formats.readers.fhir import fhir_records, read_fhir_xml
from exttok.formats.readers.json_values import JSON, JsonValues, bad_json
from exttok.formats.readers.plain import filled_lines
from exttok.formats.records import InputFile, Record


def read_jsonl(file: InputFile) -> Iterator[Record]:
    if re.match(r"\s*(\[|\{\s*[\r\n])", file.text.head):  # an array or indented objects, under this name
        yield from read_json(file)
        return
    for number, line in filled_lines(file):
        try:
            value = JSON.decode(line.strip().strip("\ufeff\x1a") or "[]")
        except (json.JSONDecodeError, RecursionError) as error:
            file.report(bad_json(file.name, number, error))
        else:
            yield from _json_records(file, number, value)


def read_json(file: InputFile) -> Iterator[Record]:
    for number, value in JsonValues(file):
        yield from _json_records(file, number, value)


def read_bioc(file: InputFile) -> Iterator[Record]:
    return read_json(file) if file.text.head.lstrip().startswith(("{", "[")) else read_bioc_xml(file)


def read_fhir(file: InputFile) -> Iterator[Record]:
    if file.text.head.lstrip().startswith("<"):
        return read_fhir_xml(file)
    return read_jsonl(file) if by_suffix(file.name) == "jsonl" else read_json(file)


def _json_records(file: InputFile, line: int, value: Any) -> Iterator[Record]:
    place = f"{file.name}:{line}"
    if not isinstance(value, dict):
        if value != []:
            file.report(InputError(f'{place}: a record is an object, such as {{"id": "1", "text": "..."}}'))
    elif "resourceType" in value and not file.options.text_fields and not isinstance(value.get("text"), str):
        yield from fhir_records(file, place, value)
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
            if fields.notice:
                file.remark(place, fields.notice)
            yield row_record(file, place, name if isinstance(name, str) else None, filter(None, texts), exact=True)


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
