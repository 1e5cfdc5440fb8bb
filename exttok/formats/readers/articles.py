"""The text of PubMed records, of JATS articles, and of XML of any other kind."""

from collections.abc import Iterator
from typing import ClassVar

from exttok.errors import InputError
from exttok.formats.readers.mathml import Formula
from exttok.formats.readers.prose import SCRIPTS, Prose, joined
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record


def read_pubmed(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, ("MedlineCitation", "BookDocument"), _Pubmed))


def read_jats(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, ("article",), _Jats))


def read_any_xml(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, (), _AnyXml))


class _Article(Builder):
    """What PubMed and JATS share: raised and lowered text, and formulas."""

    def __init__(self) -> None:
        self._into: Prose | None = None  # where text goes now
        self._formula: Formula | None = None

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        if self._formula:
            self._formula.start(name, attributes)
        elif name == "math":
            self._formula = Formula()
        elif name in SCRIPTS and self._into:
            self._into.shift(SCRIPTS[name])
        else:
            self._enter(path, attributes)

    def end(self, path: list[str]) -> None:
        if self._formula:
            if (text := self._formula.end()) is not None:
                self._formula = None
                self.text(text)
        elif path[-1] in SCRIPTS and self._into:
            self._into.shift("")
        else:
            self._leave(path)

    def text(self, text: str) -> None:
        if self._formula:
            self._formula.text(text)
        elif self._into:
            self._into.pending.append(text)

    def _enter(self, path: list[str], attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def _leave(self, path: list[str]) -> None:
        raise NotImplementedError


class _Pubmed(_Article):
    """The title and each section of the abstract. A record that lacks one may have it in another language."""

    _FIELDS: ClassVar = {"PMID", "ArticleTitle", "VernacularTitle", "BookTitle", "Abstract", "OtherAbstract"}

    def __init__(self) -> None:
        super().__init__()
        self._fields: dict[str, Prose] = {}
        self._field: Prose | None = None
        self._depth = 0

    def _enter(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        if name in self._FIELDS:
            # The first of each counts: later ids are those of comments and corrections.
            self._field = None if name in self._fields else self._fields.setdefault(name, Prose())
            if not name.endswith("Abstract"):
                self._into, self._depth = self._field, len(path)
        elif name == "AbstractText":
            self._into, self._depth = self._field, len(path)

    def _leave(self, path: list[str]) -> None:
        if len(path) == self._depth and self._into:
            self._into.end_block()
            self._into = None

    def record(self, place: str) -> Record:
        def first(*names: str) -> str:
            return next(filter(None, (self._fields[name].text() for name in names if name in self._fields)), "")

        blocks = first("ArticleTitle", "BookTitle", "VernacularTitle"), first("Abstract", "OtherAbstract")
        return Record.of(first("PMID"), place, "\n\n".join(filter(None, blocks)))


class _Jats(_Article):
    """The title, abstracts, body, back matter, and figures' and tables' text."""

    _KEPT: ClassVar = {"title-group", "abstract", "body", "back", "floats-group"}
    _LEFT_OUT: ClassVar = {
        *("ref-list", "sub-article", "response", "journal-meta", "alt-title", "trans-title-group", "object-id"),
        *("tex-math", "alt-text", "long-desc", "permissions", "sec-meta"),
        "institution-id",
    }
    _BLOCKS: ClassVar = {
        *_KEPT,
        *("ack", "app", "notes", "bio"),
        *("article-title", "subtitle", "title", "label", "p", "sec", "caption", "td", "th", "list-item", "term"),
        *("def", "fig", "table-wrap", "disp-formula", "disp-quote", "attrib", "fn", "boxed-text", "preformat"),
        *("code", "verse-line", "speaker", "statement", "supplementary-material", "term-head", "def-head"),
    }
    _RAISED_REFERENCES: ClassVar = {"bibr", "fn", "table-fn", "aff", "author-notes", "corresp"}

    def __init__(self) -> None:
        super().__init__()
        self._prose = Prose()
        self._footnotes = Prose()  # those that stand inside a paragraph, and would cut its sentence
        self._footnote_depth = 0
        self._ids: dict[str, Prose] = {}
        self._kept = self._left_out = 0  # how many such elements are open
        self._is_jats = False

    def _enter(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        self._is_jats |= name in ("front", "body")
        if name == "fn" and not self._footnote_depth and path[-2] not in ("fn-group", "table-wrap-foot"):
            self._footnote_depth = len(path)
        self._pass(name, 1)
        pending = self._into.pending if self._into else []
        if name == "article-id" and not self._left_out:
            self._into = self._ids[attributes.get("pub-id-type", "")] = Prose()
        elif name == "break":
            pending.append(" ")
        elif attributes.get("ref-type") in self._RAISED_REFERENCES and pending and pending[-1][-1:].isalnum():
            pending.append(" ")  # the mark is no part of the word before it

    def _leave(self, path: list[str]) -> None:
        if len(path) == self._footnote_depth:
            self._footnotes.end_block()
            self._footnote_depth = 0
            self._pass("", -1)
        else:
            self._pass(path[-1], -1)

    def _pass(self, name: str, step: int) -> None:
        self._kept += step * (name in self._KEPT)
        self._left_out += step * (name in self._LEFT_OUT)
        prose = self._footnotes if self._footnote_depth else self._prose
        self._into = prose if self._kept and not self._left_out else None
        if name in self._BLOCKS:
            prose.end_block()

    def record(self, place: str) -> Record:
        if not self._is_jats:
            raise InputError(
                f"{place}: this <article> has no <front> or <body>, as JATS has; try '-i xml' or '-i html'"
            )
        ids = {kind: prose.text() for kind, prose in self._ids.items()}
        pmc = ids.get("pmcid") or ids.get("pmc")
        name = f"PMC{pmc.removeprefix('PMC')}" if pmc else ids.get("pmid") or ids.get("doi")
        return Record.of(name, place, joined(self._prose, self._footnotes))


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
        elif name in SCRIPTS:
            self._prose.shift(SCRIPTS[name])
        self._pass(self._inline[-1])

    def end(self, path: list[str]) -> None:
        if path[-1].lower() in SCRIPTS:
            self._prose.shift("")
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
