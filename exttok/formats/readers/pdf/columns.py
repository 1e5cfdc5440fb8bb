"""The order in which a page is read. It is cut at its longest gutter, and then each part in the same way."""

from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from statistics import median_high
from typing import NamedTuple

from exttok.formats.readers.pdf.lines import gap_between, rows_of
from exttok.formats.readers.pdf.pages import Span, usual_size

# Lengths are in ems.
_NARROWEST_COLUMN = 8
_NARROWEST_GUTTER = 0.7
_OVERRUN = 4  # of a line that did not fit its column
_OVERPRINT = 0.7
_EDGES_TRIED = 12
_DEEPEST_CUT = 12


class _Cut(NamedTuple):
    above: list[Span]
    left: list[Span]
    right: list[Span]
    below: list[Span]


def reading_order(spans: list[Span], depth: int = 0) -> Iterator[list[Span]]:
    """Each part that has no columns of its own."""
    if not spans:
        return
    em, rows = usual_size(spans), rows_of(spans)
    cuts = (cut for edge in _edges(spans, em) for cut in _cuts(spans, rows, edge, em)) if depth < _DEEPEST_CUT else ()
    best = max(cuts, key=_merit, default=None)
    if best is None:
        yield spans
    for part in best or ():
        yield from reading_order(part, depth + 1)


def _merit(cut: _Cut) -> tuple[int, float]:
    gutter = min(span.left for span in cut.right) - median_high(span.right for span in cut.left)
    return len(cut.left) + len(cut.right), gutter


def _edges(spans: list[Span], em: float) -> set[float]:
    """Where a column may start: where much text does, or where the last line or two of an article stand."""
    first = min(span.left for span in spans) + _NARROWEST_COLUMN * em
    widths: Counter[float] = Counter()
    for span in spans:
        if span.left > first:
            widths[span.left // 1] += round(span.right - span.left)
    return {*dict(widths.most_common(_EDGES_TRIED)), *sorted(widths)[-1:]}


def _cuts(spans: list[Span], rows: list[list[Span]], edge: float, em: float) -> Iterator[_Cut]:
    """One for each stretch in which no text crosses the gutter before this edge."""
    gutter = edge - em / 2
    at_edge = sorted(span.baseline for span in spans if gutter <= span.left < edge + 2 * em)

    def crosses(span: Span) -> bool:
        if not span.left < gutter < span.right:
            return False
        if len(at_edge) <= 10:
            return True
        if span.right >= edge + _OVERRUN * em:  # it runs over only if it is printed on a line of the next column
            return bisect(at_edge, span.baseline - _OVERPRINT * em) == bisect(at_edge, span.baseline + _OVERPRINT * em)
        return not (len(at_edge) > 3 * crossing and at_edge[0] <= span.baseline <= at_edge[-1])

    crossing = sum(span.left < gutter < span.right < edge + _OVERRUN * em for span in spans)
    start = 0
    for is_crossed, group in groupby(rows, key=lambda row: any(map(crosses, row)) or _flows_across(row, gutter)):
        stop = start + len(list(group))
        if not is_crossed:
            first, end = _without_strays(rows, start, stop, gutter, em)
            inside = _joined(rows[first:end])
            left, right = (
                [each for each in inside if each.left < gutter],
                [each for each in inside if each.left >= gutter],
            )
            if left and right and _are_columns(left, right, em):
                yield _Cut(_joined(rows[:first]), left, right, _joined(rows[end:]))
        start = stop


def _flows_across(row: list[Span], gutter: float) -> bool:
    """A line may change its type just there."""
    return any(
        one.left < gutter <= other.left and other.order == one.order + 1 and gap_between(one, other) < _NARROWEST_GUTTER
        for one, other in pairwise(row)
    )


def _joined(rows: list[list[Span]]) -> list[Span]:
    return [span for row in rows for span in row]


def _turns(spans: list[Span], gutter: float) -> list[list[Span]]:
    """What is drawn on one side of the gutter before anything more is drawn on the other."""
    drawn = sorted(spans, key=lambda span: span.order)
    return [list(turn) for _, turn in groupby(drawn, lambda span: span.left < gutter)]


def _without_strays(rows: list[list[Span]], start: int, stop: int, gutter: float, em: float) -> tuple[int, int]:
    """A wide table or a short heading may not touch the gutter. But it is drawn before both columns, or after them."""
    turns = _turns(_joined(rows[start:stop]), gutter)
    pairs = [(left, right) for left, right in pairwise(turns) if left[0].left < gutter]
    left, right = max(pairs, key=lambda pair: _characters(pair[0] + pair[1]), default=([], []))
    if len(turns) < 3 or len(rows_of(left)) < 4 or not (_is_prose(left, em) and _is_prose(right, em)):
        return start, stop
    own = {*left, *right}
    top, bottom = min(span.baseline for span in right), max(span.baseline for span in own)
    strays = [index for index in range(start, stop) if not own.issuperset(rows[index])]
    if stop < len(rows):  # else they are footnotes
        stop = min((index for index in strays if rows[index][0].baseline > bottom + em / 2), default=stop)
    return max((index + 1 for index in strays if rows[index][0].baseline < top - em / 2), default=start), stop


def _characters(spans: list[Span]) -> int:
    return sum(len(span.text) for span in spans)


def _are_columns(left: list[Span], right: list[Span], em: float) -> bool:
    """And not the cells of a table, labels with their values, or spaces that happen to stand under one another."""
    if len({round(span.baseline) for span in left}) < 2 or not (_is_prose(left, em) or _is_prose(right, em)):
        return False
    if _width(left) < _NARROWEST_COLUMN * em:
        return False
    turns = _turns(left + right, min(span.left for span in right))
    if _width(right) < _NARROWEST_COLUMN * em:  # the last words of an article
        return len(turns) == 2 and len(right) < 3 and right[0].text.strip()[0].isalpha()
    if len(turns) <= 3 or sum(sorted(map(_characters, turns))[-2:]) > 0.8 * _characters(left + right):
        return True
    is_tall = len(rows_of(left)) > 2
    return is_tall and not _is_drawn_by_cells(turns, em) and _runs_on(left) and (len(right) < 4 or _runs_on(right))


def _width(spans: list[Span]) -> float:
    return max(span.right for span in spans) - min(span.left for span in spans)


def _is_prose(spans: list[Span], em: float) -> bool:
    in_long_spans = _characters([span for span in spans if span.right - span.left > _NARROWEST_COLUMN * em])
    return in_long_spans > 0.35 * _characters(spans)


def _runs_on(spans: list[Span]) -> bool:
    """In running text many lines start with a small letter."""
    starts = [row[0].text.lstrip()[0] for row in rows_of(spans)]
    return sum(start.isalpha() and not start.isupper() for start in starts) >= max(1, len(starts) / 4)


def _is_drawn_by_cells(turns: list[list[Span]], em: float) -> bool:
    """The two sides take turns down the page, and some turns are of several lines."""
    tops = [turn[0].baseline for turn in turns]
    goes_down = all(lower > upper - 2 * em for upper, lower in pairwise(tops))
    side_by_side = sum(abs(upper - lower) < em / 2 for upper, lower in pairwise(tops))
    tall = sum(turn[-1].baseline - turn[0].baseline > em for turn in turns[1:-1])
    return goes_down and side_by_side >= len(turns) // 2 - 1 and tall > len(turns) / 5
