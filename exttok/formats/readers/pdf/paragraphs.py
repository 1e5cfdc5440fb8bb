"""Joins lines into paragraphs, across columns and pages, and past the figures and footnotes between them."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import pairwise

from exttok.formats.readers.pdf.lines import BULLET, NUMBERING, Line, has_room

_ENDED = re.compile(r"[.!?:。][\"'”’)\]]*+(?:\[[\d,–-]+\])?$")
_BULLETED = re.compile(BULLET)
_NUMBERED = re.compile(rf"(?:{NUMBERING}) ")
_CAPTION = re.compile(r"[A-Z][^\W\d]{2,8}(?:\.? |\.)S?\d{1,2}[.:|]? +[A-Z|–—]")
_INDENT, _WIDEST_INDENT = 0.6, 3  # ems
_NEARLY_FULL = 0.72  # of a column, in ragged text
_FARTHEST_ASIDE = 400  # paragraphs and cells


@dataclass(slots=True)
class Paragraph:
    lines: list[Line]

    @property
    def size(self) -> float:
        return self.lines[0].size

    @property
    def bold(self) -> bool:
        return all(line.bold for line in self.lines)

    @property
    def is_aside(self) -> bool:
        """A cell, a caption, or text that is turned."""
        first = self.lines[0]
        return first.in_table or first.turned or bool(_CAPTION.match(first.text))


def same_size(one: float, other: float) -> bool:
    return abs(one - other) < 0.045 * max(one, other)


def is_larger(one: float, other: float) -> bool:
    return one > other and not same_size(one, other)


def usual_type(paragraphs: list[Paragraph]) -> tuple[float, bool]:
    """The size of most of the text, and whether that is bold."""
    amounts: Counter[tuple[float, bool]] = Counter()
    for paragraph in paragraphs:
        for line in paragraph.lines:
            amounts[line.size, line.bold] += len(line.text)
    return max(amounts, key=amounts.__getitem__)


def paragraphs_of(lines: list[Line]) -> list[Paragraph]:
    pitches = _pitches(lines)
    paragraphs: list[Paragraph] = []
    for line in lines:
        if paragraphs and _goes_on(paragraphs[-1], line, pitches):
            paragraphs[-1].lines.append(line)
        else:
            paragraphs.append(Paragraph([line]))
    return _rejoined(paragraphs)


def _pitches(lines: list[Line]) -> dict[float, float]:
    """For each size, the usual distance between lines. Those that plainly run on count most."""
    distances: defaultdict[float, Counter[float]] = defaultdict(Counter)
    for line, following in pairwise(lines):
        distance = following.baseline - line.baseline
        if line.size == following.size and 0 < distance < 3 * line.size:
            if following.text[0].islower():
                distances[line.size][round(distance * 2) / 2] += 10
            elif distance < 1.6 * line.size:
                distances[line.size][round(distance * 2) / 2] += 1
    return {size: counts.most_common(1)[0][0] for size, counts in distances.items()}


def _goes_on(paragraph: Paragraph, line: Line, pitches: dict[float, float]) -> bool:
    """It marks the last line as broken if only the tokenizer can tell whether a sentence ends there."""
    last = paragraph.lines[-1]
    if not same_size(last.size, line.size) or last.turned != line.turned or _BULLETED.match(line.text):
        return False
    distance, pitch = line.baseline - last.baseline, pitches.get(last.size, 1.3 * last.size)
    overlaps = line.left < last.right and last.left < line.right + _WIDEST_INDENT * line.size
    is_under = last.page == line.page and distance > 0 and overlaps
    is_ended = bool(_ENDED.search(last.text))
    is_mid_sentence = not is_ended and line.text[0].islower()
    if not is_under:
        return not paragraph.is_aside and _takes_up(last, line)
    widest = pitch + max(1.5, 0.15 * last.size)
    if is_mid_sentence and _is_full(last, line):
        widest = 2 * pitch
    elif last.flush and not is_ended and not line.text[0].isupper():  # a tall formula parts its line from others
        widest = 1.5 * pitch
    if distance > widest:
        return False
    if last.in_table or line.in_table:
        return (
            not line.in_table
            and (is_mid_sentence or paragraph.lines[0].in_table)
            and line.right < line.column.right + 1
        )
    if paragraph.bold != line.bold and not is_mid_sentence and (is_ended or paragraph.bold or not _is_full(last, line)):
        return False
    hangs_out = len(paragraph.lines) > 1 and line.left < last.left - 1
    if _NUMBERED.match(line.text) and (is_ended or hangs_out) and _is_listed(paragraph, line):
        return False
    is_indented = len(paragraph.lines) > 1 and _indent(last) < _INDENT < _indent(line) and not is_mid_sentence
    if (is_ended or (is_indented and not _are_centred(last, line))) and _is_set_in(paragraph, line):
        return False
    if _is_full(last, line) or (paragraph.bold and line.bold and _is_long(last)) or _are_centred(last, line):
        last.broken = not last.column.wrapped and not is_mid_sentence
        return True
    if _is_long(last) and last.column.wrapped and not is_ended and _is_unfinished(paragraph):
        return True
    last.broken = True
    return is_mid_sentence


def _is_unfinished(paragraph: Paragraph) -> bool:
    end = " ".join(line.text for line in paragraph.lines[-3:])
    return end.endswith(",") or end.rfind("(") > end.rfind(")")


def _is_full(line: Line, following: Line) -> bool:
    column = line.column
    if line.flush or line.right > column.right - line.size / 2 or re.search(r"\w[-‐\xad]$", line.text):
        return True
    if not has_room(line, following):
        return not column.justified or not _ENDED.search(line.text)
    if column.filled and not following.text[0].islower():
        return False
    return not column.justified and line.right > column.left + _NEARLY_FULL * (column.right - column.left)


def _is_long(line: Line) -> bool:
    return line.right - line.left > 0.6 * (line.column.right - line.column.left)


def _are_centred(line: Line, following: Line) -> bool:
    is_centred = abs(line.left + line.right - following.left - following.right) < line.size
    return (
        is_centred and abs(line.left - following.left) > line.size and _is_long(line) and not _ENDED.search(line.text)
    )


def _is_listed(paragraph: Paragraph, line: Line) -> bool:
    """In running text, a line may start with "2)" or "S." by chance."""
    first, last = paragraph.lines[0], paragraph.lines[-1]
    return bool(_NUMBERED.match(first.text)) or last.text.endswith(":") or abs(line.left - last.left) > 1


def _is_set_in(paragraph: Paragraph, line: Line) -> bool:
    """A first line starts further in than the others, or in a list of references further out."""
    last = paragraph.lines[-1]
    shift = (line.left - last.left) / line.size
    if len(paragraph.lines) > 1:
        return abs(shift) > _INDENT
    if _BULLETED.match(last.text) or _NUMBERED.match(last.text):
        return False
    return shift > -_INDENT and _indent(line) > _INDENT and not line.text[0].islower()


def _indent(line: Line) -> float:
    return (line.left - line.column.left) / line.size


def _takes_up(last: Line, line: Line) -> bool:
    """Whether a line goes on from one that stands elsewhere."""
    if line.in_table or line.turned or last.bold != line.bold or not same_size(last.size, line.size):
        return False
    is_ended, is_small = bool(_ENDED.search(last.text)), line.text[0].islower()
    if not _is_full(last, line) or not (last.column.wrapped or is_small):
        return is_small and not is_ended
    if _BULLETED.match(line.text) or _CAPTION.match(line.text) or (is_ended and _NUMBERED.match(line.text)):
        return False
    return is_small or _indent(line) < (_INDENT if is_ended else _WIDEST_INDENT)


def _rejoined(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """What interrupts a sentence comes after its paragraph."""
    result: list[Paragraph] = []
    taken: set[int] = set()
    size, _ = usual_type(paragraphs)
    for index, paragraph in enumerate(paragraphs):
        if index not in taken:
            result.append(paragraph)
            while (
                not is_larger(paragraph.size, size)
                and (rest := _rest_of(paragraph, paragraphs, index))
                and rest not in taken
            ):
                paragraph.lines += paragraphs[rest].lines
                taken.add(index := rest)
    return result


def _rest_of(paragraph: Paragraph, paragraphs: list[Paragraph], index: int) -> int | None:
    last = paragraph.lines[-1]
    if paragraph.is_aside or paragraph.bold or _ENDED.search(last.text) or not _is_long(last):
        return None
    passed_a_heading = False
    for ahead in range(index + 1, min(index + _FARTHEST_ASIDE, len(paragraphs))):
        other = paragraphs[ahead]
        first = other.lines[0]
        if first.page > last.page + 2:
            break
        if same_size(other.size, last.size) and not other.is_aside and not other.bold:
            is_sure = first.text[0].islower()
            is_likely = (
                not passed_a_heading and last.flush and _indent(first) < _INDENT and first.column is not last.column
            )
            return ahead if ahead > index + 1 and (is_sure or is_likely) and _takes_up(last, first) else None
        if not other.is_aside and is_larger(other.size, last.size) and len(other.lines) > 3:
            break  # this is itself a footnote or a caption
        passed_a_heading |= not other.is_aside and not is_larger(last.size, other.size)
    return None
