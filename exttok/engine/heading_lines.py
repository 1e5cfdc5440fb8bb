"""Finds the heading that opens or fills a line."""

from typing import Final

from exttok import limits
from exttok.engine.heading_marks import (
    ACRONYM,
    CAPITALS_WORDS,
    COLON,
    DASH,
    LABEL_WORDS,
    LONG_LINE,
    NO_MARK,
    PERIOD,
    TITLE_WORDS,
    Line,
    Look,
    Marks,
    Shape,
    first_word,
    in_capitals,
    last_word,
    look_of,
)
from exttok.engine.heading_run_ins import RunIns, counted
from exttok.engine.heading_words import Title

_SHORT_LABEL: Final = 15  # characters


class LineHeadings:
    def __init__(self, marks: Marks, run_ins: RunIns) -> None:
        self._marks = marks
        self._titles = marks.titles
        self._run_ins = run_ins

    def at(self, text: str, lines: list[Line], index: int, colon: int) -> Shape | None:
        """`colon` is the place of the line's first, or -1."""
        marks, line = self._marks, lines[index]
        underline = self._underline(lines, index)
        before = "" if line.opens_paragraph else lines[index - 1].text
        has_label = 0 < colon < limits.HEADING_CHARACTERS
        if not underline and not has_label and self._is_prose(line, before, index + 1 == len(lines)):
            return None
        prefix = marks.prefix(line.text)
        at = prefix.end
        if at == len(line.text) or not line.text[at].isalnum():
            return None
        marking = prefix.look
        if underline and marking.family not in ("level", "number"):
            marking = Look(family="underline", variety=underline)
        after = index + (2 if underline else 1)
        below = lines[after] if after < len(lines) else None
        shape = self._best(line, at, colon, marking, before, below)
        if shape is None or (marking.family != "level" and self._is_wrapped(before, shape, marking)):
            return None
        alone = shape.line_end > 0
        if shape.mark != COLON and not (alone and (marking.family or (line.opens_paragraph and below is not None))):
            shape.listed = counted(shape)
        if not shape.listed and not shape.unlisted:
            return None
        shape.start, shape.title = line.start, " ".join(shape.title.split())
        shape.number, shape.opens_paragraph = prefix.number, line.opens_paragraph
        shape.look = look_of(marking, alone, in_capitals(text, shape, alone and shape.mark == COLON))
        if alone:
            shape.body = len(text) if below is None else below.start
            shape.fills_paragraph = line.opens_paragraph and (below is None or below.opens_paragraph)
        if marking.family in ("number", "bullet"):
            after_it = below.text if below is not None and self._is_item(below.text) else ""
            shape.in_list = bool(after_it) or self._is_item(before)
            shape.before_plain_item = bool(after_it) and marks.colon_in(after_it, 0, len(after_it)) < 0
        return shape

    def broken(self, text: str, above: Line, line: Line, colon: int) -> Shape | None:
        """A listed title that starts on the line before its colon: "PATIENTS AND", and then "METHODS:"."""
        marks = self._marks
        if colon > LONG_LINE or not above.text[-1].isalpha() or not self._titles.may_continue(last_word(above.text)):
            return None
        ends = list(marks.sentence_end.finditer(above.text, max(len(above.text) - LONG_LINE, 0)))
        at = ends[-1].end() if ends else 0
        head, tail = above.text[at:], line.text[:colon].rstrip(marks.trimmed)
        if not tail or not head[0].isupper() or len(head) > LONG_LINE or marks.colon_in(head, 0, len(head)) >= 0:
            return None
        title = " ".join(head.split() + tail.split())
        listed = self._titles.find(title) if at and title.isupper() else self._titles.exact(title)
        if not listed:
            return None
        shape = Shape(above.start + at, line.start + marks.skip(line.text, colon + 1), title, listed, COLON)
        shape.look = look_of(shape.look, False, in_capitals(text, shape))
        shape.opens_paragraph, shape.mid_line = above.opens_paragraph and not at, at > 0
        return shape

    def _is_prose(self, line: Line, before: str, is_last: bool) -> bool:
        """A quick test that most lines pass."""
        text = line.text
        if len(before) >= LONG_LINE and before[-1].isalnum() and text[0].islower() and text[1:2].isalpha():
            return True
        may_stand_out = not is_last and len(text) <= limits.HEADING_CHARACTERS and (not before or text.isupper())
        return not may_stand_out and self._marks.opens_as_prose(text)

    def _best(self, line: Line, at: int, colon: int, marking: Look, before: str, below: Line | None) -> Shape | None:
        """A label, else the whole line; but a listed run-in comes before either of them that is in no list."""
        fills = marking.family in ("level", "underline")
        shape = self._label(line, at, colon) if not fills and at < colon < at + limits.HEADING_CHARACTERS else None
        if shape is not None and shape.listed:
            return shape
        may_be_listed = self._titles.may_open(first_word(line.text[at : at + LONG_LINE]))
        settled = not before or not before[-1].isalnum()
        if shape is None and len(line.text) <= limits.HEADING_CHARACTERS:
            stands_out = below is not None and (line.opens_paragraph or line.text.isupper())
            if may_be_listed or marking.family or stands_out:
                shape = self._whole_line(line, at, marking, before, settled, below)
        if may_be_listed and not fills and (shape is None or not shape.listed):
            run_in = self._run_ins.at(line, at, settled)
            return shape if run_in is None else run_in
        return shape

    def _underline(self, lines: list[Line], index: int) -> str:
        if index + 1 == len(lines):
            return ""
        below = lines[index + 1]
        first = below.text[0]
        if below.opens_paragraph or first not in self._marks.underlines or len(below.text) < 3:
            return ""
        return "" if below.text.strip(first) else first

    def _is_item(self, line: str) -> bool:
        return bool(line) and self._marks.prefix(line).is_item

    def _is_wrapped(self, before: str, shape: Shape, marking: Look) -> bool:
        """True if what looks like a heading only continues the line before it."""
        marks, title = self._marks, shape.title
        labelled, is_long = shape.mark == COLON and bool(shape.listed), len(before) >= LONG_LINE
        if marks.goes_on(before, title):
            return not labelled or title[0].islower() or (is_long and before.isupper())
        if not is_long or marking.family or not title[0].islower() or marks.ends_sentence(before):
            return False
        # Among capitals, a small letter after a full line goes on with it, unless that line has a label too.
        return not (labelled and (before.islower() or marks.colon_in(before, 0, _SHORT_LABEL) >= 0))

    def _label(self, line: Line, at: int, colon: int) -> Shape | None:
        """A title and a colon."""
        marks, text = self._marks, line.text
        title, body = text[at:colon].rstrip(marks.trimmed), marks.skip(text, colon + 1)
        alone = len(text) - body < ACRONYM and not text[body:].strip(marks.separators)
        spaced = alone or body > colon + 1
        if not spaced and (len(title) == 1 or title[-1].isdigit() or text[body] == "/"):  # a ratio, a time, a link
            return None
        most = CAPITALS_WORDS if title.isupper() else LABEL_WORDS + int(alone)
        may_be_listed, is_short = self._titles.may_open(first_word(title)), title.count(" ") < most
        if not may_be_listed and not is_short:
            return None
        inner_end = " " in title and marks.sentence_end.search(title) is not None
        is_one_phrase = not inner_end or self._titles.only_abbreviates(title)
        listed = self._titles.find(title) if is_one_phrase else self._titles.exact(title)
        shape = Shape(line.start, line.start + body, title, listed, COLON)
        written = title.capitalize() if alone and line.opens_paragraph and title.islower() else title
        shape.unlisted = spaced and not inner_end and marks.is_title(written, most)
        shape.line_end = line.end if alone else 0
        return shape if listed or shape.unlisted else None

    def _whole_line(
        self, line: Line, at: int, marking: Look, before: str, settled: bool, below: Line | None
    ) -> Shape | None:
        marks, family = self._marks, marking.family
        written = line.text[at:].rstrip(marks.trimmed)
        title = written.rstrip(marks.trimmed + marks.colons + marks.separators + ".,")
        ending = written[len(title) :].strip()
        mark = NO_MARK if not ending else COLON if ending[0] in marks.colons else PERIOD if ending[0] in ".," else DASH
        if mark == PERIOD and not settled:
            return None
        listed: tuple[Title, ...] = ()
        if title[-1].isalnum() or title[-1] in ")]":
            loose = bool(family) or title.isupper() or (line.opens_paragraph and title[-1].isalpha())
            listed = self._titles.find(title) if loose and mark != PERIOD else self._titles.exact(title)
        if ending.startswith(","):  # as a letter ends
            listed = tuple([each for each in listed if each.source.kind is None and not each.source.part_of])
        if family == "level":
            unlisted = True
        elif family == "underline":
            unlisted = settled and mark != PERIOD and marks.is_title(title, TITLE_WORDS)
        elif mark != NO_MARK or below is None or family == "bullet":
            unlisted = False
        elif family == "ornament":
            is_framed = line.text[-1] in marks.ornaments and len(set(line.text[:at].strip())) == 1  # no "[**Name**]"
            unlisted = is_framed and marks.is_title(title, TITLE_WORDS)
        else:
            unlisted = (settled or marking.depth > 1) if family else self._stands_out(line, title, before, below)
            unlisted = unlisted and marks.is_title(title, TITLE_WORDS)
        if not listed and not unlisted:
            return None
        shape = Shape(line.start, 0, title, listed, mark)
        shape.unlisted, shape.line_end = unlisted, line.end
        return shape

    def _stands_out(self, line: Line, title: str, before: str, below: Line) -> bool:
        """For a line that nothing marks as a heading but its place, and perhaps its capitals."""
        marks = self._marks
        if title.isupper():
            if len(title.split()) > CAPITALS_WORDS or len(title) <= ACRONYM or any(map(str.isdigit, title)):
                return False
            if first_word(title).lower() in self._titles.clause_words:  # "NO DRIVING"
                return False
            if line.opens_paragraph:
                return not below.text.isupper() or below.opens_paragraph
            return marks.ends_sentence(before) and marks.ends_sentence(below.text) and not below.text.isupper()
        if not line.opens_paragraph or below.text[0].islower() or marks.sentence_end.search(title):
            return False
        is_prose = marks.ends_sentence(below.text) or len(below.text) >= LONG_LINE
        return is_prose and (below.opens_paragraph or len(title) < LONG_LINE)
