"""Finds headings that run into their text with no colon, and those in mid-line."""

from typing import Final

from exttok import limits
from exttok.engine.heading_marks import (
    ACRONYM,
    CAPITALS_WORDS,
    COLON,
    DASH,
    LONG_LINE,
    NO_MARK,
    PERIOD,
    PLAIN,
    Line,
    Marks,
    Shape,
    first_word,
    in_capitals,
    last_word,
    look_of,
)
from exttok.engine.heading_words import Title

_UNMARKED_WORDS: Final = 4  # the most in a title that no mark ends
_MID_LINE_WORDS: Final = 7


def counted(shape: Shape) -> tuple[Title, ...]:
    """For a title with no colon. An entry that needs one makes do with a dash, or with capitals before its text."""
    title = shape.title
    if shape.mark == DASH and (len(title) > 1 or title.isupper()):
        return shape.listed
    if shape.mark == NO_MARK and not shape.line_end and len(title) > ACRONYM and title.isupper():
        return shape.listed
    return tuple([each for each in shape.listed if not each.needs_mark])


class RunIns:
    def __init__(self, marks: Marks) -> None:
        self._marks = marks
        self._titles = marks.titles

    def at(self, line: Line, at: int, settled: bool, expected: bool = False) -> Shape | None:
        """A listed title that text follows after a dash, a period, or nothing.

        `settled`: a sentence can start here. `expected`: its paragraph has had such a heading.
        """
        marks, text = self._marks, line.text
        separator = marks.separator.search(text, at, at + LONG_LINE)
        if separator is None:
            return self._unmarked(line, at, settled, expected)
        title, first = text[at : separator.start()].rstrip(marks.trimmed), text[separator.start()]
        body: int = separator.end()
        while body < len(text) and (text[body] in marks.trimmed or text[body] in marks.separators):
            body += 1
        listed: tuple[Title, ...] = ()
        if body < len(text) and title and title[-1].isalpha():
            if first == ".":
                listed = tuple([each for each in self._titles.exact(title) if settled or each.short_form])
            elif first not in marks.ends:
                listed = self._titles.find(title)
        if not listed:
            return self._unmarked(line, at, settled, expected)
        return Shape(line.start + at, line.start + body, title, listed, PERIOD if first == "." else DASH)

    def after_sentences(self, text: str, line: Line, done: int, mark: int) -> list[Shape]:
        """Those from `done` on that have the same mark as an earlier heading of their paragraph."""
        found: list[Shape] = []
        for end in self._marks.sentence_end.finditer(line.text, done):
            at: int = end.end()
            if at == len(line.text) or not self._titles.may_open(first_word(line.text[at : at + LONG_LINE])):
                continue
            shape = self.at(line, at, True, True)
            if shape is None or shape.mark != mark:
                continue
            if mark == NO_MARK:
                shape.listed = counted(shape)
            if shape.listed:
                shape.look, shape.mid_line = look_of(PLAIN, False, in_capitals(text, shape)), True
                found.append(shape)
        return found

    def before_colons(self, text: str, line: Line, done: int, chained: bool) -> list[Shape]:
        """Those from `done` on. With `chained`, a heading ends there."""
        found: list[Shape] = []
        labelled = chained
        while (colon := self._marks.colon_in(line.text, done, len(line.text))) >= 0:
            shape = self._before_colon(text, line, done, colon, chained, labelled)
            chained, done = shape is not None, colon + 1
            if shape is not None:
                found.append(shape)
                done, labelled = shape.body - line.start, True
        return found

    def _unmarked(self, line: Line, at: int, settled: bool, expected: bool) -> Shape | None:
        """A short form, as in "O/E chest clear", or a title before a sentence: "Methods We followed"."""
        words = line.text[at : at + limits.HEADING_CHARACTERS].split(" ")
        for length in range(min(len(words) - 1, _UNMARKED_WORDS), 0, -1):
            following = words[length]
            if length > 1 and not following[:1].isupper() and not following[:1].isdigit():
                continue
            title = " ".join(words[:length])
            listed = self._titles.exact(title) if title[-1:].isalpha() else ()
            if listed and not (settled and len(title) > 2 and self._opens_text(line, title, words[length:], expected)):
                free = (length == 1 or "/" in title) and self._is_label(title, following, settled)
                listed = tuple([each for each in listed if each.short_form and free])
            if listed:
                return Shape(line.start + at, line.start + at + len(title) + 1, title, listed, NO_MARK)
        return None

    def _is_label(self, short_form: str, following: str, settled: bool) -> bool:
        """Not so in "ROS was negative". Two small letters could be anything."""
        if following.lower() in self._titles.verbs:
            return False
        if "/" not in short_form and (short_form.istitle() or short_form.islower()):
            return len(short_form) > 2 and not self._titles.leads_on(following) and (settled or not following.istitle())
        return settled or not self._titles.leads_on(following)

    def _opens_text(self, line: Line, title: str, words: list[str], expected: bool) -> bool:
        """True if the capital of the first of these words shows that they are no part of the title."""
        first, titles = words[0], self._titles
        if not title[0].isupper() or not first or line.text.isupper():
            return False
        stands_out = title.isupper() and len(title) > ACRONYM
        if (stands_out or expected) and (first[0].isdigit() or (first.isupper() and not first.isalpha())):
            return True  # "RESULTS 12 fell", "RESULTS IL-2 rose"
        if not first[0].isupper():
            return False
        if first.isupper() and not (len(first) == 1 and (title.isupper() or titles.leads_on(first))):
            return False
        if title.isupper() or any(word.islower() and word not in titles.links for word in words):
            return True
        return len(words) == 1 and (" " in title or not line.opens_paragraph)

    def _before_colon(
        self, text: str, line: Line, done: int, colon: int, chained: bool, labelled: bool
    ) -> Shape | None:
        """The longest title that ends at the colon and starts where a heading can. `labelled`: its line has had one."""
        marks, written = self._marks, line.text
        first, end = max(done, colon - limits.HEADING_CHARACTERS, 1), colon
        while end > first and written[end - 1] in marks.trimmed:
            end -= 1
        if end <= first or not (written[end - 1].isalpha() or written[end - 1] == ")"):
            return None
        if written[end - 1].islower() and not self._may_be_title_end(written[first:end]):
            return None
        body = marks.skip(written, colon + 1)
        spaced = body > colon + 1 or body == len(written)
        for word in self._word_starts(written, first, end):
            title, at = written[word:end], word
            while at > done and written[at - 1] in marks.ornaments:
                at -= 1
            at = self._with_number(written, done, at)
            shape = Shape(line.start + at, line.start + body, title, (), COLON)
            shape.chained = chained and at == done
            if (len(title) > 1 or spaced) and self._may_start(shape, written[max(at - LONG_LINE, 0) : at], labelled):
                capitals = in_capitals(text, shape)
                shape.unlisted = shape.unlisted and spaced and capitals
                if shape.listed or shape.unlisted:
                    shape.title, shape.mid_line = " ".join(title.split()), True
                    shape.look = look_of(PLAIN, False, capitals)
                    return shape
        return None

    def _may_be_title_end(self, text: str) -> bool:
        """A quick test. After a joiner, as in "Results and tables", any word will do."""
        last = last_word(text)
        return self._titles.may_close(last) or last_word(text[: -len(last) - 1]) in self._titles.joiners

    def _with_number(self, text: str, done: int, at: int) -> int:
        """Where a heading starts if it has a number, as in "common; (2) Methods:"."""
        if not text.endswith(") ", done, at):
            return at
        start = text.rfind(" ", done, at - 1) + 1
        is_after_mark = start > 1 and not text[start - 2].isalnum()
        return start if is_after_mark and self._marks.prefix(text[start : at + 1]).number else at

    def _word_starts(self, text: str, first: int, end: int) -> list[int]:
        """Of the last few words before `end`, but not beyond the end of a sentence."""
        starts: list[int] = []
        spaces, position = 0, end - 1
        while position >= first and spaces < _MID_LINE_WORDS:
            character = text[position]
            if character.isspace():
                if self._marks.ends_sentence(text[max(position - 4, 0) : position]):
                    break
                spaces += 1
            elif character.isalnum() and not text[position - 1].isalnum():
                starts.append(position)
            position -= 1
        starts.reverse()
        return starts

    def _may_start(self, shape: Shape, before: str, labelled: bool) -> bool:
        """By what stands before it in its line. If so, it is looked up."""
        marks, title, trimmed = self._marks, shape.title, before.rstrip()
        gap = before[len(trimmed) :]
        after_sentence = marks.ends_sentence(trimmed) and (bool(gap) or _is_glued_start(before, title))
        if shape.chained:
            shape.listed = self._titles.find(title)
        elif after_sentence or len(gap) > 1 or gap == "\t":
            shape.listed = self._titles.find(title)
            shape.unlisted = title.isupper() and marks.is_title(title, CAPITALS_WORDS)
        elif gap and title[:2].isupper() and not last_word(trimmed).isupper() and not marks.goes_on(trimmed, title):
            shape.listed = tuple([each for each in self._titles.find(title) if not each.needs_mark])
        elif labelled and trimmed and title[0].isupper() and len(title) > 1:
            shape.listed = self._next_in_line(title, trimmed, gap)
        return bool(shape.listed) or shape.unlisted

    def _next_in_line(self, title: str, before: str, gap: str) -> tuple[Title, ...]:
        """As in "PMH: asthma; Meds: none". The parts of a section, as in "BP: 120/80, HR: 70", stay in one sentence."""
        marks = self._marks
        after_mark = before[-1] in marks.gaps and (bool(gap) or not before[-2:-1].isalnum())
        if not after_mark and not (gap and gap in marks.gaps and not marks.titles.leads_on(last_word(before))):
            return ()
        if before.isupper() and not after_mark and " " not in title and title.isalpha():
            return ()  # "SHE TAKES TWO MEDICATIONS:"
        listed = self._titles.find(title)
        if not listed or listed[0].source.part_of:
            return ()
        return tuple([each for each in listed if not each.needs_mark or (after_mark and len(title) > 2)])


def _is_glued_start(before: str, title: str) -> bool:
    """As in "were common.METHODS:", and not in "H.P.I.:" or "file.plan:"."""
    return title[0].isupper() and len(title) > 2 and len(before) > 2 and not before[-2].isupper()
