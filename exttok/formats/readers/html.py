"""The text that a browser shows of an HTML page.

Python's own parser takes quadratic time over unclosed tags, and raises AssertionError at some declarations.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from typing import NamedTuple

from exttok import limits
from exttok.files.decoding import joined_within
from exttok.files.tables import too_large
from exttok.formats.readers.mathml import Formula
from exttok.formats.readers.prose import SCRIPTS, SEAM, STRUCK, Prose, check_box
from exttok.formats.readers.symbol_fonts import signs, symbol_font
from exttok.formats.records import AnyFile, InputFile, Record

# Once it starts to match it cannot fail, so each character is read once.
_MARKUP = re.compile(
    r"""<!--(?:-?>|.*?(?:--!?>|\Z)) | <(?:[!?]|/(?![a-z]))[^>]*+>?
    | <(/?)([a-z][^\s/>]*+) ((?:[^>=]++ | =\s*+(?:"[^"]*+"?|'[^']*+'?)?+)*+) >?""",
    re.VERBOSE | re.DOTALL | re.IGNORECASE | re.ASCII,
)
_ATTRIBUTE = re.compile(r"""([^\s=/]++)(?:\s*+=\s*+(?:"([^"]*+)"?|'([^']*+)'?|(\S*+)))?""")
_CLASS_RULE = re.compile(r"([^{}]*+)\{([^{}]*+)\}?|[^{}]*+\}?")
_LONG_NUMBER = re.compile(r"&#\d{10,}+;?")  # too long for a character, and perhaps for int()
_NOT_MARKUP_INSIDE = {name: re.compile(rf"</{name}[\s/>]", re.I) for name in ("script", "style", "iframe", "noscript")}
_UNSEEN = {"template", "svg", "datalist"}
STRUCK_TAGS = {"del", "s", "strike"}
_HEADINGS = {f"h{level}": level for level in range(1, 7)}
BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "button", "caption", "center", "dd", "details", "dialog"),
    *("div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", *_HEADINGS),
    *("head", "header", "hgroup", "hr", "html", "legend", "li", "main", "menu", "nav", "ol", "p", "pre", "section"),
    *("summary", "table", "tbody", "td", "textarea", "tfoot", "th", "thead", "title", "tr", "ul"),
}
_ENDS_UNSEEN = BLOCKS - {"title"}  # a drawing or an option that is left open must not swallow the page
# The open elements that each of these ends, since HTML lets their end tags be left out.
_IMPLIED_ENDS = {"li": ("li",), "dt": ("dt", "dd"), "dd": ("dt", "dd"), "td": ("td", "th"), "th": ("td", "th")}
_HOLDERS = {"ul", "ol", "dl", "table"}
_EMPTY = {"br", "hr", "img", "input", "meta", "link", "col", "area", "base", "embed", "source", "track", "wbr"}
_SET_APART = {"a", "img", "input", "label", "object", "embed", "rt", "q", "small", "svg", "select", "iframe"}
_LONGEST_SIGN = 2  # the `alt` of a picture that stands for a character, such as μ
_DEEPEST_SCRIPT = 10
_LONGEST_STYLE = 2_000
_MOST_CLASSES = 10_000


class _Look(NamedTuple):
    """How the text in an open element is shown."""

    name: str = ""
    script: str = ""
    font: str | None = None  # one of symbols
    struck: bool = False
    verbatim: bool = False
    edge: str = ""  # what stands between it and its neighbours
    block: bool = False


def read_html(file: InputFile) -> Iterator[Record]:
    if (page := joined_within(file.text.checked(file.report), limits.DOCUMENT_CHARACTERS)) is None:
        raise too_large(file.name, 1, limits.DOCUMENT_CHARACTERS)
    yield html_prose(file, page, file.name).record(None, file.name)


def html_prose(file: AnyFile, page: str, name: str) -> Prose:
    return _Page(file, name).read(page)


class _Page:
    def __init__(self, file: AnyFile, name: str) -> None:
        self._file, self._name = file, name
        self._prose = Prose()
        self._open = [_Look()]
        self._unseen: list[str] = []
        self._classes: dict[str, str] = {}  # the style that the page gives each
        self._formula: Formula | None = None
        self._heading_start = 0

    def read(self, page: str) -> Prose:
        position = checked = 0
        while tag := _MARKUP.search(page, position):
            self._add(page[position : tag.start()])
            position, name, closes = tag.end(), (tag[2] or "").lower(), bool(tag[1])
            if name in _NOT_MARKUP_INSIDE and not closes and not tag[0].endswith("/>"):
                end = _NOT_MARKUP_INSIDE[name].search(page, position)
                start, position = position, end.start() if end else len(page)
                if name == "style":
                    self._note_classes(page[start:position])
            elif name:
                self._tag(name, closes, tag[3], tag[0].endswith("/>"))
            elif tag[0].startswith("<![CDATA[") and tag[0].endswith("]]>"):  # as XHTML has it
                self._add(tag[0][9:-3].replace("&", "&amp;"))
            if position > checked + limits.DOCUMENT_CHARACTERS // 20:
                checked = position
                self._check_size()
        self._add(page[position:])
        self._end_formula()
        self._close_down_to(1)
        self._check_size()
        return self._prose

    def _check_size(self) -> None:
        if self._prose.size() + (self._formula.size if self._formula else 0) > limits.DOCUMENT_CHARACTERS:
            raise too_large(self._name, 1, limits.DOCUMENT_CHARACTERS)

    def _note_classes(self, sheet: str) -> None:
        """Only rules for a plain class count. Word processors raise and strike text by those."""
        for rule in _CLASS_RULE.finditer(sheet.replace("<!--", "")):
            for selector in (rule[1] or "").split(","):
                plain = re.fullmatch(r"\w*+\.([\w-]++)", selector.strip())
                if plain and len(self._classes) < _MOST_CLASSES:
                    self._classes[plain[1]] = f"{self._classes.get(plain[1], '')};{rule[2]}"[-_LONGEST_STYLE:]

    def _add(self, text: str) -> None:
        if not text or self._unseen:
            return
        text, look = unescape(_LONG_NUMBER.sub("\ufffd", text)) if "&" in text else text, self._open[-1]
        if self._formula:
            self._formula.text(text)
        elif look.struck:
            self._file.remark(self._name, STRUCK)
            self._prose.pending.append(" " if text[0].isspace() or text[-1].isspace() else "")
        else:
            self._prose.shift(look.script)
            self._prose.pending.append(signs(text, look.font) if look.font else text)

    def _tag(self, name: str, closes: bool, attributes: str, empty: bool) -> None:
        local = name.rpartition(":")[2]
        if self._formula and name in BLOCKS:
            self._end_formula()
        if self._unseen[:1] in (["svg"], ["option"]) and name in _ENDS_UNSEEN and "foreignobject" not in self._unseen:
            self._unseen.clear()
        if name == "option" or (name == "select" and closes):
            self._choose(name == "option" and not closes and "selected" not in _attributes(attributes))
        elif (name in _UNSEEN or name == "foreignobject") and not closes and not empty:
            self._unseen.append(name)
        elif self._unseen:
            if closes and name == self._unseen[-1]:
                self._unseen.pop()
                self._prose.pending.append(SEAM)
        elif self._formula:
            if not closes and self._formula.depth < limits.MARKUP_DEPTH:
                self._formula.start(local, _attributes(attributes))
            if local == "math" or ((closes or empty) and self._formula.depth == 1):
                self._end_formula()
            elif closes or empty:
                self._formula.end()
        elif local == "math" and not closes and not empty:
            self._formula = Formula()
        elif name == "br":
            self._prose.break_line()
        elif closes:
            self._close(name)
        else:
            self._start(name, _attributes(attributes), empty or name in _EMPTY)

    def _choose(self, is_passed_over: bool) -> None:
        """A list in a form shows only the option that is selected."""
        if self._unseen in ([], ["option"]):
            self._unseen = ["option"] * is_passed_over
            self._prose.pending.append(" ")

    def _end_formula(self) -> None:
        while self._formula:
            if (text := self._formula.end()) is not None:
                self._formula = None
                self._add(text.replace("&", "&amp;"))

    def _start(self, name: str, attributes: dict[str, str], empty: bool) -> None:
        if name in BLOCKS:
            self._close_implied(_IMPLIED_ENDS.get(name) or (("tr",) if name == "tr" else ("p",)))
        look = self._look(name, attributes)
        self._pass(look, self._open[-1].verbatim)
        if name in _HEADINGS:
            self._heading_start = self._prose.position
        if name == "img" and 0 < len(sign := attributes.get("alt", "").strip()) <= _LONGEST_SIGN:
            self._add(sign.replace("&", "&amp;") + SEAM)
        elif name == "input" and (shown := _shown_value(attributes)):
            self._add(f" {shown.replace('&', '&amp;')} ")
        if not empty:
            if len(self._open) > limits.MARKUP_DEPTH:  # old pages leave any number of <font> tags open
                del self._open[1]
            self._open.append(look)

    def _look(self, name: str, attributes: dict[str, str]) -> _Look:
        rules = [self._classes.get(each, "") for each in attributes.get("class", "").split()[:20]]
        hidden = "display: none" if "hidden" in attributes else ""
        declarations = ";".join([*rules, attributes.get("style", ""), hidden])[-_LONGEST_STYLE:]
        return _styled(self._open[-1], name[:100], declarations, attributes.get("face", ""))

    def _pass(self, look: _Look, verbatim: bool) -> None:
        if look.block:
            self._prose.end_block(verbatim)
        elif look.edge:
            self._prose.pending.append(look.edge)

    def _close_implied(self, names: tuple[str, ...]) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].name in names:
                self._close_down_to(depth)
                return
            if self._open[depth].name in (BLOCKS if names == ("p",) else _HOLDERS):
                return

    def _close(self, name: str) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].name == name or (name in _HEADINGS and self._open[depth].name in _HEADINGS):
                self._close_down_to(depth)
                return
        if name in BLOCKS:
            self._prose.end_block(self._open[-1].verbatim)

    def _close_down_to(self, depth: int) -> None:
        while len(self._open) > depth:
            look = self._open.pop()
            if look.name in _HEADINGS:
                self._prose.end_heading(self._heading_start, _HEADINGS[look.name])
                self._heading_start = self._prose.position
            self._pass(look, look.verbatim)


@lru_cache(maxsize=1_000)
def _styled(parent: _Look, name: str, declarations: str, face: str) -> _Look:
    declared = (each.partition(":") for each in declarations.lower().split(";"))
    style = {key.strip(): value.strip().removesuffix("!important").strip() for key, _, value in declared}
    face, display = style.get("font-family") or face, style.get("display", "")
    decoration = style.get("text-decoration", "") + style.get("text-decoration-line", "")
    script = SCRIPTS.get(name) or {"super": "^", "sub": "_"}.get(style.get("vertical-align", ""), "")
    return _Look(
        name,
        (parent.script + script)[-_DEEPEST_SCRIPT:],
        symbol_font(face.partition(",")[0].strip("\"' ")) if face else parent.font,
        parent.struck or name in STRUCK_TAGS or "line-through" in decoration,
        parent.verbatim or name in ("pre", "textarea") or style.get("white-space", "").startswith("pre"),
        SEAM if name in _SET_APART or display not in ("", "inline") or "float" in style else "",
        name in BLOCKS or display in ("block", "list-item", "table-cell", "table-row", "flex", "grid"),
    )


def _shown_value(attributes: dict[str, str]) -> str:
    """Of a field in a form. Without its box, "☐ Smoker" would say the opposite."""
    kind = attributes.get("type", "text").lower()
    if kind in ("checkbox", "radio"):
        return check_box("checked" in attributes)
    return attributes.get("value", "") if kind in ("text", "number", "date", "time", "email", "tel") else ""


def _attributes(text: str) -> dict[str, str]:
    if not text:
        return {}
    return {
        found[1].lower(): unescape(_LONG_NUMBER.sub("", (found[2] or found[3] or found[4] or "")[:_LONGEST_STYLE]))
        for found, _ in zip(_ATTRIBUTE.finditer(text), range(50), strict=False)
    }
