"""HL7's Clinical Document Architecture: what is shown to a person, and not the coded entries that repeat it."""

import zlib
from collections.abc import Iterator
from typing import ClassVar

from exttok import limits
from exttok.errors import InputError
from exttok.formats.readers.attachments import ONLY_A_LINK, attached_records, from_base64
from exttok.formats.readers.loinc import SECTION_KINDS
from exttok.formats.readers.prose import SCRIPTS, SEAM, STRUCK, Prose, is_typed
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record

_WINDOWS = {"DF": -15, "ZL": 15, "GZ": 31}  # how zlib is told each kind of compression


def read_cda(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, "ClinicalDocument".__eq__, _Document))


class _Document(Builder):
    _BLOCKS: ClassVar = {"paragraph", "list", "item", "table", "caption", "tr", "td", "th", "renderMultiMedia"}

    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self._footnotes = Prose()  # they follow their section's text, so as not to cut a sentence
        self._shown_depth = self._footnote_depth = self._struck_depth = 0  # of the open element of each kind
        self._heading_start = 0
        self._code_name = self._hint = ""  # of a section, until it has started
        self._text: list[str] = []  # since the last tag
        self._is_linked = False
        self._is_root = True
        self._body: dict[str, str] | None = None  # the attributes of a body that is not XML
        self._body_text: list[str] = []
        self._in_body = False

    def begin(self, path: list[str], attributes: dict[str, str]) -> None:
        self._is_root = len(path) == 1

    def size(self) -> int:
        return self.prose.size() + self._footnotes.size() + sum(map(len, self._body_text + self._text))

    def _into(self) -> Prose:
        return self._footnotes if self._footnote_depth else self.prose

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        parent, name = path[-2:]
        self._end_text()
        self._in_body = (parent, name) == ("nonXMLBody", "text")
        if self._in_body:
            self._body = attributes
        elif path[-3:] == ["nonXMLBody", "text", "reference"]:
            self._is_linked = True
        elif self._struck_depth:
            return
        elif self._shown_depth:
            self._start_narrative(name, len(path), attributes)
        elif (parent, name) in (("section", "title"), ("section", "text"), ("ClinicalDocument", "title")):
            self._shown_depth, self._heading_start = len(path), self.prose.position
            if name == "text" and self._hint:  # the section has a code and no title
                self.prose.start_section(path.count("section"), self._code_name, self._hint)
        elif name == "section" or (parent, name) == ("section", "code"):
            self._code_name = attributes.get("displayName", "")
            self._hint = SECTION_KINDS.get(attributes.get("code", ""), self._code_name)

    def _start_narrative(self, name: str, depth: int, attributes: dict[str, str]) -> None:
        if attributes.get("revised") == "delete" or "strike" in attributes.get("styleCode", "").lower():
            self._struck_depth = depth
            self.file.remark(self.file.name, STRUCK)
        elif name == "br":
            self._into().break_line()
        elif name in SCRIPTS:
            self._into().enter_script(SCRIPTS[name])
        else:
            self._pass(name)
            if name == "footnote" and not self._footnote_depth:
                self._footnote_depth = depth

    def _pass(self, name: str) -> None:
        if name in self._BLOCKS:
            self._into().end_block()
        else:
            self._into().pending.append(SEAM)

    def end(self, path: list[str]) -> None:
        name, depth = path[-1], len(path)
        self._end_text()
        self._in_body = path[-3:-1] == ["nonXMLBody", "text"]
        if self._struck_depth:
            self._struck_depth *= depth != self._struck_depth
        elif depth == self._footnote_depth:
            self._footnotes.end_block()
            self._footnote_depth = 0
        elif depth == self._shown_depth:
            if path[-2:] == ["section", "title"]:
                titled = self.prose.end_heading(self._heading_start, path.count("section"), self._hint)
                self._hint = "" if titled else self._hint
            self.prose.extend(self._footnotes)
            self._shown_depth, self._footnotes = 0, Prose()
        elif self._shown_depth and name in SCRIPTS:
            self._into().leave_script()
        elif self._shown_depth:
            self._pass(name)
        elif name == "section":
            self.prose.start_section(path.count("section"))

    def text(self, text: str) -> None:
        if self._in_body:
            self._body_text.append(text)
        elif self._shown_depth and not self._struck_depth:
            self._text.append(text)

    def _end_text(self) -> None:
        """Some systems put a dictated note into the narrative as it was typed."""
        if text := "".join(self._text):
            self._text.clear()
            if is_typed(text):
                self._into().add_typed(text, keep_lines=True)
            else:
                self._into().pending.append(text)

    def records(self, place: str) -> Iterator[Record]:
        place = self.file.name if self._is_root else place
        text = "".join(self._body_text)
        if self._body is not None and text.strip():
            media_type = self._body.get("mediaType", "text/plain")
            data = from_base64(text, place) if self._body.get("representation") == "B64" else text.strip().encode()
            data = _unpacked(data, self._body["compression"], place) if "compression" in self._body else data
            yield from attached_records(self.file, place, place, media_type, data)
            return
        if self._is_linked:
            self.file.remark(place, ONLY_A_LINK)
        yield self.prose.record(None, place)


def _unpacked(data: bytes, method: str, place: str) -> bytes:
    if method not in _WINDOWS:
        raise InputError(f"{place}: the body's compression {method[:20]!r} is not read; {', '.join(_WINDOWS)} are")
    unpacker = zlib.decompressobj(_WINDOWS[method])
    try:
        data = unpacker.decompress(data, limits.DOCUMENT_CHARACTERS + 1)
    except zlib.error:
        raise InputError(f"{place}: the compressed body is damaged") from None
    if len(data) > limits.DOCUMENT_CHARACTERS:
        raise InputError(f"{place}: the body unpacks past the limit of {limits.DOCUMENT_CHARACTERS // 1_000_000} MB")
    if not unpacker.eof:
        raise InputError(f"{place}: the compressed body is cut short")
    return data
