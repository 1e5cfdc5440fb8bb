"""HTML and RTF that stand where plain text is expected: in a cell, a field or an element."""

import re
from html.entities import name2codepoint

from exttok.formats.readers.prose import Prose
from exttok.formats.records import AnyFile

_INLINE = "a|b|i|u|s|em|strong|sub|sup|inf|span|font|del|ins|strike|small|big|mark|code|italic|bold|math"
_LAYOUT = "p|div|br|hr|h[1-6]|ul|ol|li|dl|dt|dd|table|thead|tbody|tfoot|tr|td|th|caption|pre|blockquote|html|body"
_OTHERS = (
    "head|title|meta|link|style|script|img|col|colgroup|center|section|article|sec|abbr|label|semantics|annotation|"
    "m[inos]|mrow|mtext|mfrac|msqrt|mroot|msub|msup|msubsup|mfenced|mspace|mstyle|mover|munder|mtable|mtr|mtd"
)
_ATTRIBUTES = r"""(?:\s++[\w:-]++\s*+=\s*+(?:"[^"<]*+"|'[^'<]*+'|[^\s<>"']++))*+\s*+/?>"""
_SURELY_HTML = re.compile(rf"(?i)</(?:\w+:)?(?:{_INLINE}|{_LAYOUT})>|<br\s*/?>|<p>|\A\s*+<(?:{_LAYOUT}){_ATTRIBUTES}")
_LAID_OUT = re.compile(rf"(?i)<(?:\w+:)?(?:{_LAYOUT}){_ATTRIBUTES}")
# People type "<LOD" and "<name>" beside real tags.
_NO_TAG = re.compile(rf"(?i)<(?!/?(?:\w{{1,9}}:)?(?:{_INLINE}|{_LAYOUT}|{_OTHERS}){_ATTRIBUTES}|!--|!doctype|\?xml)")
_WHOLE_PAGE = re.compile(r"(?i)\s*+<(?:!doctype|html|\?xml|body)")
_OTHER_NAMES = re.compile(
    r"(?i)(</?)(?:(inf)>|(?:jats|ns\d):)"
)  # Scopus lowers text with <inf>; Crossref adds a prefix
_RTF = re.compile(r"\s*+\{\\rtf\d")
_ENTITY = re.compile(r"&(?:#\d{2,6}|#[xX][0-9a-fA-F]{2,5}|([A-Za-z][a-zA-Z\d]{1,7}));")


def is_all_markup(text: str) -> bool:
    return bool(_RTF.match(text)) or (text.lstrip().startswith("<") and bool(_LAID_OUT.search(text)))


def _has_entity(text: str) -> bool:
    """People write "H&P;" too."""
    return any(found[1] is None or found[1] in name2codepoint for found in _ENTITY.finditer(text))


def embedded_prose(file: AnyFile, text: str, place: str) -> Prose | None:
    """None if the text is plain."""
    if file.options.keep_markup:
        return None
    if "{\\rtf" in text and _RTF.match(text):
        from exttok.formats.readers.rtf import rtf_documents

        prose = Prose()
        for _, document in rtf_documents(file, text.encode(errors="replace").decode("latin-1"), place):
            prose.extend(document)
        return prose
    if not ("<" in text and _SURELY_HTML.search(text)) and not ("&" in text and _has_entity(text)):
        return None
    from exttok.formats.readers.html import html_prose

    if not _WHOLE_PAGE.match(text):
        text = _OTHER_NAMES.sub(lambda found: found[1] + ("sub>" if found[2] else ""), _NO_TAG.sub("&lt;", text))
        if not _LAID_OUT.search(text):
            text = f"<pre>{text}"
    return html_prose(file, text, place)
