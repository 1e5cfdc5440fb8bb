"""The pages of a PDF, with the text of each span spelled as it is meant."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from exttok import limits
from exttok.errors import InputError, announce
from exttok.files.pdfs import DrawnPage, drawn_pages
from exttok.formats.readers.prose import STRUCK
from exttok.formats.readers.symbol_fonts import symbol_font, without_private_codes
from exttok.formats.records import BinaryFile

_LIGATURES: dict[int, str | int] = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
# TeX's bitmap fonts have no names, and only their own codes.
_TEX_CODES: dict[int, str | int] = {
    **dict(zip([*range(0x0B, 0x10), *range(0x1B, 0x20)], ["ff", "fi", "fl", "ffi", "ffl"] * 2, strict=True)),
    **str.maketrans("\x10\x11\x12\x13\x14\x15\x16\x88", "“”„«»–—•"),
}
_NEGATED = re.compile("(?<![=<>∈≡∼≈≤≥⊂])\u0338 ?([=<>∈≡∼≈≤≥⊂])")  # TeX draws the stroke before its sign
_UNKNOWN = re.compile("[\0-\x1f\x7f-\x9f\ue000-\uf8ff\ufffe\uffff]")


class Span(NamedTuple):
    """Text on one line, of one size and weight. Places are in points, from the left and from the top."""

    text: str  # it starts with a space if one is drawn before it
    left: float
    right: float
    baseline: float
    size: float
    bold: bool
    order: int  # in which it is drawn


@dataclass
class Page:
    """It is turned so that most of its text is upright."""

    number: int
    width: float
    height: float
    spans: list[Span]
    turned: list[list[Span]]  # the text in each other direction
    pictured: bool

    def characters(self) -> int:
        return sum(len(span.text) for spans in (self.spans, *self.turned) for span in spans)


def usual_size(spans: Iterable[Span]) -> float:
    sizes: Counter[float] = Counter()
    for span in spans:
        sizes[span.size] += len(span.text)
    return max(sizes, key=sizes.__getitem__)


def read_pages(file: BinaryFile) -> list[Page]:
    pages, unknown = [], Counter[int]()
    characters = spans = 0
    has_struck_text = False
    for drawn in drawn_pages(file.stream, file.name, file.report):
        pages.append(page := _upright(drawn))
        characters, spans = characters + page.characters(), spans + len(drawn.spans)
        if characters > limits.RECORD_CHARACTERS or spans > limits.PDF_SPANS:
            bounds = f"{limits.RECORD_CHARACTERS:,} characters or {limits.PDF_SPANS:,} lines and cells"
            raise InputError(f"{file.name}: it has more than the limit of {bounds}")
        unknown += Counter({page.number: sum(span.text.count("\ufffd") for span in page.spans)})
        has_struck_text |= drawn.has_struck_text
    if unknown.total() > characters / 4:
        raise InputError(f"{file.name}: its fonts do not say which letters they show; run text recognition (OCR) on it")
    if unknown:
        count = f"{unknown.total():,} in all, first on page {min(unknown)}"
        announce(f"{file.name}: where a font does not say which character it shows, U+FFFD is read ({count})")
    if has_struck_text:
        file.remark(file.name, STRUCK)
    return pages


def _upright(drawn: DrawnPage) -> Page:
    directions: dict[int, list[Span]] = {}
    boxes: dict[int, tuple[float, float, float, float]] = {}
    for order, (parts, left, right, baseline, size, bold, angle) in enumerate(drawn.spans):
        x, y, *_ = boxes.get(angle) or boxes.setdefault(angle, _turned_box(drawn.box, angle))
        text = "".join(_spelled(text, font) for font, text in parts)
        if "\u0338" in text:
            text = _NEGATED.sub(lambda found: unicodedata.normalize("NFC", f"{found[1]}\u0338"), text)
        if text.strip():
            directions.setdefault(angle, []).append(Span(text, left - x, right - x, baseline - y, size, bold, order))
    angle = max(directions, key=lambda each: sum(len(span.text) for span in directions[each]), default=0)
    spans = _with_initials_lowered(directions.pop(angle, []))
    return Page(drawn.number, *_turned_box(drawn.box, angle)[2:], spans, list(directions.values()), drawn.pictured)


def _turned_box(box: tuple[float, float, float, float], angle: int) -> tuple[float, float, float, float]:
    """The page's left, top, width and height, to one who reads in this direction."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    xs, ys = zip(*[(x * cos + y * sin, x * sin - y * cos) for x in box[::2] for y in box[1::2]], strict=True)
    return min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)


def _spelled(text: str, font_name: str) -> str:
    if text.isascii() and text.isprintable():
        return text
    if font := symbol_font(re.split("[-,]", font_name)[0]):
        text = without_private_codes(text, font)
    text = text.translate(_LIGATURES if font_name else _LIGATURES | _TEX_CODES)
    return _UNKNOWN.sub("\ufffd", text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _with_initials_lowered(spans: list[Span]) -> list[Span]:
    """A large first letter, several lines deep, belongs to the first of them."""
    for index, (letter, rest) in enumerate(pairwise(spans.copy())):
        is_large = len(letter.text.strip()) == 1 and letter.text.isupper() and letter.size > 1.8 * rest.size
        if (
            is_large
            and abs(rest.left - letter.right) < rest.size
            and 0 <= letter.baseline - rest.baseline < letter.size
        ):
            spans[index] = rest._replace(text=letter.text, left=letter.left, right=rest.left, order=letter.order)
            spans[index + 1] = rest._replace(text=rest.text.lstrip())
    return spans
