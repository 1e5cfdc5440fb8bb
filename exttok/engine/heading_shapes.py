"""Finds what has the shape of a heading in raw text. `sections` decides, by what is open, which of these count."""

import re
from typing import Final, NamedTuple

import regex

from exttok import limits
from exttok.engine.heading_words import HeadingWords, Title, Titles, words_of
from exttok.engine.pieces import LINE_BREAKS, PARAGRAPH_END

# What stands between a title and its text.
NO_MARK: Final = 0
COLON: Final = 1
DASH: Final = 2
PERIOD: Final = 3

_LABEL_WORDS: Final = 3  # the most in an unlisted label that opens a line
_CAPITALS_WORDS: Final = 6
_RUN_IN_WORDS: Final = 4  # the most in a title that no mark ends
_TITLE_WORDS: Final = 14
_ACRONYM: Final = 4  # letters; a longer word in capitals was put in capitals
_LONG_LINE: Final = 45  # it may have been wrapped
_SHORT_LABEL: Final = 15  # characters
_NEAR: Final = 200

_ONE_BREAK = re.compile(rf"(?<=\S)[^\S{LINE_BREAKS}]*+(?:\r\n|[{LINE_BREAKS}])(?=[^\S{LINE_BREAKS}]*+\S)")
_CODE = re.compile(r"[^\s\d]*\d\S*")
_WORD_START = re.compile(r"(?<![^\W_])[^\W_]")


class Look(NamedTuple):
    """How a heading is set. Headings that look alike are of one level."""

    alone: bool = False  # it fills its line
    capitals: bool = False
    family: str = ""  # "level" for #, "number", "underline", "bullet", "ornament" or none
    variety: str = ""  # within its family: the character, or the kind of numeral
    depth: int = 0  # the count of #, or of the parts of a number


class Shape(NamedTuple):
    start: int
    body: int  # where its text begins
    title: str
    listed: tuple[Title, ...]
    look: Look
    mark: int
    number: tuple[int, ...] = ()
    opens_paragraph: bool = False
    fills_paragraph: bool = False
    in_list: bool = False  # a neighbouring line is an item too
    mid_line: bool = False
    chained: bool = False  # it directly follows another heading's colon
    unlisted: bool = False  # it could be a heading though no list had it
    line_end: int = 0


class _Line:
    def __init__(self, start: int, text: str, opens_paragraph: bool) -> None:
        self.start = start
        self.text = text
        self.opens_paragraph = opens_paragraph


def _any_of(characters: str) -> str:
    return f"[{re.escape(characters)}]" if characters else r"[^\s\S]"


class Shapes:
    def __init__(self, words: HeadingWords, titles: Titles, delimiters: str, lines_count: bool) -> None:
        self._marks = marks = words.marks
        self._titles = titles
        self._delimiters = delimiters
        self._lines_count = lines_count
        self._trimmed = marks.ornaments + marks.levels + delimiters
        ornament, end, closer = _any_of(marks.ornaments), _any_of(marks.ends), _any_of(marks.closers)
        self._prefix = regex.compile(
            rf"(?:({_any_of(marks.levels)}{{1,6}})\s+)?(?:({_any_of(marks.bullets)})\s+)?({ornament}*+)\s*+"
            rf"(?:(?P<number>{marks.number})\s*+({ornament}*+)\s*+(?=\p{{L}}))?",
            regex.VERSION1,
        )
        self._colon = re.compile(_any_of(marks.colons))
        self._separator = re.compile(
            rf"{ornament}{{2,}}+\s|\s{_any_of(marks.separators)}|(?:{_any_of(marks.separators)}|{end})(?:\s|$)"
            rf"|(?![\x00-\x7f]){_any_of(marks.separators)}|{_any_of(marks.separators)}{{2}}|\t|   "
        )
        self._sentence_end = re.compile(rf"{end}{closer}*+\s+")
        self._boundary = re.compile(rf"(?:{end}{closer}*\s*|\s\s|\t)$")
        self._first_words: dict[str, bool] = {}

    def find(self, text: str) -> list[Shape]:
        lines = self._lines(text)
        found: list[Shape] = []
        has_colons = self._colon.search(text) is not None
        run_in = -1  # the mark of a heading earlier in this paragraph, if it had no colon and text went on after it
        for index in range(len(lines)):
            line = lines[index]
            if line.opens_paragraph:
                run_in = -1
            colon = self._colon.search(line.text) if has_colons else None
            shape = self._broken(text, lines, index, colon.start()) if colon and not line.opens_paragraph else None
            if shape is not None:
                while found and found[-1].start >= shape.start:
                    found.pop()
            elif self._may_open(lines, index, colon.start() if colon else -1):
                shape = self._opening(text, lines, index)
            if shape is not None:
                found.append(shape)
                if shape.look.alone:
                    continue
                if shape.listed and shape.mark != COLON:
                    run_in = shape.mark
            if colon or run_in >= 0:
                found += self._inside(text, line, shape, run_in)
        return found

    def title_of(self, heading: str) -> str:
        """A heading without its number and its marks."""
        line = " ".join(heading.split())[: limits.TITLE_CHARACTERS]
        prefix = self._prefix.match(line)
        ends = self._trimmed + self._marks.colons + self._marks.separators + "."
        return line[prefix.end() if prefix else 0 :].rstrip(ends) or line

    def _lines(self, text: str) -> list[_Line]:
        if not self._lines_count:
            text = _ONE_BREAK.sub(_spaces, text)
        lines: list[_Line] = []
        position, opens = 0, True
        for raw in text.splitlines(True):
            content = raw.strip(self._delimiters)
            if content:
                lines.append(_Line(position + raw.find(content[0]), content, opens))
            opens = not content or raw[-1] == PARAGRAPH_END
            position += len(raw)
        return lines

    def _may_open(self, lines: list[_Line], index: int, colon: int) -> bool:
        """A quick test that most lines of prose fail."""
        line = lines[index]
        text = line.text
        if 0 <= colon <= limits.HEADING_CHARACTERS or not text[0].isalpha():
            return True
        if len(text) <= limits.HEADING_CHARACTERS and (
            (line.opens_paragraph and text[-1] not in self._marks.ends)
            or text[:2].isupper()
            or self._underline(lines, index)
        ):
            return True
        space = text.find(" ", 0, limits.HEADING_CHARACTERS)
        word = text[: space if space > 0 else limits.HEADING_CHARACTERS]
        known = self._first_words.get(word)
        if known is None:
            if len(self._first_words) >= limits.CACHED_SPELLINGS:
                self._first_words.clear()
            words = words_of(word)
            numbered = not word[-1].isalpha() and self._is_item(word + " a")
            known = self._first_words[word] = numbered or (bool(words) and words[0] in self._titles.first_words)
        return known

    def _underline(self, lines: list[_Line], index: int) -> str:
        if index + 1 == len(lines):
            return ""
        below = lines[index + 1]
        first = below.text[0]
        if below.opens_paragraph or first not in self._marks.underlines or len(below.text) < 3:
            return ""
        return "" if below.text.strip(first) else first

    def _is_item(self, line: str) -> bool:
        prefix = self._prefix.match(line, 0, limits.HEADING_CHARACTERS)
        return prefix is not None and bool(prefix[2] or prefix["number"])

    def _ends_sentence(self, line: str) -> bool:
        last = line.rstrip(self._marks.closers)[-1:]
        return bool(last) and last in self._marks.ends

    def _goes_on(self, before: str, title: str) -> bool:
        """True if the title seems to continue the sentence that `before` ends with."""
        if not before or not before[-1].isalpha():
            return before.endswith(("-", ",")) and title[0].islower() and len(before) >= _LONG_LINE
        *earlier, last = before[-_LONG_LINE:].split()
        if earlier and earlier[-1][-1] in self._marks.colons + self._marks.separators:  # "Smoker: no"
            return False
        # A word that has a capital among small ones is a name, as in "hepatitis A".
        links = last.isalpha() and (last.islower() or (before.isupper() and len(last) > 1))
        return links and "".join(words_of(last)) in self._titles.links

    def _is_wrapped(self, before: str, shape: Shape, look: Look) -> bool:
        """True if what looks like a heading only continues the line before it."""
        title, labelled = shape.title, shape.mark == COLON and bool(shape.listed)
        is_long = len(before) >= _LONG_LINE
        if self._goes_on(before, title):
            return not labelled or title[0].islower() or (is_long and before.isupper())
        if not is_long or look.family or not title[0].islower() or self._ends_sentence(before):
            return False
        # Among capitals, a small letter after a full line goes on with it, unless that line has a label too.
        return not (labelled and (before.islower() or self._colon.search(before, 0, _SHORT_LABEL)))

    def _opening(self, text: str, lines: list[_Line], index: int) -> Shape | None:
        """The heading that opens or fills a line."""
        marks, line = self._marks, lines[index]
        prefix = self._prefix.match(line.text, 0, limits.HEADING_CHARACTERS)
        assert prefix is not None
        at: int = prefix.end()
        if at == len(line.text) or not line.text[at].isalnum():
            return None
        before = "" if line.opens_paragraph else lines[index - 1].text
        settled = not before or self._ends_sentence(before) or not before[-1].isalnum()
        underline = self._underline(lines, index)
        look = _look(prefix, line.text, underline, marks.ornaments)
        after = index + 1 + bool(underline)
        below = lines[after] if after < len(lines) else None
        shape = self._label(line, at) if look.family not in ("level", "underline") else None
        if shape is None and len(line.text) <= limits.HEADING_CHARACTERS:
            shape = self._whole_line(line, at, look, before, settled, below)
        if (shape is None or not shape.listed) and look.family not in ("level", "underline"):
            run_in = self._run_in(line, at, settled)
            shape = shape if run_in is None else run_in
        if shape is None:
            return None
        title = shape.title
        if look.family != "level" and self._is_wrapped(before, shape, look):
            return None
        alone = shape.look.alone
        listed = shape.listed
        if shape.mark != COLON and not (alone and (look.family or (line.opens_paragraph and below is not None))):
            listed = tuple([each for each in listed if not each.needs_mark or (shape.mark == DASH and len(title) > 1)])
        if not listed and not shape.unlisted:
            return None
        fills = alone and line.opens_paragraph and (below is None or below.opens_paragraph)
        in_list = look.family in ("number", "bullet") and (
            self._is_item(before) or (below is not None and self._is_item(below.text))
        )
        capitals = _in_capitals(text, line.start, title, listed, alone and shape.mark == COLON)
        return Shape(
            line.start,
            shape.body if not alone else len(text) if below is None else below.start,
            " ".join(title.split()),
            listed,
            Look(alone, capitals, look.family, look.variety, look.depth),
            shape.mark,
            tuple([int(part) for part in re.findall(r"\d+", prefix["number"] or "")]),
            line.opens_paragraph,
            fills,
            in_list,
            False,
            False,
            shape.unlisted,
            line.start + len(line.text),
        )

    def _broken(self, text: str, lines: list[_Line], index: int, colon: int) -> Shape | None:
        """A listed title that starts on the line before its colon: "PATIENTS AND", and then "METHODS:"."""
        above, line = lines[index - 1], lines[index]
        last = above.text[above.text.rfind(" ") + 1 :]
        if colon > _LONG_LINE or not last.isalpha() or words_of(last)[0] not in self._titles.leading_words:
            return None
        tail = line.text[:colon].rstrip(self._trimmed)
        starts = [end.end() for end in self._sentence_end.finditer(above.text, max(len(above.text) - _LONG_LINE, 0))]
        at = starts[-1] if starts else 0
        title = " ".join([*above.text[at:].split(), *tail.split()])
        if not tail or not title[0].isupper() or len(above.text) - at > _LONG_LINE or self._colon.search(title):
            return None
        listed = self._titles.find(title) if at and title.isupper() else self._titles.exact(title)
        if not listed:
            return None
        start, body = above.start + at, line.start + len(line.text) - len(line.text[colon + 1 :].lstrip(self._trimmed))
        look = Look(False, _in_capitals(text, start, title, listed, False))
        return Shape(start, body, title, listed, look, COLON, (), above.opens_paragraph and not at, mid_line=at > 0)

    def _label(self, line: _Line, at: int) -> Shape | None:
        """A title and a colon."""
        text = line.text
        colon = self._colon.search(text, at, at + limits.HEADING_CHARACTERS)
        if colon is None:
            return None
        title = text[at : colon.start()].rstrip(self._trimmed)
        rest = text[colon.end() :].lstrip(self._trimmed)
        alone = not rest.strip(self._marks.separators)
        spaced = alone or text[colon.end()] in self._trimmed
        if not spaced and (len(title) == 1 or title[-1].isdigit()):  # a ratio, or the time
            return None
        inner_end = self._sentence_end.search(title) is not None
        listed = self._titles.exact(title) if inner_end else self._titles.find(title)
        most = _CAPITALS_WORDS if title.isupper() else _LABEL_WORDS + alone
        unlisted = spaced and not inner_end and self._is_title(title, most)
        if not listed and not unlisted:
            return None
        body = line.start + len(text) - len(rest)
        return Shape(line.start, body, title, listed, Look(alone), COLON, unlisted=unlisted)

    def _whole_line(
        self, line: _Line, at: int, look: Look, before: str, settled: bool, below: _Line | None
    ) -> Shape | None:
        marks = self._marks
        written = line.text[at:].rstrip(self._trimmed)
        title = written.rstrip(self._trimmed + marks.colons + marks.separators + ".,")
        ending = written[len(title) :].strip()
        mark = NO_MARK if not ending else COLON if ending[0] in marks.colons else PERIOD if ending[0] in ".," else DASH
        if mark == PERIOD and not settled:
            return None
        listed: tuple[Title, ...] = ()
        if title[-1].isalnum() or title[-1] in ")]":
            loose = bool(look.family) or title.isupper() or (line.opens_paragraph and title[-1].isalpha())
            listed = self._titles.find(title) if loose and mark != PERIOD else self._titles.exact(title)
        if ending.startswith(","):  # as a letter ends
            listed = tuple([each for each in listed if each.source.kind is None and not each.source.part_of])
        if look.family == "level":
            unlisted = True
        elif look.family == "underline":
            unlisted = settled and mark != PERIOD and self._is_title(title, _TITLE_WORDS)
        elif mark != NO_MARK or below is None or not self._is_title(title, _TITLE_WORDS):
            unlisted = False
        elif look.family:
            unlisted = look.family != "bullet" and (settled or look.depth > 1)
        else:
            unlisted = self._stands_out(line, title, before, below)
        if not listed and not unlisted:
            return None
        return Shape(line.start, 0, title, listed, Look(True), mark, unlisted=unlisted)

    def _stands_out(self, line: _Line, title: str, before: str, below: _Line) -> bool:
        """For a line that nothing marks as a heading but its place, and perhaps its capitals."""
        if title.isupper():
            if len(title.split()) > _CAPITALS_WORDS or len(title) <= _ACRONYM or any(map(str.isdigit, title)):
                return False
            if line.opens_paragraph:
                return not below.text.isupper() or below.opens_paragraph
            return self._ends_sentence(before) and self._ends_sentence(below.text) and not below.text.isupper()
        if not line.opens_paragraph or below.text[0].islower() or self._sentence_end.search(title):
            return False
        is_prose = self._ends_sentence(below.text) or len(below.text) >= _LONG_LINE
        return is_prose and (below.opens_paragraph or len(title) < _LONG_LINE)

    def _is_title(self, title: str, most: int) -> bool:
        if not title[0].isupper() or title.count(" ") >= most:
            return False
        words, links = words_of(title), self._titles.links
        if not words or words[-1] in links or (title[-1] not in ")?" and not title[-1].isalnum()):
            return False
        return most == _TITLE_WORDS or (words[0] not in links and "," not in title)

    def _run_in(self, line: _Line, at: int, settled: bool) -> Shape | None:
        """A listed title that text follows after a dash, a period, or nothing at all."""
        text = line.text
        separator = self._separator.search(text, at, at + limits.HEADING_CHARACTERS)
        if separator is not None and (rest := text[separator.end() :].lstrip(self._trimmed + self._marks.separators)):
            title = text[at : separator.start()].rstrip(self._trimmed)
            mark = PERIOD if separator[0][0] in self._marks.ends else DASH
            if title and title[-1].isalpha() and (mark == DASH or separator[0][0] == "."):
                listed = self._titles.exact(title) if mark == PERIOD else self._titles.find(title)
                if mark == PERIOD and not settled:
                    listed = tuple([each for each in listed if each.short_form])
                if listed:
                    return Shape(line.start + at, line.start + len(text) - len(rest), title, listed, Look(), mark)
        return self._unmarked(line, at, settled)

    def _unmarked(self, line: _Line, at: int, settled: bool) -> Shape | None:
        """A short form, as in "O/E chest clear", or a title before a sentence: "Methods We followed"."""
        words = line.text[at : at + limits.HEADING_CHARACTERS].split(" ")
        for length in range(min(len(words) - 1, _RUN_IN_WORDS), 0, -1):
            following = words[length]
            if length > 1 and not following[:1].isupper():
                continue
            title = " ".join(words[:length])
            listed = self._titles.exact(title) if title[-1:].isalpha() else ()
            if listed and not (settled and len(title) > 2 and self._opens_text(line, title, words[length:])):
                free = (length == 1 and not title.istitle() and not title.islower()) or "/" in title
                listed = tuple([each for each in listed if each.short_form and free])
                if not settled and following in self._titles.links:
                    listed = ()
            if listed:
                return Shape(line.start + at, line.start + at + len(title) + 1, title, listed, Look(), NO_MARK)
        return None

    def _opens_text(self, line: _Line, title: str, words: list[str]) -> bool:
        """True if the capital of the first of these words shows that they are no part of the title."""
        first = words[0]
        if not title[0].isupper() or not first[:1].isupper() or line.text.isupper():
            return False
        if first.isupper() and not (len(first) == 1 and (title.isupper() or first.lower() in self._titles.links)):
            return False
        if title.isupper() or any(word.islower() and word not in self._titles.links for word in words):
            return True
        return len(words) == 1 and (" " in title or not line.opens_paragraph)

    def _inside(self, text: str, line: _Line, opening: Shape | None, run_in: int) -> list[Shape]:
        """The headings in mid-line."""
        found: list[Shape] = []
        done = 0 if opening is None else opening.body - line.start
        if run_in >= 0:
            for end in self._sentence_end.finditer(line.text, done):
                shape = self._run_in(line, end.end(), True) if end.end() < len(line.text) else None
                if shape is not None and shape.mark == run_in and not any(each.needs_mark for each in shape.listed):
                    capitals = _in_capitals(text, shape.start, shape.title, shape.listed, False)
                    found.append(shape._replace(look=Look(False, capitals), mid_line=True))
        chained = opening is not None
        for colon in self._colon.finditer(line.text, done):
            shape = self._before_colon(text, line, done, colon.start(), chained)
            chained = shape is not None
            if shape is not None:
                found.append(shape)
            done = colon.end() if shape is None else shape.body - line.start
        return sorted(found, key=_start_of) if run_in >= 0 else found

    def _before_colon(self, text: str, line: _Line, done: int, colon: int, chained: bool) -> Shape | None:
        """The longest title that ends at the colon and starts where a heading can."""
        written = line.text
        first = max(done, colon - limits.HEADING_CHARACTERS, 1)
        window = written[first:colon].rstrip(self._trimmed)
        if not window or not (window[-1].isalpha() or window[-1] == ")"):
            return None
        last = words_of(window[-_LONG_LINE:].split()[-1])
        if window[-1].islower() and (not last or last[-1] not in self._titles.last_words):
            return None
        spaced = written[colon + 1 : colon + 2] in self._trimmed
        body = line.start + colon + 1
        while body - line.start < len(written) and written[body - line.start] in self._trimmed:
            body += 1
        for word in _WORD_START.finditer(written, first, first + len(window)):
            at = word.start()
            title = written[at : first + len(window)]
            if title.count(" ") >= _TITLE_WORDS // 2 or (len(title) == 1 and not spaced):
                continue
            while at > done and written[at - 1] in self._marks.ornaments:
                at -= 1
            before = written[max(at - _LONG_LINE, 0) : at]
            follows_heading = chained and at == done
            unlisted = False
            if self._sentence_end.search(title):
                continue
            if follows_heading:
                listed = self._titles.find(title)
            elif self._boundary.search(before) and (before[-1:].isspace() or _is_glued_start(before, title)):
                listed = self._titles.find(title)
                unlisted = spaced and title.isupper() and self._is_title(title, _CAPITALS_WORDS)
            elif before.endswith(" ") and title[:2].isupper() and not before.split(" ")[-2].isupper():
                sure = not self._goes_on(before.rstrip(), title)
                listed = tuple([each for each in self._titles.find(title) if sure and not each.needs_mark])
            else:
                continue
            capitals = _in_capitals(text, line.start + at, title, listed, False)
            if listed or (unlisted and capitals):
                title, look = " ".join(title.split()), Look(False, capitals)
                shape = Shape(line.start + at, body, title, listed, look, COLON)
                return shape._replace(mid_line=True, chained=follows_heading, unlisted=unlisted and capitals)
        return None


def _look(prefix: regex.Match[str], line: str, underline: str, ornaments: str) -> Look:
    number: str = prefix["number"] or ""
    if prefix[1]:
        return Look(family="level", depth=len(prefix[1]))
    if number:
        parts = words_of(number)
        numeral = "1" if parts[0].isdigit() else "I" if not parts[0].strip("ivx") else "A"
        return Look(family="number", variety=numeral, depth=len(parts))
    if underline:
        return Look(family="underline", variety=underline)
    if prefix[2] and not (prefix[2] in ornaments and line.endswith(prefix[2])):
        return Look(family="bullet", variety=prefix[2])
    ornament: str = prefix[2] or prefix[3]
    return Look(family="ornament", variety=ornament[0]) if ornament else Look()


def _in_capitals(text: str, start: int, title: str, listed: tuple[Title, ...], marked: bool) -> bool:
    """True if it was put in capitals to stand out: it is no acronym, and the text around it has small letters."""
    if not title.isupper():
        return False
    is_acronym = listed[0].short_form if listed else len(title) + marked <= _ACRONYM or _CODE.fullmatch(title)
    return not is_acronym and not text[max(start - _NEAR, 0) : start + _NEAR].isupper()


def _is_glued_start(before: str, title: str) -> bool:
    """As in "were common.METHODS:", and not in "H.P.I.:" or "file.plan:"."""
    return title[0].isupper() and len(title) > 2 and len(before) > 2 and not before[-2].isupper()


def _spaces(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _start_of(shape: Shape) -> int:
    return shape.start
