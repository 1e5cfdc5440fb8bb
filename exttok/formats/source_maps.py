"""For a text that is tokenized without its markup, while offsets still refer to the file."""

from bisect import bisect_left, bisect_right
from dataclasses import replace
from itertools import accumulate
from typing import Any, NamedTuple

from exttok.engine.columns import Columns
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection


class SourceMap(NamedTuple):
    """Each stretch of the shown text is a copy of one of the source, or else stands for it as a whole."""

    source: str
    offset: int  # of `source` in the file
    shown: list[int]  # where each stretch starts, and then where the last one ends
    starts: list[int]  # in the file
    ends: list[int]
    earlier: tuple[tuple[int, int], ...] = ()  # the start, as shown and in the file, of each section that is still open

    def start_of(self, position: int) -> int:
        index = bisect_right(self.shown, position) - 1
        return self.starts[index] + (position - self.shown[index]) * self._is_copy(index)

    def end_of(self, position: int) -> int:
        index = bisect_left(self.shown, position) - 1
        return self.ends[index] - (self.shown[index + 1] - position) * self._is_copy(index)

    def _is_copy(self, index: int) -> bool:
        return self.shown[index + 1] - self.shown[index] == self.ends[index] - self.starts[index]

    def part(self, start: int, end: int) -> "SourceMap":
        """For one block of the shown text. The parts of all blocks join to the source."""
        low = self.start_of(start) if start else 0
        high = self.start_of(end) if end < self.shown[-1] else len(self.source)
        first, stop = bisect_right(self.shown, start) - 1, bisect_left(self.shown, end)
        stretches = self.shown[first : stop + 1], self.starts[first:stop], self.ends[first:stop]
        return SourceMap(self.source[low:high], low, *stretches)

    def after(self, before: "SourceMap", section: OpenSection | None) -> "SourceMap":
        """This part, knowing where the section in which it starts did."""
        starts = [each.start for each in section.lineage()] if section else []
        return self._replace(earlier=tuple((start, before.section_start(start)) for start in starts))

    def section_start(self, position: int) -> int:
        known = dict(self.earlier)
        return known[position] if position in known else self.start_of(position)

    def restored(self, columns: Columns, offset: int) -> Columns:
        """The columns of the shown block at this offset, as those of `source`. Forms stay without markup."""
        starts = [self.start_of(offset + start) - self.offset for start in columns.starts]
        pieces = [
            self._piece(piece, offset + start) for piece, start in zip(columns.pieces, columns.starts, strict=True)
        ]
        readings = [[self.restored(each, offset) for each in rivals] for rivals in columns.readings]
        sections = [(first, self._section(section)) for first, section in columns.sections]
        return replace(columns, starts=starts, pieces=pieces, readings=readings, sections=sections)

    def _section(self, section: OpenSection | None) -> OpenSection | None:
        return section and section._replace(
            start=self.section_start(section.start), parent=self._section(section.parent)
        )

    def _piece(self, piece: Piece, position: int, following: int | None = None) -> Piece:
        """`following` is where the next part of a multi-token starts."""
        start, end = self.start_of(position) - self.offset, self.end_of(position + len(piece.text)) - self.offset
        text = self.source[start:end]
        gap = piece.gap if following is None else self.source[end : self.start_of(following) - self.offset]
        if (text, gap) == (piece.text, piece.gap):
            return piece
        starts = list(accumulate((part.advance for part in piece.parts[:-1]), initial=position))
        parts = tuple(map(self._piece, piece.parts, starts, [*starts[1:], None]))
        expansion = tuple(_changed(word, text=text) for word in piece.expansion)
        return _changed(piece, text=text, gap=gap, parts=parts, expansion=expansion)


def _changed(piece: Piece, **fields: Any) -> Piece:
    return Piece(**piece.fields() | fields)


class MappedText:
    """Builds a shown text and its map, in the order of the source."""

    def __init__(self, source: str) -> None:
        self.map = SourceMap(source, 0, [0], [], [])
        self._pieces: list[str] = []

    def __len__(self) -> int:
        return self.map.shown[-1]

    def add(self, text: str, start: int, end: int) -> None:
        if text:
            self._pieces.append(text)
            self.map.shown.append(len(self) + len(text))
            self.map.starts.append(start)
            self.map.ends.append(end)

    def text(self) -> str:
        return "".join(self._pieces)
