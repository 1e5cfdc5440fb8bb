"""The text of PubMed records, of JATS articles, and of XML of any other kind."""

from collections.abc import Iterator
from typing import ClassVar

from exttok.errors import InputError
from exttok.formats.readers.prose import Prose
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record


def read_pubmed(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, ("MedlineCitation", "BookDocument"), _Pubmed))


def read_jats(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, ("article",), _Jats))


def read_any_xml(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, (), _AnyXml))


class _Pubmed(Builder):
    """The title and each section of the abstract."""

    def __init__(self) -> None:
        self._prose = Prose()
        self._id: list[str] = []
        self._book = Prose()  # the title of a whole book; a chapter has its own
        self._into: list[str] | None = None
        self._depth = 0

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        if name == "ArticleTitle" or (name == "AbstractText" and path[-2] == "Abstract"):
            self._into, self._depth = self._prose.pending, len(path)
            if name == "ArticleTitle":
                self._book = Prose()
        elif name == "BookTitle":
            self._into, self._depth = self._book.pending, len(path)
        elif name == "PMID" and not self._id:  # later ones are those of comments and corrections
            self._into, self._depth = self._id, len(path)

    def end(self, path: list[str]) -> None:
        if len(path) == self._depth:
            self._into, self._depth = None, 0
            self._prose.end_block()

    def text(self, text: str) -> None:
        if self._into is not None:
            self._into.append(text)

    def record(self, place: str) -> Record:
        text = "\n\n".join(filter(None, [self._book.text(), self._prose.text()]))
        return Record.of("".join(self._id).strip(), place, text)


class _Jats(Builder):
    """The title, abstracts, body, acknowledgements, appendices, and figures' and tables' text."""

    _KEPT: ClassVar = {"title-group", "abstract", "body", "ack", "app", "floats-group"}
    _LEFT_OUT: ClassVar = {
        *("ref-list", "sub-article", "response", "journal-meta", "alt-title", "trans-title-group", "object-id"),
        *("tex-math", "annotation", "annotation-xml", "alt-text", "long-desc", "permissions", "sec-meta"),
        "institution-id",
    }
    _BLOCKS: ClassVar = {
        *_KEPT,
        *("article-title", "subtitle", "title", "label", "p", "sec", "caption", "td", "th", "list-item", "term"),
        *("def", "fig", "table-wrap", "disp-formula", "disp-quote", "attrib", "fn", "boxed-text", "preformat"),
        *("code", "verse-line", "speaker", "statement", "supplementary-material", "term-head", "def-head"),
    }

    def __init__(self) -> None:
        self._prose = Prose()
        self._ids: dict[str, list[str]] = {}
        self._id: list[str] | None = None
        self._kept = self._left_out = 0  # how many such elements are open
        self._is_jats = False

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name, pending = path[-1], self._prose.pending
        self._is_jats |= name in ("front", "body")
        self._pass(name, 1)
        if name == "article-id" and not self._left_out:
            self._id = self._ids[attributes.get("pub-id-type", "")] = []
        elif name == "break":
            pending.append(" ")
        elif name == "xref" and attributes.get("ref-type") == "bibr" and pending and pending[-1][-1:].isalnum():
            pending.append(" ")  # a raised citation number is no part of the word before it

    def end(self, path: list[str]) -> None:
        self._id = None
        self._pass(path[-1], -1)

    def _pass(self, name: str, step: int) -> None:
        self._kept += step * (name in self._KEPT)
        self._left_out += step * (name in self._LEFT_OUT)
        if name in self._BLOCKS:
            self._prose.end_block()

    def text(self, text: str) -> None:
        if self._id is not None:
            self._id.append(text)
        elif self._kept and not self._left_out:
            self._prose.pending.append(text)

    def record(self, place: str) -> Record:
        if not self._is_jats:
            raise InputError(
                f"{place}: this <article> has no <front> or <body>, as JATS has; try '-i xml' or '-i html'"
            )
        ids = {kind: "".join(text).strip() for kind, text in self._ids.items()}
        pmc = ids.get("pmcid") or ids.get("pmc")
        name = f"PMC{pmc.removeprefix('PMC')}" if pmc else ids.get("pmid") or ids.get("doi")
        return Record.of(name, place, self._prose.text())


class _AnyXml(Builder):
    """All the text. An element is a block unless it stands amid text or has a usual name for a style."""

    _STYLES: ClassVar = {"i", "b", "u", "em", "strong", "sub", "sup", "span", "a", "hi", "italic", "bold", "emphasis"}
    _BLOCKS: ClassVar = {"p", "para", "div", "title", "head", "item", "li", "td"}

    def __init__(self) -> None:
        self._prose = Prose()
        self._inline: list[bool] = []
        self._amid_text = False

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1].lower()
        self._inline.append(name in self._STYLES or (self._amid_text and name not in self._BLOCKS))
        if name in ("br", "lb"):
            self._prose.break_line()
        self._pass(self._inline[-1])

    def end(self, path: list[str]) -> None:
        self._pass(self._inline.pop())

    def _pass(self, inline: bool) -> None:
        if not inline:
            self._prose.end_block()
            self._amid_text = False

    def text(self, text: str) -> None:
        self._prose.pending.append(text)
        self._amid_text |= not text.isspace()

    def record(self, place: str) -> Record:
        return Record.of(None, place, self._prose.text())
