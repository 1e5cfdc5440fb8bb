"""A Word file (.docx): its body, and then the footnotes and endnotes to which that refers.

python-docx is not used: it drops inserted text, footnotes, text boxes and equations, and holds all in memory.
"""

from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from exttok import limits
from exttok.errors import InputError
from exttok.files.ooxml import Package, is_on
from exttok.formats.readers.prose import Prose
from exttok.formats.readers.word.runs import DELETED, Runs
from exttok.formats.readers.word.styles import Styles
from exttok.formats.records import BinaryFile, Record

_WHOLE = {"p", "trPr", "tcPr", "sdtPr", "altChunk", "Fallback", *DELETED}  # those that are looked at as a whole
_CONTAINERS = {"tr", "tc", "sdt"}  # they may be too large for that


def read_word(file: BinaryFile) -> Iterator[Record]:
    yield _Reader(file).record()


class _Reader:
    def __init__(self, file: BinaryFile) -> None:
        self._file = file
        self._package = Package(file.stream, file.name, ".docx")
        self._main = self._package.main_part()
        self._relations = self._package.relations(self._main)
        self._styles = Styles(self._package, self._main)
        self._prose = Prose()
        self._runs = Runs(self._styles, self._prose)

    def record(self) -> Record:
        self._add_blocks(self._package.elements(self._main, _WHOLE, edges=_CONTAINERS))
        if self._runs.notes:
            self._prose.start_section(1)
        for kind in "footnote", "endnote":
            for note in self._package.elements(self._package.related_part(self._main, f"{kind}s"), {kind}):
                if (kind, note.get("id")) in self._runs.notes:
                    self._add_blocks(_flattened(note), has_headings=False)
        for remark in self._runs.remarks:
            self._file.remark(self._file.name, remark)
        return self._prose.record(None, self._file.name)

    def _add_blocks(self, elements: Iterable[Element], has_headings: bool = True) -> None:
        depth, unseen_from = 0, 0  # of containers
        for element in elements:
            if element.tag.removeprefix("/") in _CONTAINERS:
                depth += -1 if element.tag.startswith("/") else 1
                unseen_from *= depth >= unseen_from
                if element.tag == "/tc":
                    self._prose.end_block()
            elif unseen_from:
                continue
            elif _hides_its_container(element):
                unseen_from = depth
            elif element.tag == "p":
                self._add_paragraph(element, has_headings)
            elif element.tag == "altChunk":
                self._add_inserted_file(element.get("id", ""))
            if self._prose.size() > limits.RECORD_CHARACTERS:
                raise InputError(
                    f"{self._file.name}: its text is past the limit of {limits.RECORD_CHARACTERS:,} characters"
                )
        self._prose.end_block()

    def _add_paragraph(self, paragraph: Element, has_headings: bool) -> None:
        properties = paragraph.find("pPr")
        style, start = self._styles.of_paragraph(properties), self._prose.position
        level = style.level * has_headings

        def end_heading() -> None:
            nonlocal level
            if self._prose.end_heading(start, level):
                level, self._runs.at_line_break = 0, self._prose.break_line

        # People start the text under a heading with Shift+Enter.
        holds_text = level and "".join(each.text or "" for each in paragraph.iter("t")).rstrip().endswith(".")
        self._runs.at_line_break = end_heading if holds_text else self._prose.break_line
        self._runs.add(paragraph, style.look._replace(hidden=True) if style.lists_contents else style.look)
        self._runs.end_paragraph()
        if any(paragraph.find(f"pPr/rPr/{change}") is not None for change in DELETED):
            return  # its end is deleted, so it is one with the next
        self._prose.end_block()
        if level:
            end_heading()
        boxes, self._runs.text_boxes = self._runs.text_boxes, []
        for box in boxes:
            self._add_blocks(_flattened(box), has_headings=False)

    def _add_inserted_file(self, relation: str) -> None:
        """Programs that make letters put HTML or RTF into the file, for Word to convert when it opens it."""
        if relation not in self._relations:
            return
        part = self._relations.pop(relation)[1]
        name = f"{self._file.name}/{part}"
        if part.lower().endswith((".mht", ".mhtml")):
            self._file.report(InputError(f"{name}: this inserted web archive is not read; save the file anew in Word"))
            return
        self._prose.end_block()
        for record in self._file.read_member(name, self._package.chunks(part, limits.OFFICE_PART_BYTES)):
            inner = Prose()
            inner.add_block(record.text())
            inner.headings = list(record.headings)
            self._prose.extend(inner)


def _hides_its_container(properties: Element) -> bool:
    """A row or a cell that is deleted, or a field that shows only its prompt."""
    mark = {"trPr": "del", "tcPr": "cellDel", "sdtPr": "showingPlcHdr"}.get(properties.tag)
    return mark is not None and is_on(properties.find(mark))


def _flattened(parent: Element) -> Iterator[Element]:
    """Its blocks, as `Package.elements` gives those of a part."""
    for element in parent:
        if element.tag in _WHOLE:
            yield element
        elif element.tag in _CONTAINERS:
            yield from (Element(element.tag), *_flattened(element), Element(f"/{element.tag}"))
        else:
            yield from _flattened(element)
