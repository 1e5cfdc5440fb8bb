"""What a reader sees at a glance: where lines were wrapped, whether they end with marks, whether case tells anything.

Facts are measured over a few lines or characters around a place, inside one block. A stream is cut into the same
blocks as a whole text, so both give the same facts. Nothing is measured until it is asked for.
"""

import re
from bisect import bisect_right
from typing import Final

import regex
from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.pieces import LINE_BREAKS, PARAGRAPH_END

MIXED: Final = 0
SMALL: Final = 1
CAPITALS: Final = 2

# What a rule can ask with "in ...", about the place of its first token.
FACTS: Final = (
    *("caseless text", "unpunctuated text", "wrapped text"),
    *("indented line", "short line", "underlined line", "upper-case line"),
)

_FULL: Final = 0.9  # of the width: people and proportional fonts do not wrap at an exact column
_NEARLY_FULL: Final = 0.65
_OUTLIER: Final = 1.2  # a line this much longer than three others does not set the width
_NARROWEST: Final = 20
_SHORT: Final = 28  # hardly any text is wrapped so narrowly
_USUAL: Final = 40  # below this width, a list of short items looks much like a column
_WIDEST: Final = 200
_CLOSE: Final = 6  # columns
_FEWEST_LETTERS: Final = 8

_BREAKS = LINE_BREAKS + PARAGRAPH_END
_LINE = re.compile(rf"(?<![^{_BREAKS}])([^\S{_BREAKS}]*+)((\S++)[^{_BREAKS}]*+)(\r\n|[{_BREAKS}]|)")
_MARKED = regex.compile(r"[\p{Sentence_Terminal}…][\p{Pe}\p{Pf}\p{Quotation_Mark}]{0,3}$", regex.REVERSE)
_BROKEN = regex.compile(r"\p{L}[\p{Pd}\xad]$", regex.REVERSE)
_UNDERLINE = re.compile(r"([^\w\s]|_)\1{2,}")


@mypyc_attr(acyclic=True)
class Line:
    """A line that is not blank. `start` and `end` are offsets, without the white space around it."""

    def __init__(self, number: int, start: int, text: str, indent: int) -> None:
        self.number = number
        self.text = text
        self.start = start
        self.end = start + len(text)
        self.indent = indent
        self.length = indent + len(text)
        self.marked = not text[-1].isalnum() and _MARKED.match(text) is not None
        # These three describe the next line, if it is in the same paragraph.
        self.reach = 0  # this line's length with the next word on it
        self.before_small = False
        self.underlined = False
        # The rest describe the lines around it, and `Layout` measures them before it hands the line out.
        self.width = 0
        self.wrapped = False  # the next word would not have fitted, in text that is wrapped
        self.full = 0  # lines that fill the width and end with no mark
        self.overflowing = 0  # those of them on which the next word would not have fitted at all
        self.going_on = 0  # those of them before a small letter
        self.nearly_full = 0  # lines with no mark that stop a little short
        self.bare = 0  # lines with no mark that stop short
        self.closed = 0  # lines with a mark that stop short

    @property
    def capitals(self) -> bool:
        return self.text.isupper()


class Layout:
    """The layout of `text`, which starts at `offset`. Unless `lines_count`, sentences take a line break as a space."""

    def __init__(self, text: str, offset: int = 0, lines_count: bool = True) -> None:
        self.lines_count = lines_count
        self._text = text
        self._offset = offset
        self._lines: list[Line] = []
        self._starts: list[int] = []
        self._lengths: list[int] = []

    def line_at(self, offset: int) -> Line:
        """The last line that starts at or before the offset."""
        return self.line(self._number_at(offset))

    def line(self, number: int) -> Line:
        """The first or the last line, if there is none of that number."""
        line = self._lines[min(max(number, 0), len(self._lines) - 1)]
        if not line.width:
            self._measure(line)
        return line

    def wraps_between(self, start: int, end: int) -> list[int]:
        """The end of each wrapped line."""
        numbers = range(self._number_at(start), self._number_at(end - 1))
        return [self._lines[number].end for number in numbers if self.line(number).wrapped]

    def far_margin(self, line: Line) -> tuple[int, int]:
        """The longest line of a wider stretch, and how many end close to it, as many do if a program wrapped them."""
        span = limits.LAYOUT_FAR_LINES
        lengths = self._lengths[max(line.number - span, 0) : line.number + span + 1]
        margin, close = max(lengths), 0
        for length in lengths:
            close += length > margin - _CLOSE
        return margin, close

    def case_at(self, offset: int) -> int:
        """SMALL or CAPITALS where letter case tells nothing. A few units or symbols do not make capitals mixed."""
        at, span = offset - self._offset, limits.LAYOUT_CHARACTERS
        near = self._text[max(at - span, 0) : at + span]
        if near.islower():
            return SMALL
        if near.isupper():
            return CAPITALS
        nearer = self._text[max(at - span // 4, 0) : at + span // 4]
        if nearer[: span // 8].islower() or nearer[-(span // 8) :].islower():
            return MIXED
        small, capitals = sum(map(str.islower, nearer)), sum(map(str.isupper, nearer))
        return CAPITALS if capitals >= _FEWEST_LETTERS * max(small, 1) else MIXED

    def holds(self, fact: str, offset: int) -> bool:
        if fact == "caseless text":
            return self.case_at(offset) != MIXED
        line = self.line_at(offset)
        if fact == "unpunctuated text":
            unmarked = line.bare + (line.full if line.width < _NARROWEST else 0)
            return unmarked >= 2 and unmarked > line.closed and not line.wrapped
        if fact == "wrapped text":
            return line.wrapped or _is_wrapped_text(line, 2)
        if fact == "short line":
            stops_short = max(line.reach, line.length) <= line.width * _NEARLY_FULL
            return stops_short or (line.length <= _SHORT and not line.wrapped)
        if fact == "indented line":
            return line.indent > 0
        return line.underlined if fact == "underlined line" else line.capitals

    def allows(self, tests: tuple[tuple[str, bool], ...], offset: int) -> bool:
        """`tests` holds a rule's facts, each with the answer that it needs."""
        return all(self.holds(fact, offset) == wanted for fact, wanted in tests)

    def _number_at(self, offset: int) -> int:
        if not self._lines:
            self._read_lines()
        return max(bisect_right(self._starts, offset) - 1, 0)

    def _read_lines(self) -> None:
        lines, position = self._lines, -1
        for found in _LINE.finditer(self._text):
            indent, text, word, line_break = found.groups()
            start = found.start()
            line = Line(len(lines), self._offset + start + len(indent), text.rstrip(), len(indent.expandtabs()))
            if start == position:
                before = lines[-1]
                before.reach = before.length + 1 + len(word)
                before.before_small = word[0].islower()
                before.underlined = not word[0].isalnum() and _UNDERLINE.fullmatch(line.text) is not None
            position = -1 if line_break == PARAGRAPH_END else found.end()
            lines.append(line)
        if not lines:  # a pack may make tokens of white space
            lines.append(Line(0, self._offset, " ", 0))
        self._starts = [line.start for line in lines]
        self._lengths = [line.length for line in lines]

    def _measure(self, line: Line) -> None:
        first, stop = max(line.number - limits.LAYOUT_LINES, 0), line.number + limits.LAYOUT_LINES + 1
        line.width = width = _width_of(sorted(self._lengths[first:stop], reverse=True))
        full, nearly_full = int(width * _FULL), int(width * _NEARLY_FULL)
        for other in self._lines[first:stop]:
            if other is line or other.length > width:
                continue
            if other.reach > full:
                if not other.marked:
                    line.full += 1
                    line.overflowing += other.reach > width
                    line.going_on += other.before_small
            elif other.marked:
                line.closed += 1
            elif not (other.before_small and _BROKEN.match(other.text)):
                line.bare += 1
                line.nearly_full += other.reach > nearly_full
        line.wrapped = line.reach > full and line.length <= width and _is_wrapped_text(line, 0)


def _width_of(lengths: list[int]) -> int:
    """The longest line, but for one or two that stand out, as an address or a table's row does."""
    for index in range(min(len(lengths) - 3, 2), 0, -1):
        if lengths[index - 1] > lengths[index] * _OUTLIER and lengths[index + 2] > lengths[index] * _FULL > _USUAL:
            return lengths[index]
    return lengths[0]


def _is_wrapped_text(line: Line, fewest: int) -> bool:
    """The longest line of any text is full, so it takes others, or else little that speaks against it."""
    if line.full < fewest or not _NARROWEST <= line.width <= _WIDEST:
        return False
    if line.width < _USUAL:
        return line.going_on >= 1 and line.full > 2 * line.bare
    return line.going_on >= 2 or 2 * line.full >= line.bare - 1
