"""Streams the values of a JSON file. A large BioC collection or FHIR bundle comes an item at a time."""

import json
import re
from collections.abc import Iterator
from typing import Any

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import count_lines
from exttok.files.tables import too_large
from exttok.formats.records import InputFile

# Numbers stay as they were typed: an id may be 1.10, or too long for int(). pandas writes NaN for a missing value.
JSON = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=lambda name: None, strict=False)
_BETWEEN_VALUES = re.compile(r"[\s\ufeff,\[\]]*+")
_BETWEEN_MEMBERS = re.compile(r"[\s,:]*+")
_COLLECTIONS = ("documents", "PubTator3", "entry")
_BIOC_TEXT, _BIOC_UNREAD = ("passages", "sentences"), ("annotations", "relations")
_CHARACTERS_A_VALUE = 50
_DIVIDED_CHARACTERS = 1_000_000
_LARGE = object()


def bad_json(name: str, line: int, error: Exception) -> InputError:
    if isinstance(error, json.JSONDecodeError):
        return InputError(f"{name}:{line}: not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}")
    return InputError(f"{name}:{line}: the JSON is nested deeper than Python's recursion limit")


class JsonValues:
    """The values in a series or an array, each with its line."""

    def __init__(self, file: InputFile) -> None:
        self._file = file
        self._pieces = file.text.checked(file.report)
        self._buffer, self._position, self._ended = "", 0, False
        self._line = self._record_line = 1
        self._depth = 0  # of the arrays around the values
        self._held = 0

    def __iter__(self) -> Iterator[tuple[int, Any]]:
        while self._peek(_BETWEEN_VALUES):
            self._record_line, self._held = self._line, 0
            try:
                value = self._value() if self._file.options.text_fields else self._whole("{")
                yield from self._collection() if value is _LARGE else [(self._record_line, value)]
            except RecursionError as error:
                raise bad_json(self._file.name, self._line, error) from None
        if self._depth:
            raise self._invalid("the brackets of the array do not match")

    def _collection(self) -> Iterator[tuple[int, Any]]:
        """Each item of a large object's collection, as if it were the only one; or else the object."""
        members: dict[str, Any] = {}
        is_collection = False
        for key in self._keys():
            if key in _COLLECTIONS and self._peek(_BETWEEN_MEMBERS) == "[" and "text" not in members:
                is_collection, held = True, self._held
                kind = {"resourceType": "Bundle"} if key == "entry" else {}
                for _ in self._items("]"):
                    self._record_line, self._held = self._line, held
                    yield self._record_line, {**kind, key: [self._value()]}
            else:
                members[key] = self._member(key)
        if not is_collection:
            yield self._record_line, members

    def _value(self) -> Any:
        value = self._whole("{[")
        if value is not _LARGE:
            return value
        if self._peek(_BETWEEN_MEMBERS) == "{":
            return {key: self._member(key) for key in self._keys()}
        return [self._value() for _ in self._items("]")]

    def _member(self, key: str) -> Any:
        """Most of a large BioC document is annotations, which are not kept."""
        if key not in _BIOC_TEXT + _BIOC_UNREAD or self._peek(_BETWEEN_MEMBERS) != "[":
            return self._value()
        kept = []
        for _ in self._items("]"):
            held, item = self._held, self._value()
            self._held = held
            if key in _BIOC_TEXT:
                kept.append(_without_annotations(item))
                self._hold(len(json.dumps(kept[-1], ensure_ascii=False)))
        return kept

    def _keys(self) -> Iterator[str]:
        for _ in self._items("}"):
            if not isinstance(key := self._whole(""), str):
                raise self._invalid("a key is not a string")
            yield key

    def _items(self, closer: str) -> Iterator[None]:
        self._position += 1
        while (first := self._peek(_BETWEEN_MEMBERS)) != closer:
            if not first:
                raise self._invalid("the file is cut short")
            yield
        self._position += 1

    def _whole(self, divisible: str) -> Any:
        """The next value; or `_LARGE`, if it is large and starts with one of these brackets."""
        first = self._peek(_BETWEEN_MEMBERS)
        while True:
            buffer, position = self._buffer, self._position
            try:
                value, end = JSON.raw_decode(buffer, position)
                if end < len(buffer) - 2 or self._ended or first in '{["':  # else more of a number may follow
                    self._advance(end)
                    inner = 0 if first == '"' else sum(buffer.count(mark, position, end) for mark in "{[")
                    self._hold(end - position + inner * _CHARACTERS_A_VALUE)
                    return value
            except json.JSONDecodeError as error:
                if self._ended or not (error.pos > len(buffer) - 10 or error.msg.startswith("Unterminated")):
                    line = self._line + count_lines(buffer[position : error.pos])
                    raise bad_json(self._file.name, line, error) from None
            size = len(buffer) - position
            if first in divisible and size > _DIVIDED_CHARACTERS:
                self._hold(size // 20)  # so that many large values, one inside another, are refused early
                return _LARGE
            if size > limits.DOCUMENT_CHARACTERS:
                raise too_large(self._file.name, self._record_line, limits.DOCUMENT_CHARACTERS)
            self._fill(min(2 * size, limits.DOCUMENT_CHARACTERS))  # doubling keeps the attempts linear in all

    def _peek(self, gap: re.Pattern[str]) -> str:
        """The next character after a gap, or nothing at the end of the file."""
        while True:
            passed = gap.match(self._buffer, self._position)
            assert passed
            self._depth += passed[0].count("[") - passed[0].count("]")
            self._advance(passed.end())
            if self._position < len(self._buffer) or self._ended:
                return self._buffer[self._position : self._position + 1]
            self._fill(0)

    def _advance(self, position: int) -> None:
        self._line += count_lines(self._buffer[self._position : position])
        self._position = position

    def _fill(self, size: int) -> None:
        self._buffer, self._position = self._buffer[self._position :], 0
        while len(self._buffer) <= size and not self._ended:
            self._buffer += (more := next(self._pieces, ""))
            self._ended = not more

    def _hold(self, size: int) -> None:
        self._held += max(size, _CHARACTERS_A_VALUE)
        if self._held > limits.DOCUMENT_CHARACTERS:
            raise too_large(self._file.name, self._record_line, limits.DOCUMENT_CHARACTERS)

    def _invalid(self, cause: str) -> InputError:
        return InputError(f"{self._file.name}:{self._line}: not valid JSON: {cause}")


def _without_annotations(item: Any) -> Any:
    if isinstance(item, list):
        return list(map(_without_annotations, item))
    if isinstance(item, dict):
        return {key: _without_annotations(value) for key, value in item.items() if key not in _BIOC_UNREAD}
    return item
