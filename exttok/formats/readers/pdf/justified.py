"""Closes the wide spaces of justified lines, which would pass for gutters or for the edges of cells."""

from collections.abc import Iterator
from itertools import pairwise

from exttok.formats.readers.pdf.lines import gap_between
from exttok.formats.readers.pdf.pages import Page, Span

# Lengths are in ems.
_WIDE = 0.7
_SHORTEST_LINE = 10
_WIDEST_INDENT = 4
_WIDEST_COLUMN = 0.6  # of the page. Spaces in a longer line hardly stretch.


def without_wide_spaces(spans: list[Span], page: Page) -> list[Span]:
    """Such a line is drawn in one go, is spaced evenly, and ends where lines without wide spaces do."""
    strokes = list(_strokes(sorted(spans, key=lambda span: span.order)))
    measures: dict[int, set[int]] = {}  # the starts of the lines that end at each place
    for stroke in strokes:
        left, right = stroke[0].left, stroke[-1].right
        is_long = _SHORTEST_LINE * stroke[0].size < right - left < _WIDEST_COLUMN * page.width
        if is_long and all(gap_between(*pair) <= _WIDE for pair in pairwise(stroke)):
            for end in range(round(right) - 1, round(right) + 2):
                measures.setdefault(end, set()).add(round(left))
    mended = []
    for stroke in strokes:
        starts = measures.get(round(stroke[-1].right), ())
        fits = any(abs(stroke[0].left - start) < _WIDEST_INDENT * stroke[0].size for start in starts)
        mended += _closed(stroke) if fits and _is_spaced_evenly(stroke) else stroke
    return mended


def _strokes(spans: list[Span]) -> Iterator[list[Span]]:
    stroke: list[Span] = []
    for span in spans:
        if stroke and (abs(span.baseline - stroke[-1].baseline) > 0.75 * span.size or span.left < stroke[-1].left):
            yield stroke
            stroke = []
        stroke.append(span)
    if stroke:
        yield stroke


def _is_spaced_evenly(stroke: list[Span]) -> bool:
    """The space after a mark may be wider."""
    gaps = [gap_between(span, following) for span, following in pairwise(stroke) if span.text[-1] not in ".,;:?!)"]
    gaps = [gap for gap in gaps if gap > _WIDE]
    if any(" " in span.text.strip() for span in stroke):
        return max(gaps, default=0) < 1.5 * _WIDE and all(gap_between(*pair) < 4 for pair in pairwise(stroke))
    has_words = sum(any(map(str.isalpha, span.text)) for span in stroke) > len(stroke) / 2
    return has_words and max(gaps, default=0) <= 1.15 * min(gaps, default=0)


def _closed(stroke: list[Span]) -> list[Span]:
    closed = stroke[:1]
    for span in stroke[1:]:
        last = closed[-1]
        if gap_between(last, span) <= _WIDE:
            closed.append(span)
        elif (last.size, last.bold, last.baseline) == (span.size, span.bold, span.baseline):
            closed[-1] = last._replace(text=f"{last.text} {span.text.lstrip()}", right=span.right)
        else:
            closed.append(span._replace(text=f" {span.text.lstrip()}", left=last.right))
    return closed
