"""Puts the spans of one column together as lines, and as the cells of tables. Lengths are in ems."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from exttok.formats.readers.pdf.pages import Page, Span, usual_size
from exttok.formats.readers.prose import Prose

BULLET = r"[•◦▪▫■□●○‣⁃∙·☐☑☒✓✗➢►]|[-–—*](?=\s|$)"
NUMBERING = r"\(?(?:\d{1,3}(?:\.\d{1,2})*|[a-zA-Z]|[ivxIVX]{1,5})[.)]|\[\d{1,3}\]"

_LABEL = re.compile(rf"{BULLET}|{NUMBERING}|\d{{1,2}}(?:\.\d{{1,2}})*|.*:")
_WORD = re.compile(r"[A-Z](?:[a-z]{2}|[a-z]? [a-z])")  # after the mark of a footnote, and not after a mass number
_SPACE = 0.15
_CELL_GAP = 1.1
_RAISED, _LOWERED = 0.2, 0.08
_STACKED = 1.6  # the greatest distance between the lines of a cell


@dataclass(slots=True)
class Column:
    left: float
    right: float
    justified: bool
    wrapped: bool  # its lines end where the room does
    filled: bool = False  # and not before, as they may where a typesetter evens them out


@dataclass(slots=True)
class Line:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    bold: bool
    order: int
    page: int
    column: Column
    in_table: bool
    turned: bool
    flush: bool = False  # it ends just where a neighbour does
    broken: bool = False  # it ends early within its paragraph


def rows_of(spans: Iterable[Span]) -> list[list[Span]]:
    """From the top, each from the left. Raised and lowered text is in the row of its line."""
    rows: list[list[Span]] = []
    main = None
    for span in sorted(spans, key=lambda span: span.baseline):
        if main is None or span.baseline - main.baseline > 0.55 * max(span.size, main.size):
            rows.append([])
            main = span
        elif (span.size, len(span.text)) > (main.size, len(main.text)):
            main = span
        rows[-1].append(span)
    return [sorted(row, key=lambda span: span.left) for row in rows]


def text_of(spans: list[Span]) -> str:
    if len(spans) == 1:
        return " ".join(spans[0].text.split())
    prose, main = Prose(), _main(spans)
    spans = spans[::-1] if _runs_leftwards(main.text) else _lowered_first(spans)
    sign = ""
    for before, span in zip([None, *spans], spans, strict=False):
        rise = (main.baseline - span.baseline) / main.size
        is_spaced = before and (span.text[0] == " " or gap_between(before, span) > _SPACE)
        if is_spaced or (before is spans[0] and before.size < 0.9 * span.size and _WORD.match(span.text)):
            prose.shift("")
            prose.pending.append(" ")
        text, outer = span.text.strip(), sign
        sign = "^" if rise > _RAISED else "_" if -rise > _LOWERED else ""
        if sign == "^" and text in ("◦", "∘"):  # as TeX writes degrees
            text, sign = "°", ""
        elif before and sign and outer and span.size < 0.9 * before.size and gap_between(before, span) > -_SPACE:
            sign = outer[0] + ("^" if span.baseline < before.baseline else "_")
        prose.shift(sign)
        prose.pending.append(text)
    return " ".join(prose.text().split())


def _lowered_first(spans: list[Span]) -> list[Span]:
    """Where an index stands under a power or a charge."""
    spans = spans.copy()
    for index, (upper, lower) in enumerate(pairwise(spans.copy())):
        if (
            abs(lower.left - upper.left) < 0.2 * upper.size
            and lower.baseline > upper.baseline
            and spans[index] is upper
        ):
            spans[index : index + 2] = lower, upper
    return spans


def gap_between(one: Span, other: Span) -> float:
    return max(other.left - one.right, one.left - other.right) / max(one.size, other.size)


def lines_of(spans: list[Span], page: Page, turned: bool) -> list[Line]:
    """In reading order."""
    column = Column(0, 0, False, False)
    rows = rows_of(spans)
    margin = _usual_end([row[-1].right for row in rows])
    lines = []
    for row in rows:
        cells = list(_cells(row))
        for cell in cells:
            main = _main(cell)
            place = cell[0].left, max(span.right for span in cell), main.baseline
            style = main.size, _is_bold(cell)
            lines.append(Line(text_of(cell), *place, *style, main.order, page.number, column, len(cells) > 1, turned))
    lines = _cell_by_cell(lines) if len(lines) > len(rows) else lines
    _measure(column, lines, margin, page.width)
    return lines


def has_room(line: Line, following: Line) -> bool:
    """For the first word of the next line."""
    word = following.text.partition(" ")[0]
    needed = (following.right - following.left) * (len(word) + 1) / len(following.text) + line.size
    return line.right + needed <= line.column.right


def _main(spans: list[Span]) -> Span:
    """The one that is neither raised nor lowered."""
    size = usual_size(spans)
    larger = [span for span in spans if size * 1.15 < span.size < size * 1.7]
    if larger and sum(len(span.text) for span in spans if span.size == size) < 12:
        size = usual_size(larger)
    return max((span for span in spans if span.size == size), key=lambda span: len(span.text))


def _is_bold(spans: list[Span]) -> bool:
    """A sign or a formula in a heading may not be."""
    plain = sum(len(span.text.strip()) for span in spans if not span.bold)
    return spans[0].bold and plain < 0.2 * sum(len(span.text) for span in spans)


def _runs_leftwards(text: str) -> bool:
    return not text.isascii() and sum(unicodedata.bidirectional(each) in ("R", "AL") for each in text) > len(text) / 2


def _usual_end(ends: list[float]) -> float:
    """A few lines may run over."""
    ends = sorted(ends)
    return ends[-1 - len(ends) // 8]


def _cells(row: list[Span]) -> Iterator[list[Span]]:
    start = 0
    for index, pair in enumerate(pairwise(row), 1):
        if (gap := gap_between(*pair)) > _CELL_GAP and not _runs_on(row[start:index], row[index], gap, start == 0):
            yield row[start:index]
            start = index
    yield row[start:]


def _runs_on(before: list[Span], after: Span, gap: float, is_first: bool) -> bool:
    """After the label of an item or a field, or after the wider space at a sentence's end."""
    text = "".join(span.text for span in before).strip()
    if text.endswith(":") or (gap < 3 and text[-1] in ".?!,;"):
        return True
    return is_first and gap < 4 and bool(_LABEL.fullmatch(text)) and not after.text.strip()[0].isdigit()


def _cell_by_cell(lines: list[Line]) -> list[Line]:
    """The lines of one cell are drawn one after another."""
    row_of = {line.order: place for place, line in enumerate(lines)}
    stacks: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.order):
        above = stacks[-1][-1] if stacks else None
        is_under = above and 0 < line.baseline - above.baseline < _STACKED * line.size
        if above and is_under and line.left < above.right and above.left < line.right:
            stacks[-1].append(line)
        else:
            stacks.append([line])
    return [line for stack in sorted(stacks, key=lambda stack: row_of[stack[0].order]) for line in stack]


def _measure(column: Column, lines: list[Line], margin: float, page_width: float) -> None:
    column.left, column.right = min(line.left for line in lines), margin
    long = column.left + 0.75 * (margin - column.left)
    for line, following in pairwise(lines):
        if abs(line.right - following.right) < 0.15 * line.size and line.right - line.left > 12 * line.size:
            line.flush = following.flush = True
        column.wrapped |= line.right > long and following.text[0].islower() and line.right - line.left > 9 * line.size
    reaching = [line for line in lines if line.right > long]
    column.justified = len(reaching) > 2 and sum(line.flush for line in reaching) > 0.8 * len(reaching)
    column.wrapped |= column.justified or margin > 0.8 * page_width
    running_on = [pair for pair in pairwise(lines) if pair[1].text[0].islower() and pair[0].right > long]
    column.filled = len(running_on) > 10 and sum(has_room(*pair) for pair in running_on) <= len(running_on) // 25
