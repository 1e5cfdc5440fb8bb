"""Streams XML through expat within limits. No DTD and no external entity is ever read."""

import re
from collections.abc import Iterator
from html.entities import html5
from pyexpat import ErrorString, ExpatError, ParserCreate, errors

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import count_lines
from exttok.files.tables import too_large
from exttok.formats.records import InputFile, Record

_REFERENCE = re.compile(r"&([^\s&;#<]{1,200});")
_CUT_SHORT = (errors.XML_ERROR_NO_ELEMENTS, errors.XML_ERROR_UNCLOSED_TOKEN)


class Builder:
    """Makes one record from the events inside its element. `path` names the open elements, outermost first."""

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, path: list[str]) -> None:
        raise NotImplementedError

    def text(self, text: str) -> None:
        raise NotImplementedError

    def record(self, place: str) -> Record:
        raise NotImplementedError


class XmlReader:
    """Yields a record for each outermost element named in `elements`; with none, for the root."""

    def __init__(self, file: InputFile, elements: tuple[str, ...], builder: type[Builder]) -> None:
        self._file = file
        self._elements = elements
        self._builder_type = builder
        self._builder: Builder | None = None
        self._path: list[str] = []
        self._record_depth = self._record_line = self._blank_lines = 0
        self._size = 0  # of the markup since the last record ended, with its entities expanded
        self._piece = ""
        self._problem: InputError | None = None
        self._found: list[Record | InputError] = []
        self._entities: dict[str, int] = {}  # the length of each, expanded
        self._awaited: set[str] = set()
        self._parser = parser = ParserCreate("utf-8")
        parser.buffer_text = True
        parser.specified_attributes = True  # a long default would be copied for every element
        parser.UseForeignDTD(True)  # so that a name such as &alpha; is passed on, with or without a DOCTYPE
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.EntityDeclHandler, parser.SkippedEntityHandler = self._declare, self._undeclared
        parser.ExternalEntityRefHandler = self._external
        parser.EndDoctypeDeclHandler = self._count_entities

    def __iter__(self) -> Iterator[Record]:
        started = False
        for piece in self._file.text.checked(self._file.report):
            if not started:  # expat allows nothing before the declaration
                trimmed = piece.lstrip("\ufeff \t\r\n")
                self._blank_lines += count_lines(piece[: len(piece) - len(trimmed)])
                piece, started = trimmed, bool(trimmed)
            yield from self._feed(piece, False)
        if started:
            yield from self._feed("", True)

    def _feed(self, piece: str, final: bool) -> Iterator[Record]:
        fatal, self._piece = None, piece
        try:
            self._count_entities()
            self._parser.Parse(piece, final)
            self._grow(len(piece))
        except ExpatError as error:
            cause = ErrorString(error.code)
            if "amplification" in cause:
                fatal = self._error("XML entities expand past the limit of 100 times the size of the file")
            else:
                fatal = self._error(f"not valid XML: {'the file is cut short' if cause in _CUT_SHORT else cause}")
        except InputError as error:
            fatal = error
        found, self._found = self._found, []
        for each in found:
            if isinstance(each, Record):
                yield each
            else:
                self._file.report(each)
        if fatal:
            raise fatal

    def _count_entities(self) -> None:
        """Before expat expands them."""
        if self._entities:
            self._size += sum(self._entities.get(name, 0) for name in _REFERENCE.findall(self._piece))
            if self._size > limits.RECORD_CHARACTERS:
                limit = limits.RECORD_CHARACTERS
                raise self._error(f"with its XML entities, the record is past the limit of {limit:,} characters")

    def _grow(self, size: int) -> None:
        self._size += size
        if self._size > limits.RECORD_CHARACTERS:
            raise too_large(self._file.name, self._record_line if self._builder else self._line())

    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._blank_lines

    def _error(self, message: str) -> InputError:
        return InputError(f"{self._file.name}:{self._line()}: {message}")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        path = self._path
        path.append(name.rpartition(":")[2] if ":" in name else name)
        if len(path) > limits.MARKUP_DEPTH:
            raise self._error(f"elements are nested deeper than the limit of {limits.MARKUP_DEPTH}")
        if self._builder:
            self._builder.start(path, attributes)
        elif path[-1] in self._elements or not self._elements:
            self._builder, self._record_depth, self._record_line = self._builder_type(), len(path), self._line()
            self._parser.CharacterDataHandler = self._builder.text

    def _end(self, name: str) -> None:
        if self._builder and len(self._path) > self._record_depth:
            self._builder.end(self._path)
        elif self._builder:
            place = f"{self._file.name}:{self._record_line}" if self._elements else self._file.name
            try:
                self._found.append(self._problem or self._builder.record(place))
            except InputError as error:
                self._found.append(error)
            self._builder = self._problem = self._parser.CharacterDataHandler = None
            self._size = 0
        self._path.pop()

    def _declare(self, name: str, is_parameter: bool, value: str | None, *_: object) -> None:
        if value is None or is_parameter:
            return
        inner = _REFERENCE.findall(value)
        self._awaited.update(each for each in inner if each not in self._entities)
        if name in self._awaited:  # so its size is missing from another's
            raise self._error(
                f"the XML entity '{name}' is used before it is declared, which the limit on entities bars"
            )
        self._entities[name] = len(value) + sum(self._entities.get(each, 0) for each in inner)
        if self._entities[name] > limits.XML_ENTITY_CHARACTERS:
            limit = limits.XML_ENTITY_CHARACTERS
            raise self._error(f"the XML entity '{name}' expands past the limit of {limit:,} characters")

    def _undeclared(self, name: str, is_parameter: bool) -> None:
        if self._builder and f"{name};" in html5:  # the DTDs of JATS and MathML take their names from the same sets
            self._builder.text(html5[f"{name};"])
        elif self._builder:
            self._problem = self._problem or self._error(f"the entity &{name}; is unknown, and a DTD is never read")

    def _external(self, context: str | None, base: str | None, system: str | None, public: str | None) -> int:
        problem = self._error(f"the external entity {system!r} is never read")
        if self._builder:
            self._problem = self._problem or problem
        else:
            self._found.append(problem)
        return 1
