"""Streams XML through expat within limits. No DTD and no external entity is ever read."""

import re
from collections.abc import Callable, Iterable, Iterator
from html.entities import html5
from pyexpat import ErrorString, ExpatError, ParserCreate, errors

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import count_lines
from exttok.files.tables import too_large
from exttok.formats.readers.prose import Prose
from exttok.formats.records import InputFile, Record

_REFERENCE = re.compile(r"&([^\s&;#<]{1,200});")
_CUT_SHORT = (errors.XML_ERROR_NO_ELEMENTS, errors.XML_ERROR_UNCLOSED_TOKEN)


class Builder:
    """Makes records from the events inside one element. `path` names the open elements, outermost first."""

    streams = False  # whether it hands its text on as it goes, so that the element may be of any size

    def __init__(self, file: InputFile) -> None:
        self.file = file
        self.prose = Prose()
        self.in_cdata = False

    def begin(self, path: list[str], attributes: dict[str, str]) -> None:
        """The start of the element itself."""

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, path: list[str]) -> None:
        raise NotImplementedError

    def text(self, text: str) -> None:
        raise NotImplementedError

    def cdata_edge(self) -> None:
        self.in_cdata = not self.in_cdata

    def size(self) -> int:
        """What it holds, in characters or their worth of memory."""
        return self.prose.size()

    def records(self, place: str) -> Iterable[Record]:
        raise NotImplementedError


class XmlReader:
    """Yields the records of each outermost element whose name `is_record` accepts."""

    def __init__(
        self, file: InputFile, is_record: Callable[[str], bool], builder: Callable[[InputFile], Builder]
    ) -> None:
        self._file = file
        self._is_record = is_record
        self._new_builder = builder
        self._builder: Builder | None = None
        self._path: list[str] = []
        self._record_depth = self._record_line = self._blank_lines = 0
        self._size = self._expanded = 0  # of the markup since the last record ended, and of its entities
        self._unparsed = 0  # the characters of a tag or comment that has not ended
        self._piece = ""
        self._problem: InputError | None = None
        self._found: list[tuple[Builder, str] | InputError] = []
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
        parser.StartCdataSectionHandler = parser.EndCdataSectionHandler = self._cdata_edge

    def __iter__(self) -> Iterator[Record]:
        for records in self.steps():
            yield from records

    def steps(self) -> Iterator[Iterator[Record]]:
        """The records that end in each piece of the file."""
        started = False
        for piece in self._file.text.checked(self._file.report):
            if not started:  # expat allows nothing before the declaration
                trimmed = piece.lstrip("\ufeff \t\r\n")
                self._blank_lines += count_lines(piece[: len(piece) - len(trimmed)])
                piece, started = trimmed, bool(trimmed)
            yield self._feed(piece, False)
        if started:
            yield self._feed("", True)

    def _feed(self, piece: str, final: bool) -> Iterator[Record]:
        fatal, self._piece = None, piece
        try:
            self._count_entities()
            parsed = self._parser.CurrentByteIndex
            self._parser.Parse(piece, final)
            self._unparsed = len(piece) + self._unparsed * (parsed == self._parser.CurrentByteIndex)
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
            try:
                if isinstance(each, InputError):
                    raise each
                yield from each[0].records(each[1])
            except InputError as error:
                self._file.report(error)
        if fatal:
            raise fatal

    def _count_entities(self) -> None:
        """Before expat expands them."""
        if self._entities:
            self._expanded += sum(self._entities.get(name, 0) for name in _REFERENCE.findall(self._piece))
            if self._expanded > limits.RECORD_CHARACTERS:
                limit = limits.RECORD_CHARACTERS
                raise self._error(f"with its XML entities, the record is past the limit of {limit:,} characters")

    def _grow(self, size: int) -> None:
        builder = self._builder
        self._size += 0 if builder and builder.streams else size
        if max(self._size, builder.size() if builder else 0) > limits.DOCUMENT_CHARACTERS:
            line = self._record_line if builder else self._line()
            raise too_large(self._file.name, line, limits.DOCUMENT_CHARACTERS)
        if self._unparsed > limits.RECORD_CHARACTERS:
            raise self._error(f"a tag or comment is larger than the limit of {limits.RECORD_CHARACTERS:,} characters")

    def _cdata_edge(self) -> None:
        if self._builder:
            self._builder.cdata_edge()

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
        elif self._is_record(path[-1]):
            self._builder, self._record_depth, self._record_line = (
                self._new_builder(self._file),
                len(path),
                self._line(),
            )
            self._builder.begin(path, attributes)
            self._parser.CharacterDataHandler = self._builder.text

    def _end(self, name: str) -> None:
        if self._builder and len(self._path) > self._record_depth:
            self._builder.end(self._path)
        elif self._builder:
            self._found.append(self._problem or (self._builder, f"{self._file.name}:{self._record_line}"))
            self._builder = self._problem = self._parser.CharacterDataHandler = None
            self._size = self._expanded = 0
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
            self._spoil(self._error(f"the entity &{name}; is unknown, and a DTD is never read"))

    def _external(self, context: str | None, base: str | None, system: str | None, public: str | None) -> int:
        self._spoil(self._error(f"the external entity {system!r} is never read"))
        return 1

    def _spoil(self, problem: InputError) -> None:
        if self._builder and self._builder.streams:  # its text must stop before the gap
            raise problem
        if self._builder:
            self._problem = self._problem or problem
        else:
            self._found.append(problem)
