"""Leaves out what is printed around the text: running heads, page numbers, line numbers and watermarks."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from exttok.formats.readers.pdf.lines import gap_between, rows_of, text_of
from exttok.formats.readers.pdf.pages import Page, Span, usual_size

_MARGIN = 0.2  # of the page's height
_OUTER_MARGIN = 0.12
_MOST_ROWS = 5
_PHRASE_GAP = 2  # ems
_NUMBER = re.compile(r"\d{1,6}")
_PAGE_NUMBER = re.compile(
    r"(?i)[-–—\[(|]? ?(?:[^\W\d]{1,6}\.? )?(\d{1,5}|[ivx]{1,6})(?: ?(?:/|[^\W\d]{2,3}) ?\d{1,5})? ?[-–—\])|]?"
)
_FEWEST_LINE_NUMBERS = 5


class _Phrase(NamedTuple):
    text: str
    spans: list[Span]
    page: int


_Row = list[_Phrase]


def clear_margins(pages: list[Page]) -> None:
    for page in pages:
        page.spans = _without_line_numbers(page.spans)
    margins = [(page, rows) for page in pages if page.spans for rows in _margin_rows(page)]
    repeats = _Repeats([phrase for _, rows in margins for row in rows for phrase in row], len(pages))
    for page, rows in margins:
        gone: set[Span] = set()
        for row in rows:
            found = (
                row
                if _has_page_number(row, page, repeats)
                else [each for each in row if repeats.is_running(each) and not _is_the_text(each, page)]
            )
            if not found:
                break
            gone.update(span for phrase in found for span in phrase.spans)
        page.spans = [span for span in page.spans if span not in gone]
    _clear_changing_heads(pages)
    _clear_watermarks(pages)


def _is_the_text(phrase: _Phrase, page: Page) -> bool:
    """Short pages may all say much the same."""
    return phrase.text.endswith(".") and not page.pictured and 3 * len(phrase.text) > page.characters()


def _clear_changing_heads(pages: list[Page]) -> None:
    """A head that does not recur, such as a chapter's name, stands alone above where the text of any page starts."""
    heads, top = [], None
    for page in pages:
        if not page.spans:
            continue
        rows, apart = rows_of(page.spans), next(_margin_rows(page))
        size, usual = max(span.size for span in rows[0]), usual_size(page.spans)
        is_small = size < usual or (size == usual and page.number > 1)
        if len(rows) > 1 and apart and is_small and not text_of(rows[0]).endswith("."):
            heads.append((page, rows.pop(0)))
        if len(rows) > _MOST_ROWS:
            top = min(top or page.height, rows[0][0].baseline)
    for page, head in heads if heads and heads[-1][0].number > 1 else ():
        if top and head[0].baseline < min(top - 1.5 * head[0].size, _OUTER_MARGIN * page.height):
            page.spans = [span for span in page.spans if span not in head]


def _margin_rows(page: Page) -> Iterator[list[_Row]]:
    """At the top and at the foot: the rows that stand apart from the rest, from the edge inwards."""
    rows, em = rows_of(page.spans), usual_size(page.spans)
    heights = [max(row, key=lambda span: span.size).baseline for row in rows]
    pitch = median_low([below - above for above, below in pairwise(heights)] or [0])
    apart = max(1.5 * em, 1.25 * min(pitch, 2.2 * em))
    for ordered, depths in (rows, heights), (rows[::-1], [page.height - height for height in heights[::-1]]):
        count = 0
        for index, (depth, inner) in enumerate(pairwise([*depths[: _MOST_ROWS + 1], page.height][: _MOST_ROWS + 1])):
            if depth < _MARGIN * page.height and inner - depth > apart:
                count = index + 1
        yield [list(_phrases(row, page.number)) for row in ordered[:count]]


def _phrases(row: list[Span], page: int) -> Iterator[_Phrase]:
    cuts = [index for index, pair in enumerate(pairwise(row), 1) if gap_between(*pair) > _PHRASE_GAP]
    for start, stop in pairwise([0, *cuts, len(row)]):
        yield _Phrase(text_of(row[start:stop]), row[start:stop], page)


class _Repeats:
    """Finds phrases that stand at one height on several pages. Only a number that counts the pages may differ."""

    def __init__(self, phrases: list[_Phrase], page_count: int) -> None:
        self._page_count = page_count
        self._pages: defaultdict[object, set[int]] = defaultdict(set)
        for phrase in phrases:
            for key in self._keys(phrase):
                for height in range(-3, 4):
                    self._pages[key, round(phrase.spans[0].baseline) + height].add(phrase.page)

    def is_running(self, phrase: _Phrase) -> bool:
        return self._recurs(phrase, self._keys(phrase))

    def counts_pages(self, phrase: _Phrase) -> bool:
        return self._recurs(phrase, self._keys(phrase)[1:])

    def _recurs(self, phrase: _Phrase, keys: list[object]) -> bool:
        """Twice in a long text may be chance."""
        fewest = 2 if self._page_count <= 6 else 3
        return any(len(self._pages[key, round(phrase.spans[0].baseline)]) >= fewest for key in keys)

    def _keys(self, phrase: _Phrase) -> list[object]:
        text = phrase.text[:300]
        numbers = list(_NUMBER.finditer(text))
        counting = (
            (text[: each.start()], int(each[0]) - phrase.page, text[each.end() :])
            for each in numbers[:2] + numbers[-2:]
        )
        return [text, *counting]


def _has_page_number(row: _Row, page: Page, repeats: _Repeats) -> bool:
    """Then the rest of the row is a running head, even if it changes from page to page."""
    baseline = row[0].spans[0].baseline
    is_outermost = min(baseline, page.height - baseline) < _OUTER_MARGIN * page.height
    for phrase in row[0], row[-1]:
        if number := _PAGE_NUMBER.fullmatch(phrase.text):
            is_bare = not any(map(str.isalpha, phrase.text[: number.start(1)]))
            is_alone = len(row) == 1 and is_bare and phrase.spans[0].left > page.width / 3
            is_own = number[1] == str(page.number) and (is_bare or phrase.text[0] in "pPsS")
            if (
                (is_bare and repeats.counts_pages(phrase))
                or (is_outermost and is_own)
                or (is_alone and (is_own or is_outermost))
            ):
                return True
    return False


def _without_line_numbers(spans: list[Span]) -> list[Span]:
    """A manuscript counts its lines, to the left of all its text. The rows of a table do not run on as lines do."""
    edge = min((span.left for span in spans if span.right - span.left > 10 * span.size), default=0)
    numbers = [span for span in spans if span.right < edge and _NUMBER.fullmatch(span.text.strip())]
    if len(numbers) < _FEWEST_LINE_NUMBERS:
        return spans
    values = [int(span.text) for span in sorted(numbers, key=lambda span: span.baseline)]
    starts = [span.text.strip()[0] for span in spans if edge <= span.left < edge + 1]
    is_counting = {after - before for before, after in pairwise(values)} in ({1}, {5})
    gone = set(numbers) if is_counting and sum(map(str.islower, starts)) > len(starts) / 4 else set()
    return [span for span in spans if span not in gone]


def _clear_watermarks(pages: list[Page]) -> None:
    """Text that is turned, and the same on most pages."""
    found_on: defaultdict[str, set[int]] = defaultdict(set)
    for page in pages:
        for spans in page.turned:
            found_on["".join(span.text for span in spans)].add(page.number)
    most = max(1, len(pages) // 2)
    for page in pages:
        page.turned = [spans for spans in page.turned if len(found_on["".join(span.text for span in spans)]) <= most]
