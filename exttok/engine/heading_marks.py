"""What a heading looks like: its number and marks, and the tests on words that all ways of finding one share."""

import re
from typing import Final, NamedTuple

import regex

from exttok import limits
from exttok.engine.heading_titles import Titles
from exttok.engine.heading_words import HeadingWords, Title, words_of

# What stands between a title and its text.
NO_MARK: Final = 0
COLON: Final = 1
DASH: Final = 2
PERIOD: Final = 3

# The most words in a title that is in no list.
LABEL_WORDS: Final = 3
CAPITALS_WORDS: Final = 6
TITLE_WORDS: Final = 14
ACRONYM: Final = 4  # letters; a longer word in capitals was put in capitals
LONG_LINE: Final = 45  # it may have been wrapped
_NEAR: Final = 200  # characters

# How a line opens.
_PROSE: Final = 0
_TITLE_WORD: Final = 1
_PREFIXED: Final = 2

_CODE: Final = re.compile(r"[^\s\d]*\d\S*")
_DIGITS: Final = re.compile(r"\d+")


class Look(NamedTuple):
    """How a heading is set. Headings that look alike are of one level."""

    alone: bool = False  # it fills its line
    capitals: bool = False
    family: str = ""  # "level" for #, "number", "underline", "bullet", "ornament" or none
    variety: str = ""  # within its family: the character, or the kind of numeral
    depth: int = 0  # the count of #, or of the parts of a number


class Shape:
    """Something that may be a heading."""

    def __init__(self, start: int, body: int, title: str, listed: tuple[Title, ...], mark: int) -> None:
        self.start = start
        self.body = body  # where its text begins
        self.title = title
        self.listed = listed
        self.mark = mark
        self.look = PLAIN
        self.unlisted = False  # it could be a heading though no list had it
        self.number: tuple[int, ...] = ()
        self.opens_paragraph = False
        self.fills_paragraph = False
        self.in_list = False  # a neighbouring line is an item too
        self.before_plain_item = False  # the next line is an item with no label
        self.mid_line = False
        self.chained = False  # it directly follows another heading's colon
        self.line_end = 0  # if it fills its line


class Line:
    """It has no delimiter at either end, and is never empty."""

    def __init__(self, start: int, text: str, opens_paragraph: bool) -> None:
        self.start = start
        self.text = text
        self.opens_paragraph = opens_paragraph

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Prefix:
    """What stands before a line's first word."""

    def __init__(self, end: int, look: Look, number: tuple[int, ...], is_item: bool) -> None:
        self.end = end
        self.look = look
        self.number = number
        self.is_item = is_item


PLAIN: Final = Look()
_PLAIN_LOOKS: Final = [Look(alone, capitals) for alone in (False, True) for capitals in (False, True)]
_NO_PREFIX: Final = Prefix(0, PLAIN, (), False)


def look_of(marking: Look, alone: bool, capitals: bool) -> Look:
    if not marking.family:
        return _PLAIN_LOOKS[2 * int(alone) + int(capitals)]
    return Look(alone, capitals, marking.family, marking.variety, marking.depth)


def _any_of(characters: str) -> str:
    return f"[{re.escape(characters)}]" if characters else r"[^\s\S]"


class Marks:
    def __init__(self, words: HeadingWords, titles: Titles, delimiters: str) -> None:
        marks = words.marks
        self.titles = titles
        self.colons, self.separators, self.ornaments = marks.colons, marks.separators, marks.ornaments
        self.underlines, self.ends, self.closers, self.gaps = marks.underlines, marks.ends, marks.closers, marks.gaps
        self.trimmed = marks.ornaments + marks.levels + delimiters
        self._each_colon = list(marks.colons)
        ornament, end, dash = _any_of(marks.ornaments), _any_of(marks.ends), _any_of(marks.separators)
        self._prefix = regex.compile(
            rf"(?:({_any_of(marks.levels)}{{1,6}})\s+)?(?:({_any_of(marks.bullets)})\2*+\s+)?({ornament}*+)\s*+"
            rf"(?:(?P<number>{marks.number})\s*+({ornament}*+)\s*+(?=\p{{L}}))?",
            regex.VERSION1,
        )
        self._numbered = regex.compile(marks.number, regex.VERSION1)
        # A hyphen that touches both its neighbours joins them, and a dash does not.
        self.separator = re.compile(
            rf"(?<=\S){ornament}++\s|\s{dash}|(?:{dash}|{end})(?:\s|$)|(?![\x00-\x7f]){dash}|{dash}{{2}}|\t|   "
        )
        self.sentence_end = re.compile(rf"{end}{_any_of(marks.closers)}*+\s+")
        self._openings: dict[str, int] = {}

    def colon_in(self, text: str, start: int, stop: int) -> int:
        """The offset of the first, or -1."""
        first = -1
        for colon in self._each_colon:
            found = text.find(colon, start, stop)
            if found >= 0:
                first = stop = found
        return first

    def prefix(self, line: str) -> Prefix:
        if self._opening_of(line) != _PREFIXED:
            return _NO_PREFIX
        found = self._prefix.match(line, 0, limits.HEADING_CHARACTERS)
        if found is None or not found.end():
            return _NO_PREFIX
        number: str = found["number"] or ""
        bullet: str = found[2] or ""
        if found[1]:
            look = Look(family="level", depth=len(found[1]))
        elif number:
            parts = [part for part in words_of(number) if _is_numeral(part)] or [""]
            numeral = "1" if parts[0].isdigit() else "I" if not parts[0].strip("ivx") else "A"
            look = Look(family="number", variety=numeral, depth=len(parts))
        elif bullet and not line.endswith(bullet if bullet in self.ornaments else bullet * 2):
            look = Look(family="bullet", variety=bullet)
        else:
            ornament: str = bullet or found[3]
            look = Look(family="ornament", variety=ornament[0]) if ornament else PLAIN
        return Prefix(found.end(), look, tuple([int(part) for part in _DIGITS.findall(number)]), bool(bullet or number))

    def opens_as_prose(self, line: str) -> bool:
        """True if it has no prefix, and no listed title starts with its first word."""
        return self._opening_of(line) == _PROSE

    def _opening_of(self, line: str) -> int:
        word = first_word(line)
        known = self._openings.get(word)
        if known is None:
            if len(self._openings) >= limits.CACHED_SPELLINGS:
                self._openings.clear()
            if not word[0].isalpha() or self._numbered.match(word + " 1. A"):
                known = _PREFIXED
            else:
                known = _TITLE_WORD if self.titles.may_open(word) else _PROSE
            self._openings[word] = known
        return known

    def title_of(self, heading: str) -> str:
        """A heading without its number and its marks."""
        line = " ".join(heading.split())[: limits.TITLE_CHARACTERS]
        start = self.prefix(line).end if line else 0
        return line[start:].rstrip(self.trimmed + self.colons + self.separators + ".") or line

    def skip(self, text: str, position: int) -> int:
        """Past white space and ornaments."""
        while position < len(text) and text[position] in self.trimmed:
            position += 1
        return position

    def ends_sentence(self, text: str) -> bool:
        position = len(text) - 1
        while position >= 0 and text[position] in self.closers:
            position -= 1
        return position >= 0 and text[position] in self.ends

    def goes_on(self, before: str, title: str) -> bool:
        """True if the title seems to continue the sentence that `before` ends with."""
        if not before or not before[-1].isalpha():
            return before.endswith(("-", ",")) and title[0].islower() and len(before) >= LONG_LINE
        last = last_word(before)
        # A word that has a capital among small ones is a name, as in "hepatitis A".
        if not self.titles.leads_on(last) or not (last.islower() or (before.isupper() and len(last) > 1)):
            return False
        earlier = before[: -len(last)].rstrip()
        return not earlier or earlier[-1] not in self.colons + self.separators  # "Smoker: no" is complete

    def is_title(self, title: str, most: int) -> bool:
        """Whether words that are in no list could be one. A short one, which may be a label, must not be a clause."""
        if not title[0].isupper() or title.count(" ") >= most or (title[-1] not in ")?" and not title[-1].isalnum()):
            return False
        words, titles = words_of(title), self.titles
        if not words or words[-1] in titles.links or words[-1] in titles.clause_words:
            return False
        if most == TITLE_WORDS:
            return True
        return words[0] not in titles.links and "," not in title and titles.clause_words.keys().isdisjoint(words)


def _is_numeral(word: str) -> bool:
    """Not so "section" in "Section 2"."""
    return len(word) == 1 or word.isdigit() or not word.strip("ivx")


def first_word(line: str) -> str:
    space = line.find(" ", 0, LONG_LINE)
    return line[: space if space > 0 else LONG_LINE]


def last_word(text: str) -> str:
    start = max(len(text) - LONG_LINE, 0)
    return text[max(text.rfind(" ", start) + 1, start) :]


def in_capitals(text: str, shape: Shape, marked: bool = False) -> bool:
    """True if it was put in capitals to stand out: it is no acronym, and the text around it has small letters."""
    title = shape.title
    if not title.isupper():
        return False
    if shape.listed[0].short_form if shape.listed else len(title) + int(marked) <= ACRONYM or _CODE.fullmatch(title):
        return False
    return not text[max(shape.start - _NEAR, 0) : shape.start + _NEAR].isupper()
