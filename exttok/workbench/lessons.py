"""Cuts a corrected text into short lessons, one around each correction."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from exttok.authoring.learn.lessons import Lesson, Reading, Wanted
from exttok.formats.display import shortened
from exttok.tokenizer import Tokenizer
from exttok.workbench.corrections import Corrected

_REACHES = (3, 8, 30, 100, 1000)  # tokens on each side: the fewest that are read as they are in the whole text


class Excerpts:
    """A lesson says that all of its text is right, so it leaves out what the user may not have looked at."""

    def __init__(self, tokenizer: Tokenizer, text: str, wanted: Sequence[Corrected]) -> None:
        self._tokenizer, self._text, self._wanted = tokenizer, text, wanted
        self._present = present = Reading(tokenizer, text)
        inside = {offset for start, end in present.spans for offset in range(start + 1, end)}
        # The numbers of the tokens before which the text can be cut in both readings.
        self._cuts = [number for number, token in enumerate(wanted) if token.start not in inside] + [len(wanted)]

    def lessons(self) -> list[Lesson]:
        found: dict[tuple[object, ...], Lesson] = {}
        for first, stop in pairwise(self._cuts):
            if any(token.is_corrected for token in self._wanted[first:stop]):
                lesson = self._around(first, stop)
                if lesson.faults(Reading(self._tokenizer, lesson.text), self._tokenizer):
                    found.setdefault((lesson.text, lesson.tokens, lesson.breaks), lesson)
        return list(found.values())

    def _around(self, first: int, stop: int) -> Lesson:
        for low, high in self._windows(first, stop):
            if self._is_read_alike(self._wanted[low].start, self._wanted[high - 1].end):
                return self._lesson(low, high)
        return self._lesson(0, len(self._wanted))

    def _windows(self, first: int, stop: int) -> Iterator[tuple[int, int]]:
        wanted, text = self._wanted, self._text
        # What ends a sentence, or did, needs the token after the break.
        least = min(stop + (wanted[stop - 1].ends or wanted[stop - 1].moved), len(wanted))
        start, end = wanted[first].start, wanted[stop - 1].end
        is_line_end = wanted[stop - 1].moved and "\n" in text[end : wanted[least - 1].start]
        alike = [each.span() for each in re.finditer("\n" if is_line_end else _outline(text[start:end]), text)]
        left = max((right for _, right in alike if right <= start), default=0)
        right = min((left for left, _ in alike if left >= max(end, wanted[least - 1].start)), default=len(text))
        for is_trimmed in (True, False):
            for reach in _REACHES:
                low, high = first, least
                while low > max(first - reach, 0) and not (is_trimmed and wanted[low - 1].start < left):
                    if reach == _REACHES[0] and wanted[low - 1].ends:
                        break
                    low -= 1
                while high < min(stop + reach, len(wanted)) and not (is_trimmed and wanted[high].end > right):
                    if reach == _REACHES[0] and wanted[high - 1].ends:
                        break
                    high += 1
                yield max(cut for cut in self._cuts if cut <= low), min(cut for cut in self._cuts if cut >= high)

    def _is_read_alike(self, start: int, end: int) -> bool:
        alone, whole = Reading(self._tokenizer, self._text[start:end]), self._present
        tokens = [(left, piece.form, piece.type) for (left, _), piece in whole.at.items() if start <= left < end]
        breaks = frozenset(offset - start for offset in whole.breaks if start < offset < end)
        own = [(start + left, piece.form, piece.type) for (left, _), piece in alone.at.items()]
        return (own, alone.breaks) == (tokens, breaks)

    def _lesson(self, low: int, high: int) -> Lesson:
        tokens = self._wanted[low:high]
        start = tokens[0].start
        text = self._text[start : tokens[-1].end]
        wanted = tuple(Wanted(each.start - start, each.end - start, each.form, each.type) for each in tokens)
        breaks = frozenset(after.start - start for token, after in pairwise(tokens) if token.ends)
        return Lesson(name_of(text), text, wanted, breaks)


def name_of(text: str) -> str:
    return f"“{shortened(text, 50)}”"


def _outline(text: str) -> str:
    """A pattern for what looks like this text: the same words, with other numbers and other codes."""

    def part(run: str) -> str:
        if run[0].isdecimal():
            return r"\d+(?:[.,]\d+)*"
        if run.isalpha():
            return r"[^\W\d]+" if run.isupper() and not text.isalpha() else f"(?i:{re.escape(run)})"
        return r"\s+" if run.isspace() else re.escape(run)

    runs = re.findall(r"\d+(?:[.,]\d+)*|[^\W\d_]+|\s+|.", text)
    pattern = "".join(map(part, runs))
    return r"(?<![^\W\d])" * text[0].isalpha() + pattern + r"(?![^\W\d])" * text[-1].isalpha()
