"""A program that takes a PDF on standard input, and writes where its text stands on each page.

`pdfs.py` runs it, since PDFium bounds neither its memory nor its time, ends the process when memory runs out, and is
not safe across threads. It imports nothing of exttok, so that it starts quickly.
"""

import ctypes
import faulthandler
import marshal
import math
import re
import sys
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise, takewhile
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

# Lengths are in ems.
_SPACE = 0.2
_WIDEST_SPACE = 0.7  # a wider gap may part two columns
_STRIKE_HEIGHTS = 0.15, 0.45
_BOLD = re.compile(rb"(?i)bold|black|heavy|demi|-medi(?!um)|(?:cm|sf|ec)(?:ss)?bx|cmb\d|[.-]bi?(?:\+\w+)?$")
_FORCE_BOLD = 1 << 18
_LINE_END_HYPHENS = (2, 0xFFFE)  # PDFium's own marks
_ACCENTS = dict(
    zip("`´ˆ˜¯˘˙¨˚˝ˇ¸˛", "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328", strict=True)
)
_LONGEST_LINE, _LONGEST_TERM = 150, 40  # glyphs
_TYPED_ON = (raw.FPDF_ANNOT_WIDGET, raw.FPDF_ANNOT_FREETEXT)


class _Style(NamedTuple):
    size: float
    bold: bool
    angle: int  # in degrees
    font: str


class _Glyph(NamedTuple):
    """Its place is measured along its own direction of writing, and downwards."""

    text: str
    left: float
    right: float
    baseline: float
    style: _Style
    spaced: bool  # a space stands before it


def main(memory: int, seconds: int, characters: int) -> None:
    data = sys.stdin.buffer.read()
    _cap_memory(memory + len(data))
    faulthandler.dump_traceback_later(seconds, exit=True)
    try:
        document = pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        _send("locked" if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY) else "damaged")
        return
    _send(len(document))
    for number in range(len(document)):
        faulthandler.dump_traceback_later(seconds, exit=True)
        try:
            _send(_page(document, number, characters))
        except pdfium.PdfiumError:
            _send("damaged")


def _cap_memory(size: int) -> None:
    with suppress(ImportError, ValueError, OSError):  # not every system has the cap
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_AS)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (size if soft == resource.RLIM_INFINITY else min(size, soft), hard))


def _send(message: Any) -> None:
    faulthandler.cancel_dump_traceback_later()
    marshal.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()


def _page(document: Any, number: int, characters: int) -> object:
    page = document[number]
    if _has_typed_on(page) and raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_SUCCESS:
        page.close()
        page = document[number]
    try:
        text = page.get_textpage()
        if text.count_chars() > characters:
            return "crowded"
        glyphs = _with_accents(list(_glyphs(text.raw, text.count_chars())))
        rules, pictured = _drawings(page)
        struck = _struck(glyphs, rules)
        for index in struck:
            glyphs[index] = glyphs[index]._replace(text="")
        glyphs = _with_fractions(_with_roots_lowered(glyphs), rules)
        return page.get_bbox(), list(_spans(glyphs)), pictured, bool(struck)
    finally:
        page.close()


def _has_typed_on(page: Any) -> bool:
    """What is typed into a form lies above the page."""
    kinds = set()
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        kinds.add(raw.FPDFAnnot_GetSubtype(annotation))
        raw.FPDFPage_CloseAnnot(annotation)
    return not kinds.isdisjoint(_TYPED_ON)


def _glyphs(text: Any, count: int) -> Iterator[_Glyph]:
    x, y, box = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF()
    owner, style, spaced = b"", _Style(0, False, 0, ""), False
    for index in range(count):
        code = raw.FPDFText_GetUnicode(text, index)
        character = (
            "-" if code in _LINE_END_HYPHENS and raw.FPDFText_IsHyphen(text, index) else chr(min(code, 0x10FFFF))
        )
        if character in " \xa0" or (character in "\t\r\n" and not raw.FPDFText_HasUnicodeMapError(text, index)):
            spaced |= character not in "\r\n"  # PDFium ends a line at raised text too
            continue
        if owner != (owner := bytes(raw.FPDFText_GetTextObject(text, index))):
            style = _style(text, index)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetLooseCharBox(text, index, box)
        left, right, baseline = x.value, box.right, -y.value
        if style.angle:
            cos, sin = math.cos(math.radians(style.angle)), math.sin(math.radians(style.angle))
            left, baseline = x.value * cos + y.value * sin, x.value * sin - y.value * cos
            right = max(box.left * cos, box.right * cos) + max(box.top * sin, box.bottom * sin)
        if style.size and math.isfinite(left + right + baseline + style.size):
            yield _Glyph(character, left, max(left, right), baseline, style, spaced)
        spaced = False


def _style(text: Any, index: int) -> _Style:
    matrix, name, flags = raw.FS_MATRIX(), ctypes.create_string_buffer(200), ctypes.c_int()
    raw.FPDFText_GetMatrix(text, index, matrix)
    raw.FPDFText_GetFontInfo(text, index, name, len(name), flags)
    size, width = raw.FPDFText_GetFontSize(text, index), math.hypot(matrix.a, matrix.b)
    height = abs(matrix.a * matrix.d - matrix.b * matrix.c) / width if width else 0
    angle = round(math.degrees(math.atan2(matrix.b * size, matrix.a * size)) / 15) * 15 % 360 if height else 0
    size = abs(size) * height
    if size < 2:  # a bitmap font states its scale elsewhere
        size = _bitmap_size(text, index) or size
    bold = bool(_BOLD.search(name.value) or flags.value & _FORCE_BOLD)
    return _Style(round(size, 1), bold, angle, name.value.decode("latin-1").rpartition("+")[2])


def _bitmap_size(text: Any, index: int) -> float:
    box = raw.FS_RECTF()
    raw.FPDFText_GetLooseCharBox(text, index, box)
    return float(abs(box.top - box.bottom))


def _with_accents(glyphs: list[_Glyph]) -> list[_Glyph]:
    """TeX draws an accent and its letter as two glyphs, and PDFium may move the accent to the end of the line."""
    placed = set()
    for index, accent in enumerate(glyphs):
        if accent.text not in _ACCENTS:
            continue
        middle = (accent.left + accent.right) / 2
        for at in range(max(index - _LONGEST_LINE, 0), min(index + _LONGEST_LINE, len(glyphs))):
            letter = glyphs[at]
            is_under = (
                letter.left < middle < letter.right and abs(letter.baseline - accent.baseline) < letter.style.size / 2
            )
            if is_under and letter.text.isalpha() and letter.text not in _ACCENTS:
                composed = unicodedata.normalize("NFC", letter.text.replace("ı", "i") + _ACCENTS[accent.text])
                glyphs[at] = letter._replace(text=composed, spaced=accent.spaced if at == index + 1 else letter.spaced)
                placed.add(index)
                break
    return [glyph for index, glyph in enumerate(glyphs) if index not in placed]


def _drawings(page: Any) -> tuple[list[tuple[float, float, float]], bool]:
    """Each thin level line as its height and its ends; and whether a picture fills most of the page."""
    rules, area = [], 0.0
    for each in page.get_objects((raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE), max_depth=3):
        left, bottom, right, top = each.get_bounds()
        if each.type == raw.FPDF_PAGEOBJ_IMAGE:
            area += (right - left) * (top - bottom)
        elif top - bottom <= 2.5 < right - left and not each.level:
            rules.append((-(top + bottom) / 2, left, right))
    return rules, area > page.get_width() * page.get_height() / 2


def _struck(glyphs: list[_Glyph], rules: list[tuple[float, float, float]]) -> set[int]:
    """A line strikes text out if it starts and ends with it. One of a table or a graph runs further."""
    if not rules:
        return set()
    low, high = _STRIKE_HEIGHTS
    upright = sorted((glyph.baseline, index) for index, glyph in enumerate(glyphs) if not glyph.style.angle)
    struck: set[int] = set()
    for height, left, right in rules:
        near = upright[bisect_left(upright, (height + 1,)) : bisect_left(upright, (height + 8,))]
        crossed = {
            index: glyph
            for _, index in near
            if left < ((glyph := glyphs[index]).left + glyph.right) / 2 < right
            and low < (glyph.baseline - height) / glyph.style.size < high
        }
        covered = sum(glyph.right - glyph.left for glyph in crossed.values())
        if covered > 0.6 * (right - left) and any(glyph.text.isalnum() for glyph in crossed.values()):
            struck.update(crossed)
    return struck


def _with_roots_lowered(glyphs: list[_Glyph]) -> list[_Glyph]:
    """TeX hangs the sign from its bar, where it would pass for part of the line above."""
    for index, (sign, under) in enumerate(pairwise(glyphs)):
        if (
            sign.text == "√"
            and abs(under.left - sign.right) < 2
            and under.baseline - sign.baseline < 2 * sign.style.size
        ):
            glyphs[index] = sign._replace(baseline=under.baseline)
    return glyphs


def _with_fractions(glyphs: list[_Glyph], rules: list[tuple[float, float, float]]) -> list[_Glyph]:
    """Text over a bar, and then text under it, become one glyph on the line: 1/2."""
    bars = sorted(rules)
    for index in range(len(glyphs) - 1 if bars else 0, 0, -1):
        above, below = glyphs[index - 1], glyphs[index]
        if below.left < above.right and 0 < below.baseline - above.baseline < 2 * above.style.size:
            between = bars[bisect_left(bars, (above.baseline,)) : bisect_left(bars, (below.baseline,))]
            for height, left, right in between:
                if (
                    left < above.left + 1
                    and below.right < right + 1
                    and _join_fraction(glyphs, index, height, left, right)
                ):
                    break
    return glyphs


def _join_fraction(glyphs: list[_Glyph], middle: int, height: float, left: float, right: float) -> bool:
    """Both parts are centred on the bar, and one is as long. The line of a table or under a word is not so."""

    def part(indexes: range) -> list[int]:
        return sorted(takewhile(lambda at: is_inside(glyphs[at]), indexes))

    def is_inside(glyph: _Glyph) -> bool:
        return (
            left - 1 < glyph.left and glyph.right < right + 1 and abs(glyph.baseline - height) < 1.2 * glyph.style.size
        )

    before, after = range(middle - 1, -1, -1), range(middle, len(glyphs))
    over, under = part(before[:_LONGEST_TERM]), part(after[:_LONGEST_TERM])
    terms = [[glyphs[at] for at in over], [glyphs[at] for at in under]]
    if not all(term and len({round(glyph.baseline) for glyph in term}) == 1 for term in terms):
        return False
    margins = [(term[0].left - left, right - term[-1].right) for term in terms]
    if any(abs(one - other) > 1.5 for one, other in margins) or min(margins)[0] > 1.5:
        return False
    texts = ["".join(" " * glyph.spaced + glyph.text for glyph in term).strip() for term in terms]
    text = "/".join(each if re.fullmatch(r"[\w.,]+", each) else f"({each})" for each in texts)
    beside = [*glyphs[max(over[0] - 1, 0) : over[0]], *glyphs[under[-1] + 1 : under[-1] + 2]]
    on_the_line = [each for each in beside if 0 < each.baseline - height < each.style.size / 2]
    model = on_the_line[0] if on_the_line else terms[0][0]._replace(baseline=height + terms[0][0].style.size / 4)
    spaced = terms[0][0].spaced or (over[0] > 0 and glyphs[over[0] - 1].text.isdigit())
    for at in *over, *under:
        glyphs[at] = model._replace(text="", left=left, right=right, spaced=False)
    glyphs[over[0]] = glyphs[over[0]]._replace(
        text=text + " " * beside[-1].text.isdigit() if beside else text, spaced=spaced
    )
    return True


def _spans(glyphs: list[_Glyph]) -> Iterator[tuple[object, ...]]:
    """Neighbours on one line, of one size and weight, in the order in which they are drawn."""
    parts: list[tuple[str, str]] = []  # each a font and its text
    left = right = baseline = 0.0
    style = _Style(0, False, 0, "")
    for glyph in glyphs:
        gap = max(glyph.left - right, left - glyph.right) / glyph.style.size  # writing may run leftwards
        if parts and (
            glyph.style[:3] != style[:3] or abs(glyph.baseline - baseline) > style.size / 12 or gap > _WIDEST_SPACE
        ):
            yield parts, left, right, baseline, *style[:3]
            parts = []
        if not parts:
            left, right, baseline, gap = glyph.left, glyph.right, glyph.baseline, 0
        text = " " * (glyph.spaced or gap > _SPACE) + glyph.text
        if parts and glyph.style.font == style.font:
            text = parts.pop()[1] + text
        parts.append((glyph.style.font, text))
        left, right, style = min(left, glyph.left), max(right, glyph.right), glyph.style
    if parts:
        yield parts, left, right, baseline, *style[:3]


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
