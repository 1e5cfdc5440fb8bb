"""The zip of XML parts that Word and Excel save (ECMA-376, part 2), read as a stream and within limits."""

import posixpath
import zipfile
from collections.abc import Container, Iterator
from pyexpat import ExpatError, ParserCreate
from typing import BinaryIO, NoReturn
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder

from exttok import limits
from exttok.errors import InputError
from exttok.files.archives import ZIP_DAMAGE

SCRIPT_SIGNS = {"superscript": "^", "subscript": "_"}  # by the value of `vertAlign`
_CHUNK_BYTES = 1 << 16
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # holds both the formats of Office 97-2003 and a package that has a password


class Package:
    """`suffix` is that of the format, for messages. Names of elements and attributes lose their prefixes."""

    def __init__(self, file: BinaryIO, name: str, suffix: str) -> None:
        self.name = name
        self._suffix = suffix
        file.seek(0)
        if file.read(len(_COMPOUND_FILE)) == _COMPOUND_FILE:
            cause = "it is locked with a password, or in the format of Office 97-2003"
            raise InputError(f"{name}: {cause}; save a copy as {suffix} with no password")
        try:
            self._zip = zipfile.ZipFile(file)
        except ZIP_DAMAGE:
            raise self.damaged("it is cut short, or is another kind of file") from None
        self._parts = {info.filename.replace("\\", "/").lstrip("/").lower(): info for info in self._zip.infolist()}

    def damaged(self, cause: str) -> InputError:
        return InputError(f"{self.name}: not a valid {self._suffix} file, or damaged: {cause}")

    def main_part(self) -> str:
        if part := self.related_part("", "officeDocument"):
            return part
        raise self.damaged("it names no main part")

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """By id: the last word of a relation's type, and the part to which it leads. Links to outside are left out."""
        folder, base = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{base}.rels")
        return {
            each.get("Id", ""): (
                each.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.get("Target", "").replace("\\", "/"))).lstrip("/"),
            )
            for each in self.elements(listing if listing.lower() in self._parts else None, {"Relationship"})
            if each.get("TargetMode") != "External"
        }

    def related_part(self, part: str, kind: str) -> str | None:
        return next((target for each, target in self.relations(part).values() if each == kind), None)

    def chunks(self, part: str, limit: int) -> Iterator[bytes]:
        """zipfile unpacks no more than the size that the archive states, so that size can be checked first."""
        info = self._parts.get(part.lower()) or self._parts.get(unquote(part).lower())
        if info is None:
            raise self.damaged(f"its part {part} is missing")
        if info.flag_bits & 1:
            raise InputError(f"{self.name}: it is locked with a password; save a copy with no password")
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.damaged(f"its part {part} is packed in a way that the format does not allow")
        if info.file_size > limit:
            raise InputError(
                f"{self.name}: unpacked, its part {part} is larger than the limit of {limit // 10**6:,} MB"
            )
        if info.file_size > max(limits.RECORD_CHARACTERS, limits.OFFICE_PART_GROWTH * info.compress_size):
            growth = limits.OFFICE_PART_GROWTH
            raise InputError(f"{self.name}: its part {part} unpacks past the limit of {growth} times its size")
        try:
            with self._zip.open(info) as file:
                yield from iter(lambda: file.read(_CHUNK_BYTES), b"")
        except ZIP_DAMAGE:
            raise self.damaged(f"its part {part} cannot be unpacked") from None

    def elements(
        self, part: str | None, names: Container[str], limit: int | None = None, edges: Container[str] = ()
    ) -> Iterator[Element]:
        """Each outermost element that has one of the names, with all inside it. Nothing else is kept.

        Around them, an empty element such as "tr" or "/tr" marks where one that is named in `edges` starts or ends.
        """
        if part is None:
            return
        picker = _Picker(self, names, edges)
        try:
            for chunk in self.chunks(part, limit or limits.OFFICE_PART_BYTES):
                yield from picker.feed(chunk)
            yield from picker.feed(b"")
        except (ExpatError, LookupError, ValueError):  # the last two come from a declared encoding
            raise self.damaged(f"its part {part} is not valid XML") from None


class _Picker:
    def __init__(self, package: Package, names: Container[str], edges: Container[str]) -> None:
        self._package = package
        self._edges = edges
        self._names = names
        self._found: list[Element] = []
        self._tree: TreeBuilder | None = None
        self._depth = self._tree_depth = self._elements = self._bytes = 0
        self._parser = parser = ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.StartDoctypeDeclHandler = self._refuse_doctype

    def feed(self, chunk: bytes) -> list[Element]:
        """An empty chunk ends the part."""
        self._bytes += len(chunk)
        if self._bytes > limits.RECORD_CHARACTERS:
            self._refuse(f"a paragraph or row is larger than the limit of {limits.RECORD_CHARACTERS:,} characters")
        self._parser.Parse(chunk, not chunk)
        found, self._found = self._found, []
        return found

    def _refuse(self, cause: str) -> NoReturn:
        raise InputError(f"{self._package.name}: {cause}")

    def _refuse_doctype(self, *_: object) -> None:
        raise self._package.damaged("it has a DTD, which the format does not allow and which is never read")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > limits.MARKUP_DEPTH:
            self._refuse(f"elements are nested deeper than the limit of {limits.MARKUP_DEPTH}")
        name = name.rpartition(":")[2]
        if self._tree is None:
            self._bytes = 0
            if name in self._edges:
                self._found.append(Element(name))
            if name not in self._names:
                return
            self._tree, self._tree_depth, self._elements = TreeBuilder(), self._depth, 0
            self._parser.CharacterDataHandler = self._tree.data
        self._elements += 1
        if self._elements > limits.OFFICE_ELEMENTS:
            self._refuse(f"a paragraph or row has more than the limit of {limits.OFFICE_ELEMENTS:,} elements")
        self._tree.start(name, attributes and {key.rpartition(":")[2]: value for key, value in attributes.items()})

    def _end(self, name: str) -> None:
        name = name.rpartition(":")[2]
        if self._tree is not None:
            element = self._tree.end(name)
            if self._depth == self._tree_depth:
                self._found.append(element)
                self._tree = self._parser.CharacterDataHandler = None
        elif name in self._edges:
            self._found.append(Element(f"/{name}"))
        self._depth -= 1


def value_of(element: Element | None, path: str, default: str = "") -> str:
    """Most properties are a child element with the attribute `val`."""
    found = None if element is None else element.find(path)
    return default if found is None else found.get("val", default)


def is_on(switch: Element | None) -> bool:
    return switch is not None and switch.get("val") not in ("0", "false", "off")
