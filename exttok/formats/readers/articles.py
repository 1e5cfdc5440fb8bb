"""The text of PubMed records, and of articles and books in JATS."""

from collections.abc import Iterator
from typing import ClassVar

from exttok.errors import InputError
from exttok.formats.readers.citations import is_placeholder
from exttok.formats.readers.embedded import embedded_prose
from exttok.formats.readers.mathml import Formula
from exttok.formats.readers.prose import CITATION, SCRIPTS, SEAM, STRUCK, Prose
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record


def read_pubmed(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, {"MedlineCitation", "BookDocument"}.__contains__, _Pubmed))


def read_jats(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, {"article", "book", "book-part", "book-part-wrapper"}.__contains__, _Jats))


class _Article(Builder):
    """What PubMed and JATS share: raised and lowered text, and formulas."""

    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self._parts: dict[str, Prose] = {}  # what is gathered apart from the main text
        self._into: Prose | None = None  # where text goes now
        self._formula: Formula | None = None

    def size(self) -> int:
        parts = sum(each.size() for each in self._parts.values())
        return self.prose.size() + parts + (self._formula.size if self._formula else 0)

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        if self._formula:
            self._formula.start(name, attributes)
        elif name == "math":
            self._formula = Formula()
        elif name in SCRIPTS and self._into:
            self._into.enter_script(SCRIPTS[name])
        else:
            self._enter(path, attributes)

    def end(self, path: list[str]) -> None:
        if self._formula:
            if (text := self._formula.end()) is not None:
                self._formula = None
                self.text(text)
        elif path[-1] in SCRIPTS and self._into:
            self._into.leave_script()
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

    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self._field: Prose | None = None
        self._depth = 0

    def _enter(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        if name in self._FIELDS:
            # The first of each counts: later ids are those of comments and corrections.
            self._field = None if name in self._parts else self._parts.setdefault(name, Prose())
            if not name.endswith("Abstract"):
                self._into, self._depth = self._field, len(path)
        elif name == "AbstractText":
            self._into, self._depth = self._field, len(path)
            label = attributes.get("Label", "").strip()
            if self._field and label and label.upper() != "UNLABELLED":
                self._field.start_section(1, label, attributes.get("NlmCategory", ""))
        elif name == "DispFormula":
            self.text(" ")

    def _leave(self, path: list[str]) -> None:
        if len(path) == self._depth and self._into:
            text = "".join(self._into.pending)
            if "</" in text and (inner := embedded_prose(self.file, text, self.file.name)):  # a publisher escaped it
                self._into.pending[:] = [inner.text()]
            self._into.end_block()
            self._into = None

    def records(self, place: str) -> list[Record]:
        for names in (("ArticleTitle", "BookTitle", "VernacularTitle"), ("Abstract", "OtherAbstract")):
            parts = (self._parts[name] for name in names if name in self._parts)
            if part := next((each for each in parts if not is_placeholder(each.text())), None):
                self.prose.extend(part)
        return [self.prose.record(self._parts["PMID"].text() if "PMID" in self._parts else None, place)]


class _Section:
    """An open element whose title, if it has one, is a heading."""

    def __init__(self, depth: int, level: int, start: int, hint: str) -> None:
        self.depth, self.level, self.start, self.hint = depth, level, start, hint
        self.titled = False


class _Jats(_Article):
    """The title, abstracts, body, back matter, and figures' and tables' text."""

    _MAIN: ClassVar = {"front", "body", "book-meta", "book-part-meta", "book-body"}
    _KEPT: ClassVar = {
        *("title-group", "abstract", "body", "back", "floats-group", "floats-wrap", "book-title-group", "book-body"),
        *("book-back", "front-matter", "named-book-part-body", "book-app", "preface", "foreword", "front-matter-part"),
    }
    _LEFT_OUT: ClassVar = {
        *("ref-list", "sub-article", "response", "journal-meta", "alt-title", "trans-title-group", "object-id"),
        *("tex-math", "alt-text", "long-desc", "permissions", "sec-meta", "institution-id", "strike"),
        *("collection-meta", "index-term", "index", "toc", "contrib-group", "pub-history", "history", "pub-date"),
        *("book-part-id", "kwd-group", "custom-meta-group"),
    }
    _SECTIONS: ClassVar = {"sec", "abstract", "ack", "app", "app-group", "notes", "glossary", "fn-group", "bio"}
    _BLOCKS: ClassVar = {
        *_KEPT,
        *_SECTIONS,
        *("article-title", "book-title", "subtitle", "title", "label", "p", "caption", "list", "list-item", "term"),
        *("td", "th", "entry", "tr", "row", "table", "array", "def", "fig", "table-wrap", "disp-formula", "attrib"),
        *("disp-quote", "fn", "boxed-text", "preformat", "code", "verse-line", "speaker", "statement", "term-head"),
        *("supplementary-material", "def-head", "chem-struct-wrap", "question", "answer", "option", "explanation"),
        *("addr-line", "aff", "sig", "hr", "book-part", "book-part-meta"),
    }
    # Their children are fields, with no spaces between them.
    _FIELD_HOLDERS: ClassVar = {"name", "element-citation", "nlm-citation", "person-group", "date", "address"}
    _SET_APART: ClassVar = {"xref", "ext-link", "inline-graphic", "inline-formula", "private-char", "fn", "rt"}
    _RAISED_REFERENCES: ClassVar = {"bibr", "fn", "table-fn", "aff", "author-notes", "corresp"}

    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self._footnotes = self._parts["footnotes"] = Prose()  # those inside a paragraph, whose sentence they would cut
        self._footnote_depth = 0
        self._kept = 0  # how many such elements are open
        self._left_out_depth = 0
        self._sections: list[_Section] = []
        self._has_alternative = False
        self._is_jats = False

    def _enter(self, path: list[str], attributes: dict[str, str]) -> None:
        name, parent = path[-1], path[-2]
        self._is_jats |= name in self._MAIN
        if self._left_out_depth:
            return
        self._separate(name, parent, attributes)
        # Each chapter's file repeats the description of its whole book.
        if name in self._LEFT_OUT or (name == "book-meta" and parent != "book") or self._repeats(path):
            if name == "strike" and self._into:
                self.file.remark(self.file.name, STRUCK)
            elif name == "tex-math" and parent != "alternatives" and self._into:
                self.file.remark(self.file.name, "a formula that is given only in TeX is left out")
            self._left_out_depth, self._into = len(path), None
            return
        if name == "fn" and not self._footnote_depth and parent not in ("fn-group", "table-wrap-foot"):
            self._footnote_depth = len(path)
        self._pass(name, 1)
        if name == "article-id" and (kind := attributes.get("pub-id-type")) in ("pmcid", "pmc", "pmid", "doi"):
            self._into = self._parts[kind] = Prose()
        elif name in self._SECTIONS and self._into is self.prose:
            level = 1 + sum(each.titled for each in self._sections)
            self._sections.append(_Section(len(path), level, self.prose.position, attributes.get("sec-type", "")))

    def _repeats(self, path: list[str]) -> bool:
        """Of the forms in which one formula or table is given, the first that has text is read."""
        if path[-1] == "alternatives":
            self._has_alternative = False
        return path[-2] == "alternatives" and self._has_alternative

    def text(self, text: str) -> None:
        self._has_alternative |= bool(self._into and text.strip(f" \t\r\n{SEAM}"))
        super().text(text)

    def _separate(self, name: str, parent: str, attributes: dict[str, str]) -> None:
        if name == "break" or parent in self._FIELD_HOLDERS:
            self.text(" ")
        elif name == "xref" and attributes.get("ref-type", "fn") in self._RAISED_REFERENCES:
            pending = self._into.pending if self._into else []
            glued = "ref-type" in attributes and pending and pending[-1][-1:].isalnum()
            self.text(" " if glued else CITATION)  # the mark is no part of the word before it
        elif name == "private-char":  # with nothing in its place, 5 μg would be 5 g
            self.file.remark(self.file.name, "a character that is given only as a picture is read as U+FFFD")
            self.text("\ufffd")
        elif name in self._SET_APART:
            if name == "inline-graphic" and parent == "p" and self._into:
                self.file.remark(self.file.name, "a picture inside a paragraph is left out; it may stand for a sign")
            self.text(SEAM)

    def _leave(self, path: list[str]) -> None:
        name, depth = path[-1], len(path)
        if self._left_out_depth:
            if depth == self._left_out_depth:
                self._left_out_depth = 0
                self._pass("", 0)
            return
        if depth == self._footnote_depth:
            self._footnotes.end_block()
            self._footnote_depth, name = 0, ""
        if name in ("preformat", "code") and self._into:
            self._into.end_block(verbatim=True)
        self._pass(name, -1)
        if path[-1] in self._SET_APART:
            self.text(SEAM)
        section = self._sections[-1] if self._sections else None
        if section and name == "title" and depth == section.depth + 1 and not section.titled:
            section.titled = self.prose.end_heading(section.start, section.level, section.hint)
        elif section and depth == section.depth and self._sections.pop().titled:
            self.prose.start_section(section.level)

    def _pass(self, name: str, step: int) -> None:
        self._kept += step * (name in self._KEPT)
        prose = self._footnotes if self._footnote_depth else self.prose
        self._into = prose if self._kept else None
        if name in self._BLOCKS:
            prose.end_block()

    def records(self, place: str) -> list[Record]:
        if not self._is_jats:
            raise InputError(
                f"{place}: this <article> has no <front> or <body>, as JATS has; try '-i xml' or '-i html'"
            )
        ids = {kind: prose.text() for kind, prose in self._parts.items()}
        pmc = ids.get("pmcid") or ids.get("pmc")
        self.prose.extend(self._footnotes)
        return [self.prose.record(f"PMC{pmc.removeprefix('PMC')}" if pmc else ids.get("pmid") or ids.get("doi"), place)]
