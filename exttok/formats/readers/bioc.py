"""BioC collections, in XML or JSON. Each passage keeps the offset that the file gives it."""

from collections.abc import Iterator
from typing import Any

from exttok import limits
from exttok.errors import InputError, announce
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record

_HOLDERS = ("passage", "sentence")
_COLLECTIONS = ("documents", "PubTator3")


def read_bioc_xml(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, ("document",), _Document))


def is_bioc(value: dict[str, Any]) -> bool:
    return "text" not in value and any(key in value for key in ("passages", *_COLLECTIONS))


def json_documents(file: InputFile, place: str, value: dict[str, Any]) -> Iterator[Record]:
    collection = next((key for key in _COLLECTIONS if key in value), None)
    for document in _objects(value, collection, place) if collection else [value]:
        try:
            if "passages" not in document:
                raise InputError(f"{place}: a BioC document has 'passages'")
            holders = [
                holder
                for passage in _objects(document, "passages", place)
                for holder in ([passage] if passage.get("text") else _objects(passage, "sentences", place))
            ]
            if not all(isinstance(each.get("text") or "", str) for each in holders):
                raise InputError(f"{place}: the 'text' of a BioC passage is not a string")
            passages = [(str(each.get("offset", "")), each.get("text") or "") for each in holders]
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
    def __init__(self) -> None:
        self._id: list[str] = []
        self._offset: list[str] = []
        self._passages: list[tuple[list[str], list[str]]] = []
        self._into: list[str] | None = None
        self._depth = 0
        self._passage_has_text = False

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        parent, name = path[-2:]
        if name in _HOLDERS:
            self._offset = []
            self._passage_has_text &= name == "sentence"
        elif (parent, name) == ("document", "id"):
            self._into, self._depth = self._id, len(path)
        elif parent in _HOLDERS and name == "offset":
            self._into, self._depth = self._offset, len(path)
        elif parent in _HOLDERS and name == "text" and not self._passage_has_text:  # else a sentence repeats it
            self._into, self._depth = [], len(path)
            self._passages.append((self._offset, self._into))

    def end(self, path: list[str]) -> None:
        if len(path) == self._depth:
            self._passage_has_text |= path[-2:] == ["passage", "text"] and bool(self._into)
            self._into, self._depth = None, 0

    def text(self, text: str) -> None:
        if self._into is not None:
            self._into.append(text)

    def record(self, place: str) -> Record:
        return _record("".join(self._id), place, [("".join(at), "".join(text)) for at, text in self._passages])


def _record(name: str, place: str, passages: list[tuple[str, str]]) -> Record:
    """Line breaks fill the gaps between the passages."""
    sections, end, moved = [], 0, False
    for typed, text in passages:
        if not text:
            continue
        if not typed.strip().isdecimal():
            raise InputError(f"{place}: the offset of a BioC passage is a whole number, not {typed[:20]!r}")
        if len(typed) > 100 or int(typed) > limits.RECORD_CHARACTERS:
            raise InputError(f"{place}: an offset is past the limit of {limits.RECORD_CHARACTERS:,} characters")
        moved |= int(typed) < end
        gap = int(typed) - end if int(typed) >= end else 1
        sections.append(("\n" * gap + text,))
        end += gap + len(text)
    if moved:
        announce(f"{place}: passages overlap, so the later ones get new offsets")
    return Record(name.strip() or place, place, sections)
