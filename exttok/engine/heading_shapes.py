"""Finds what has the shape of a heading in raw text. `nesting` decides, by what is open, which of these count."""

import re
from typing import Final

from exttok.engine.heading_lines import LineHeadings
from exttok.engine.heading_marks import COLON, Line, Marks, Shape
from exttok.engine.heading_run_ins import RunIns
from exttok.engine.pieces import LINE_BREAKS, PARAGRAPH_END, is_one_line

_ONE_BREAK: Final = re.compile(rf"(?<=\S)[^\S{LINE_BREAKS}]*+(?:\r\n|[{LINE_BREAKS}])(?=[^\S{LINE_BREAKS}]*+\S)")


class Shapes:
    def __init__(self, marks: Marks, delimiters: str, lines_count: bool) -> None:
        self._marks = marks
        self._delimiters = delimiters
        self._lines_count = lines_count
        self._run_ins = RunIns(marks)
        self._line_headings = LineHeadings(marks, self._run_ins)

    def find(self, text: str) -> list[Shape]:
        """In the order of the text."""
        marks = self._marks
        found: list[Shape] = []
        has_colons, one_line = marks.colon_in(text, 0, len(text)) >= 0, is_one_line(text)
        if not text or (one_line and not has_colons and marks.opens_as_prose(text)):
            return found
        lines = self._lines(text, one_line)
        run_in = -1  # the mark of a heading earlier in this paragraph, if it had no colon and text went on after it
        for index in range(len(lines)):
            line = lines[index]
            if line.opens_paragraph:
                run_in = -1
            colon = marks.colon_in(line.text, 0, len(line.text)) if has_colons else -1
            shape: Shape | None = None
            if colon >= 0 and not line.opens_paragraph:
                shape = self._line_headings.broken(text, lines[index - 1], line, colon)
            if shape is None:
                shape = self._line_headings.at(text, lines, index, colon)
            done = 0
            if shape is not None:
                while found and found[-1].start >= shape.start:
                    found.pop()
                found.append(shape)
                if shape.line_end:
                    continue
                if shape.listed and shape.mark != COLON:
                    run_in = shape.mark
                done = shape.body - line.start
            if colon >= 0:
                found += self._run_ins.before_colons(text, line, done, shape is not None)
            if run_in >= 0:
                found += self._run_ins.after_sentences(text, line, done, run_in)
        found.sort(key=_start_of)
        return found

    def _lines(self, text: str, one_line: bool) -> list[Line]:
        if not self._lines_count and not one_line:
            text = _ONE_BREAK.sub(_spaces, text)
        lines: list[Line] = []
        position, opens = 0, True
        for raw in [text] if one_line else text.splitlines(True):
            content = raw.strip(self._delimiters)
            if content:
                lines.append(Line(position + raw.find(content[0]), content, opens))
            opens = not content or raw[-1] == PARAGRAPH_END
            position += len(raw)
        return lines


def _spaces(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _start_of(shape: Shape) -> int:
    return shape.start
