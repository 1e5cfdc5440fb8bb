"""Packs sentences into passages of bounded length. It takes them one by one, so a stream gives the same passages."""

from collections.abc import Iterator
from typing import NamedTuple

from exttok.engine.columns import Columns
from exttok.engine.sections import OpenSection


class Run(NamedTuple):
    """A sentence, or a share of one that is too long. Offsets are the document's, and indexes the columns'."""

    start: int
    end: int
    first: int
    stop: int
    section: OpenSection | None
    opens_paragraph: bool
    whole: bool


def runs_of(columns: Columns, limit: int, offset: int = 0, opens_paragraph: bool = True) -> Iterator[Run]:
    """For a block, give its offset, and whether a paragraph opens with it."""
    first, paragraph_ends = 0, set(columns.paragraph_ends())
    for count, (stop, section) in enumerate(zip(columns.sentence_ends, columns.section_column(), strict=True), 1):
        shares = [(first, stop)] if _length(columns, first, stop) <= limit else _shares(columns, first, stop, limit)
        for share in shares:
            start, end = columns.span(*share)
            yield Run(offset + start, offset + end, *share, section, opens_paragraph, len(shares) == 1)
            opens_paragraph = False
        first, opens_paragraph = stop, count in paragraph_ends


def _length(columns: Columns, first: int, stop: int) -> int:
    start, end = columns.span(first, stop)
    return end - start


def _shares(columns: Columns, first: int, stop: int, limit: int) -> list[tuple[int, int]]:
    """Cut at white space where there is some, so that no comma opens a passage. A token is never cut."""
    shares, spaced = [], first
    for index in range(first + 1, stop):
        if columns.span(index - 1, index)[1] < columns.starts[index]:
            spaced = index
        while first < index and _length(columns, first, index + 1) > limit:
            cut = spaced if spaced > first else index
            shares.append((first, cut))
            first = cut
    return [*shares, (first, stop)]


class Packer:
    """`add` the runs of a document in order, then `finish`. Each returns the passages that it has completed."""

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._last: Run | None = None
        self._passage: list[Run] = []
        self._paragraph: list[Run] = []  # it waits until it ends or proves too long to be kept together
        self._too_long = False
        self._done: list[list[Run]] = []

    def add(self, run: Run) -> list[list[Run]]:
        last, self._last = self._last, run
        apart = last is not None and not (last.whole and run.whole and last.section == run.section)
        if apart or run.opens_paragraph:
            self._place_paragraph()
            self._too_long = False
        if apart:
            self._end_passage()
        self._paragraph.append(run)
        if self._too_long or run.end - self._paragraph[0].start > self._limit:
            for each in self._paragraph:
                self._place([each])
            self._paragraph, self._too_long = [], True
        return self._taken()

    def finish(self) -> list[list[Run]]:
        self._place_paragraph()
        self._end_passage()
        return self._taken()

    def earliest(self) -> int | None:
        """The offset from which the text is still needed."""
        waiting = self._passage or self._paragraph
        return waiting[0].start if waiting else None

    def _place_paragraph(self) -> None:
        if self._paragraph:
            self._place(self._paragraph)
            self._paragraph = []

    def _place(self, runs: list[Run]) -> None:
        if self._passage and runs[-1].end - self._passage[0].start > self._limit:
            self._end_passage()
        self._passage += runs

    def _end_passage(self) -> None:
        if self._passage:
            self._done.append(self._passage)
            self._passage = []

    def _taken(self) -> list[list[Run]]:
        done, self._done = self._done, []
        return done
