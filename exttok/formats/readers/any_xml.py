"""All the text of XML whose vocabulary is unknown, as a stream.

Whether an element is a block or part of a sentence shows only in the text around it, so each element is held until
its parent ends or grows large.
"""

import re
from collections.abc import Iterator
from itertools import groupby

from exttok import limits
from exttok.errors import InputError
from exttok.formats.readers.embedded import embedded_prose
from exttok.formats.readers.mathml import Formula
from exttok.formats.readers.prose import CITATION, SCRIPTS, SEAM, STRUCK, is_typed
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record

_SCRIPTS = SCRIPTS | {"superscript": "^", "subscript": "_", "super": "^", "inf": "_"}
_STYLES = {"i", "b", "u", "em", "strong", "span", "a", "hi", "italic", "bold", "emphasis", "sc", "ins", "add"}
_LOOK_ATTRIBUTES = ("rend", "rendition", "role", "style")
_SCRIPT_LOOK = re.compile(r"(?<![\w-])(sup|sub|super|superscript|subscript)(?![\w-])")
_FOOTNOTES = {"footnote", "fn", "note"}
_STRUCK = {"del", "strike", "deleted", "deltext"}
_LINE_BREAKS = {"br", "lb", "break", "line-break", "linebreak", "newline", "cr"}
_WITHIN_A_WORD = re.compile(
    r"wbr|anchor|milestone|pb|a|.*(?:mark|start|end|index).*"
)  # empty elements that take no room
_PARAGRAPHS = {"p", "para", "paragraph", "simpara", "s", "sentence", "li", "td", "th", "h1", "h2", "h3", "h4"}
_BLOCKS = (_PARAGRAPHS - {"s"}) | {"div", "entry", "cell", "row", "tr", "table", "section", "sec", "listitem", "body"}
_USUALLY_BLOCKS = {"title", "head", "heading", "header", "item", "line", "caption", "s"}
_STOPS = (".", "!", "?", ":")
_GOES_ON = re.compile(r"\s*+[,.;:!?)\]%/-]")
_HELD_CHARACTERS = 100_000
_HELD_TEXT = 1_000_000  # it may be a whole HTML page or RTF document
_CHARACTERS_AN_ELEMENT = 20


class _Typed(str):
    """The text of a CDATA section, whose line breaks are its writer's."""


class _Element:
    def __init__(self, name: str, attributes: dict[str, str]) -> None:
        look = " ".join(attributes.get(each, "") for each in _LOOK_ATTRIBUTES).lower() if attributes else ""
        script = look and _SCRIPT_LOOK.search(look)
        self.name = name
        self.script = _SCRIPTS.get(script[1] if script else name)
        self.struck = name in _STRUCK or "strike" in look or "line-through" in look
        # A style that the file defines elsewhere may raise or strike its text.
        self.is_plain_style = name in _STYLES and not (attributes and name in ("a", "span", "hi"))
        self.keeps_lines = attributes.get("xml:space") == "preserve" or name == "pre"
        self.children: list[str | _Element] = []
        self.size = _CHARACTERS_AN_ELEMENT
        self.is_block = name in _BLOCKS
        self.joins = attributes.get("break") == "no"  # TEI's line end inside a word
        self.has_text = False  # of its own
        self.is_root = False
        self.is_sentence = name in _PARAGRAPHS  # or part of one
        self.begun = False  # part of it has been written


def read_any_xml(file: InputFile) -> Iterator[Record]:
    builder = _AnyXml(file)

    def stream() -> Iterator[str]:
        for step in XmlReader(file, lambda name: True, lambda file: builder).steps():
            list(step)
            yield builder.prose.drain()
        if not builder.prose.position:
            file.remark(file.name, "read as xml, it holds no text")

    yield Record(file.name, file.name, [stream()])


class _AnyXml(Builder):
    streams = True

    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self._open = [_Element("", {})]
        self._text: list[str] = []
        self._text_size = 0
        self._formula: Formula | None = None

    def begin(self, path: list[str], attributes: dict[str, str]) -> None:
        self._open = [_Element(path[-1].lower(), attributes)]
        self._open[0].is_root = True

    def size(self) -> int:
        return self.prose.size() + self._text_size + (self._formula.size if self._formula else 0)

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if self._formula:
            self._formula.start(path[-1], attributes)
            return
        self._end_text()
        self._open.append(_Element(path[-1].lower(), attributes))
        if path[-1] == "math":
            self._formula = Formula()

    def end(self, path: list[str]) -> None:
        if self._formula:
            if (text := self._formula.end()) is None:
                return
            self._formula = None
            self.text(text)
        self._end_text()
        element = self._open.pop()
        parent = self._open[-1]
        parent.is_block |= element.is_block
        parent.children.append(element)
        self._grow(element.size)

    def text(self, text: str) -> None:
        if self._formula:
            self._formula.text(text)
            return
        self._text.append(text)
        self._text_size += len(text)
        if self._text_size > _HELD_TEXT and (cut := text.rfind("\n\n")) >= 0:
            self._text[-1] = text[: cut + 2]
            self._end_text(self.in_cdata)
            self.text(text[cut + 2 :])

    def cdata_edge(self) -> None:
        self._end_text(self.in_cdata)
        super().cdata_edge()

    def records(self, place: str) -> list[Record]:
        self._end_text()
        self._write_children(self._open[0])
        self.prose.end_block()
        return []

    def _end_text(self, typed: bool = False) -> None:
        if text := "".join(self._text):
            self._text, self._text_size = [], 0
            self._open[-1].children.append(_Typed(text) if typed else text)
            self._open[-1].has_text |= not text.isspace()
            self._grow(len(text))

    def _grow(self, size: int) -> None:
        self._open[-1].size += size
        if self._open[-1].size > _HELD_CHARACTERS and not any(each.struck for each in self._open):
            for element in self._open:
                if not element.begun:
                    self.prose.end_block()
                self._write_children(element)
                element.begun, element.is_block, element.children, element.size = True, True, [], 0
        elif self._open[-1].size > limits.RECORD_CHARACTERS:
            raise InputError(f"{self.file.name}: struck-out text is past the limit of {limits.RECORD_CHARACTERS:,}")

    def _write_children(self, parent: _Element) -> None:
        before, footnotes = "", []
        runs = [
            list(run) for _, run in groupby(parent.children, lambda each: isinstance(each, str) and each.strip() != "")
        ]
        for index, run in enumerate(runs):
            after = str(runs[index + 1][0]) if index + 1 < len(runs) else ""
            elements = [each for each in run if isinstance(each, _Element)]
            inline = bool(elements) and _is_inline(parent, run, elements, before, after)
            previous: str | _Element = before
            if inline and after[:1].isalnum() and not before.endswith(("(", "[")) and all(map(_is_a_gap, run)):
                self.prose.pending.append(" ")
            for child in run:
                if isinstance(child, str):
                    self._write_text(parent, child)
                    before = child
                elif child.name in _FOOTNOTES and child.is_block and parent.has_text and not child.begun:
                    footnotes.append(child)  # it would cut the sentence in which it stands
                    self.prose.pending.append(SEAM)
                else:
                    self._write(child, inline, previous)
                previous = child
        for footnote in footnotes:
            self._write(footnote, False, "")

    def _write_text(self, parent: _Element, text: str) -> None:
        if text.isspace():
            self.prose.pending.append(" ")
        elif inner := embedded_prose(self.file, text, self.file.name):
            self.prose.add_typed(inner.text(), keep_lines=True)
        else:
            self.prose.add_typed(text, parent.keeps_lines or isinstance(text, _Typed) or is_typed(text))

    def _write(self, element: _Element, inline: bool, previous: "str | _Element") -> None:
        prose = self.prose
        if element.struck:
            self.file.remark(self.file.name, STRUCK)
        elif element.name in _LINE_BREAKS and not element.joins:
            prose.break_line()
            self._write_children(element)
        elif element.script:
            element.is_sentence = True
            prose.enter_script(element.script)
            self._write_children(element)
            prose.leave_script()
        elif element.is_block or not inline:
            if not element.begun:
                prose.end_block()
            self._write_children(element)
            prose.end_block()
        elif element.is_plain_style:
            element.is_sentence = True
            self._write_children(element)
        else:
            neighbours = isinstance(previous, _Element) and not (previous.script or previous.name in _STYLES)
            neighbours &= element.name not in _STYLES
            apart = neighbours and not _GOES_ON.match(_edge_text(element, 0))
            prose.pending.append(" " if apart else CITATION if element.name.endswith("ref") else SEAM)
            element.is_sentence = True
            self._write_children(element)
            prose.pending.append(SEAM)


def _is_inline(parent: _Element, run: list[str | _Element], elements: list[_Element], before: str, after: str) -> bool:
    """Whether some elements, with no text between them, are part of a sentence."""
    gaps = [each for each in run if isinstance(each, str)]
    names = {each.name for each in elements}
    if not parent.has_text:
        if names & _USUALLY_BLOCKS:
            return False
        if parent.is_sentence or any(each.script or each.struck for each in elements):
            return True
        if names <= _STYLES and not parent.is_root and all(each.has_text for each in elements):
            return True
        runs_on = any(not _edge_text(each, 0)[:1].isupper() for each in elements[1:])
        return runs_on and len(gaps) >= len(elements) - 1 and set(gaps) == {" "}
    if names <= _STYLES or after.lstrip()[:1].islower() or _GOES_ON.match(after):
        return True
    led_into = before.strip() != "" and not before.rstrip().endswith(_STOPS)
    if names & _USUALLY_BLOCKS:
        return led_into and before.endswith(" ") and "\n" not in before[len(before.rstrip()) :]
    if parent.is_sentence or (led_into and after.strip()):
        return True
    if "\n" not in before[len(before.rstrip()) :] and before.strip() and not before[-1].isalnum():
        return (
            led_into or before.rstrip().endswith(":") or (len(elements) == 1 and _edge_text(elements[0], 0).isdigit())
        )
    if led_into:
        return len(elements) == 1 and not _edge_text(elements[0], 0)[:1].isupper()
    spaced = after[:1] == " " and "\n" not in after[: len(after) - len(after.lstrip())]
    return spaced and not _edge_text(elements[-1], -1).rstrip().endswith(_STOPS)


def _is_a_gap(child: str | _Element) -> bool:
    """An empty element, such as <tab/>, that keeps two words apart."""
    if isinstance(child, str) or child.children or child.joins or child.script or child.struck:
        return False
    return child.name not in _STYLES and not _WITHIN_A_WORD.fullmatch(child.name)


def _edge_text(element: _Element, side: int) -> str:
    """The first or the last text in it."""
    inner: str | _Element = element
    while isinstance(inner, _Element):
        inner = inner.children[side] if inner.children else ""
    return inner
