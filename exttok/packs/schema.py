"""Checks a file against its JSON Schema, and takes out what is wrong so that the rest can be checked too."""

import json
import re
from functools import cache
from typing import Any

from jsonschema import Draft7Validator, ValidationError

from exttok.errors import Problem, did_you_mean
from exttok.files.locations import SCHEMAS
from exttok.packs.positioned import Items, Table, Text, Value

_SHAPES = {"string": "a text", "array": "a list", "object": "keys with values"}


@cache
def _validator(name: str) -> Draft7Validator:
    return Draft7Validator(json.loads((SCHEMAS / name).read_text(encoding="utf-8")))


def check_schema(document: Table, schema_name: str, problems: list[Problem]) -> None:
    faulty: list[tuple[Any, Any]] = []
    for error in _validator(schema_name).iter_errors(document):
        parent: Any = None
        value: Any = document
        for step in error.absolute_path:
            parent, value = value, value[step]
        if error.validator == "additionalProperties":
            known = _schema_of(error)["properties"]
            for key in [key for key in value if key not in known]:
                hint = did_you_mean(key, known) or f" The keys here are: {', '.join(known)}."
                problems.append(key.problem(f"unknown key '{key}'.{hint}"))
                faulty.append((value, key))
        elif error.validator == "required":
            problems += _missing_keys(error, value)
        elif "propertyNames" in error.absolute_schema_path:
            key: Any = error.instance  # type: ignore[no-redef]
            problems.append(key.problem(f"'{key}' is not {_schema_of(error)['title']}"))
        else:
            # A section with nothing under it yet is not a mistake.
            if value != "" or error.validator != "type":
                problems.append(value.problem(_describe(error, value)))
            faulty.append((parent, error.absolute_path[-1]))
    _remove(faulty)


def _schema_of(error: ValidationError) -> Any:
    return error.schema


def _missing_keys(error: ValidationError, table: Table) -> list[Problem]:
    schema = _schema_of(error)
    misspelled = [key for key in table if key not in schema["properties"]]
    return [
        table.problem(f"'{name}' is missing here")
        for name in schema["required"]
        if name not in table and not did_you_mean(name, misspelled)
    ]


def _describe(error: ValidationError, value: Value) -> str:
    schema = _schema_of(error)
    if error.validator == "type":
        allowed = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
        wanted = " or ".join(_SHAPES[name] for name in allowed if name in _SHAPES)
        found = _SHAPES["string" if isinstance(value, Text) else "array" if isinstance(value, Items) else "object"]
        quotes = "string" in allowed
        advice = " A text that starts with { or [, or holds ': ', needs quotes around it." if quotes else ""
        return f"expected {wanted}, but found {found}.{advice}"
    if error.validator == "enum":
        choices = [choice for choice in schema["enum"] if isinstance(choice, str) and choice == choice.lower()]
        return f"expected one of: {', '.join(choices)}.{did_you_mean(str(value), choices)}"
    if "title" in schema:
        return f"expected {schema['title']}"
    return re.sub(r"\s+", " ", error.message)


def _remove(faulty: list[tuple[Any, Any]]) -> None:
    seen = {(id(parent), step): (parent, step) for parent, step in faulty}
    for parent, step in sorted(seen.values(), key=lambda pair: -pair[1] if isinstance(pair[1], int) else 0):
        del parent[step]
