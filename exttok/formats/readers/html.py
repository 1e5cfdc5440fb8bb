"""The text that a browser shows of an HTML page.

Python's own parser takes quadratic time over unclosed tags, and raises AssertionError at some declarations.
"""

import re
from collections.abc import Iterator
from html import unescape

from exttok import limits
from exttok.files.tables import too_large
from exttok.formats.readers.prose import SCRIPTS, Prose
from exttok.formats.records import InputFile, Record

# Once it starts to match it cannot fail, so each character is read once.
_MARKUP = re.compile(
    r"""<!--(?:-?>|.*?(?:--!?>|\Z)) | <(?:[!?]|/(?![a-z]))[^>]*+>?
    | <(/?)([a-z][^\s/>]*+) ((?:[^>=]++ | =\s*+(?:"[^"]*+"?|'[^']*+'?)?+)*+) >?""",
    re.VERBOSE | re.DOTALL | re.IGNORECASE | re.ASCII,
)
_LONG_NUMBER = re.compile(r"&#\d{10,}+;?")  # too long for a character, and perhaps for int()
_NOT_MARKUP_INSIDE = {name: re.compile(rf"</{name}[\s/>]", re.I) for name in ("script", "style", "iframe", "noscript")}
_UNSEEN = {"template", "svg", "select", "annotation", "annotation-xml"}
_BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "button", "caption", "center", "dd", "details", "dialog"),
    *("div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3", "h4", "h5", "h6"),
    *("head", "header", "hgroup", "hr", "html", "legend", "li", "main", "menu", "nav", "ol", "p", "pre", "section"),
    *("summary", "table", "tbody", "td", "textarea", "tfoot", "th", "thead", "title", "tr", "ul"),
}


def read_html(file: InputFile) -> Iterator[Record]:
    pieces, size = [], 0
    for piece in file.text.checked(file.report):
        pieces.append(piece)
        if (size := size + len(piece)) > limits.RECORD_CHARACTERS:
            raise too_large(file.name, 1)
    yield Record.of(None, file.name, _visible_text("".join(pieces)))


def _visible_text(page: str) -> str:
    prose, position, verbatim = Prose(), 0, False
    unseen: list[str] = []
    while True:
        tag = _MARKUP.search(page, position)
        text = page[position : tag.start() if tag else None]
        if text and not unseen:
            prose.pending.append(unescape(_LONG_NUMBER.sub("\ufffd", text)) if "&" in text else text)
        if not tag:
            prose.end_block(verbatim)
            return prose.text()
        position, name, closes = tag.end(), (tag[2] or "").lower(), bool(tag[1])
        opens = not closes and not tag[0].endswith("/>")
        if name in _NOT_MARKUP_INSIDE and opens:
            end = _NOT_MARKUP_INSIDE[name].search(page, position)
            position = end.start() if end else len(page)
        elif name in _UNSEEN and opens:
            unseen.append(name)
        elif unseen:
            if closes and name == unseen[-1]:
                unseen.pop()
        elif name == "br":
            prose.break_line()
        elif name in SCRIPTS:
            prose.shift(SCRIPTS[name] if opens else "")
        elif name in _BLOCKS:
            prose.end_block(verbatim)
            verbatim = opens if name == "pre" else verbatim
