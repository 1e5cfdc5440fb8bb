"""BioC collections, in XML or JSON. Each passage keeps the offset that the file gives it."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from exttok import limits
from exttok.engine.sections import FileHeading
from exttok.errors import InputError, announce
from exttok.formats.readers.citations import is_placeholder
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record

_HOLDERS = ("passage", "sentence")
_COLLECTIONS = ("documents", "PubTator3")
_HEADING_TYPE = re.compile(r"(?:abstract_)?title_([1-9])")
# PubMed Central's names for the parts of an article. Figures and tables belong to the part in which they stand.
_PARTS = {"INTRO": "background", "METHODS": "methods", "RESULTS": "results", "DISCUSS": "discussion"}
_PARTS |= {"CONCL": "conclusions", "REF": "references"}
_FLOATING = ("FIG", "TABLE", "")
_CHARACTERS_A_PASSAGE = 200


class _Passage(NamedTuple):
    """Or one of its sentences."""

    offset: str
    text: str
    infons: dict[str, Any]


def read_bioc_xml(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, "document".__eq__, _Document))


def is_bioc(value: dict[str, Any]) -> bool:
    return "text" not in value and any(key in value for key in ("passages", *_COLLECTIONS))


def json_documents(file: InputFile, place: str, value: dict[str, Any]) -> Iterator[Record]:
    collection = next((key for key in _COLLECTIONS if key in value), None)
    for document in _objects(value, collection, place) if collection else [value]:
        try:
            if "passages" not in document:
                raise InputError(f"{place}: a BioC document has 'passages'")
            passages = [
                _Passage(str(holder.get("offset", "")), holder.get("text") or "", passage.get("infons") or {})
                for passage in _objects(document, "passages", place)
                for holder in ([passage] if passage.get("text") else _objects(passage, "sentences", place))
            ]
            if not all(isinstance(each.text, str) and isinstance(each.infons, dict) for each in passages):
                raise InputError(f"{place}: the 'text' of a BioC passage is not a string, or its 'infons' no object")
            name = document.get("id")
            record = _record(name if isinstance(name, str) else "", place, passages)
        except InputError as error:
            file.report(error)
        else:
            yield record


def _objects(value: dict[str, Any], key: str, place: str) -> list[dict[str, Any]]:
    found = value.get(key) or []
    if not isinstance(found, list) or not all(isinstance(each, dict) for each in found):
        raise InputError(f"{place}: in BioC, '{key}' is a list of objects")
    return found


class _Document(Builder):
    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self._infons: dict[str, list[str]] = {}
        self._id: list[str] = []
        self._offset: list[str] = []
        self._passages: list[tuple[list[str], list[str], dict[str, list[str]]]] = []
        self._into: list[str] | None = None
        self._depth = 0
        self._passage_has_text = False

    def size(self) -> int:
        return len(self._passages) * _CHARACTERS_A_PASSAGE

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        parent, name = path[-2:]
        if name in _HOLDERS:
            self._offset = []
            self._passage_has_text &= name == "sentence"
            self._infons = {} if name == "passage" else self._infons
        elif (parent, name) == ("passage", "infon") and attributes.get("key") in ("type", "section_type"):
            self._into, self._depth = self._infons.setdefault(attributes["key"], []), len(path)
        elif (parent, name) == ("document", "id"):
            self._into, self._depth = self._id, len(path)
        elif parent in _HOLDERS and name == "offset":
            self._into, self._depth = self._offset, len(path)
        elif parent in _HOLDERS and name == "text" and not self._passage_has_text:  # else a sentence repeats it
            self._into, self._depth = [], len(path)
            self._passages.append((self._offset, self._into, self._infons))

    def end(self, path: list[str]) -> None:
        if len(path) == self._depth:
            self._passage_has_text |= path[-2:] == ["passage", "text"] and bool(self._into)
            self._into, self._depth = None, 0

    def text(self, text: str) -> None:
        if self._into is not None:
            self._into.append(text)

    def records(self, place: str) -> list[Record]:
        passages = [
            _Passage("".join(offset), "".join(text), {key: "".join(value) for key, value in infons.items()})
            for offset, text, infons in self._passages
        ]
        return [_record("".join(self._id), place, passages)]


def _record(name: str, place: str, passages: list[_Passage]) -> Record:
    """Line breaks fill the gaps between the passages."""
    sections, end, moved = [], 0, False
    headings, part = list[FileHeading](), ""
    for typed, text, infons in passages:
        if not text or (text.startswith(("[", "-")) and is_placeholder(text)):
            continue
        if not typed.strip().isdecimal():
            raise InputError(f"{place}: the offset of a BioC passage is a whole number, not {typed[:20]!r}")
        if len(typed) > 100 or int(typed) > limits.DOCUMENT_CHARACTERS:
            raise InputError(f"{place}: an offset is past the limit of {limits.DOCUMENT_CHARACTERS:,} characters")
        moved |= int(typed) < end
        gap = int(typed) - end if int(typed) >= end else 1
        sections.append(("\n" * gap + text,))
        start, end = end + gap, end + gap + len(text)
        kind, now = str(infons.get("type", "")), str(infons.get("section_type", "")).upper()
        is_new, part = (False, part) if now in _FLOATING else (now != part, now)
        hint = _PARTS.get(part, "") if is_new else ""
        if level := _HEADING_TYPE.fullmatch(kind):
            headings.append(FileHeading(start, end, 1 if is_new else int(level[1]), hint=hint))
        elif is_new and kind == "title" and part != "TITLE":
            headings.append(FileHeading(start, end, 1, hint=hint))
        elif is_new and (hint or headings):
            headings.append(FileHeading(start, start, 1, hint=hint))
    if moved:
        announce(f"{place}: passages overlap, so the later ones get new offsets")
    return Record(name.strip() or place, place, sections, headings)
