"""The features of a boundary that rules left open.

A feature is an integer that packs the number of its template and up to four small values, so scoring builds no
string. Stored models hold these integers, so no template may change within a format.
"""

import re
from bisect import bisect_left
from typing import Final

from mypy_extensions import mypyc_attr

from exttok.engine.layout import MIXED, Line
from exttok.engine.pieces import GLUED, LINE_END, NEWLINE, WRAPPED, Piece
from exttok.engine.sentences import Boundaries
from exttok.models.sentence_words import (
    CAPITALIZED,
    COLON,
    COMMA,
    ELLIPSIS,
    END_MARK,
    MARK,
    MOSTLY_SMALL,
    NO_WORD,
    OFTEN_DOTTED,
    PERIOD,
    SMALL_NAME,
    Vocabulary,
    Word,
)

BIAS: Final = 0
NEIGHBOURS: Final = 2  # open boundaries this few tokens apart, as in "J. Biol. Chem.", are labelled as one sequence

_CARELESS: Final = 3  # beside the cases of `Layout`: there are capitals, but other sentences start without one
_SPACED: Final = 0
_GLUED: Final = 1
_AT_LINE_END: Final = 2
_CONTEXT: Final = 5  # tokens read on each side
_NEAR_MARKS: Final = 6
_NEAR_LINES: Final = 2
_NEAR_ITEMS: Final = 4
_MARKER: Final = re.compile(r"([^\w\s(\[\"'“‘«„])|\d{1,2}[.)](?!\d)")
_LABEL_CHARACTERS: Final = 25
_SHORTEST_PLAIN: Final = 4
_LONGEST_HEADING: Final = 30  # tokens

# The upper ends of the grades.
_DISTANCES: Final = [3, 6, 12, 20, 35, 60, 100, 180]
_FILLS: Final = [30, 50, 65, 75, 83, 90, 95, 100]  # in percent of the width
_WIDTHS: Final = [19, 27, 35, 44, 60, 84, 104, 135, 200]
_COUNTS: Final = [0, 1, 2, 4, 8]
_CROWDS: Final = [1, 2, 4, 8, 16]
_OVERHANGS: Final = [-20, -8, -3, 0, 3]  # in columns
_FAR_WIDTHS: Final = [100, 104, 115, 140]  # in percent of the width


def _feature(template: int, first: int = 0, second: int = 0, third: int = 0, fourth: int = 0) -> int:
    return (((fourth << 12 | third) << 12 | second) << 12 | first) << 7 | template


def template_of(feature: int) -> int:
    return feature & 127


def verdict_of(rule: int, breaks: bool) -> int:
    """The feature of a rule's word on an end mark, where letter case tells what it usually does."""
    return _feature(9, rule, breaks)


def _grade(value: int, ends: list[int]) -> int:
    grade = 0
    while grade < len(ends) and value > ends[grade]:
        grade += 1
    return grade


def _share(part: int, rest: int) -> int:
    """0 if there is nothing to go by; else in quarters, with none and all apart."""
    if not part or not rest:
        return 6 if part else 1 if rest else 0
    return 2 + 4 * part // (part + rest)


@mypyc_attr(acyclic=True)
class _Scene:
    """The tokens around a boundary, in this order: earlier, word, sign, closer | opener, following, later."""

    def __init__(self, before: list[Word], after: list[Word]) -> None:
        """Each list starts at the boundary, and ends with two blanks."""
        at, self.sign = 0, 0
        while before[at].shape >= MARK:
            shape = before[at].shape
            if not self.sign or (shape in (PERIOD, END_MARK, ELLIPSIS) and self.sign > COMMA):
                self.sign = shape
            at += 1
        self.word, self.earlier = before[at], before[at + 1]
        if self.word.has_period and (not self.sign or self.sign > COMMA):
            self.sign = PERIOD
        self.closer = before[0] if at else NO_WORD
        self.before_sign = before[1] if at > 1 else NO_WORD
        at = 0
        while after[at].shape >= MARK:
            at += 1
        self.opener = after[0] if at else NO_WORD
        self.following, self.later = after[at], after[at + 1]
        self.case = MIXED
        self.look = 0  # what the case of the following word says
        self.previous = 0  # the index of the break before, as the rules see it
        self.since = 0  # the distance from it
        self.until = 0
        self.began_line = False  # that break is at a line's end
        self.ends_with_mark = False  # of the next break


class Describer:
    """Describes the boundaries of one paragraph. `rules` numbers the rules that the model judges."""

    def __init__(self, boundaries: Boundaries, vocabulary: Vocabulary, rules: dict[str, int]) -> None:
        self._pieces = boundaries.pieces
        self._nodes = boundaries.nodes
        self._layout = boundaries.layout
        self._marks = boundaries.marks
        self._vocabulary = vocabulary
        self._rules = rules
        self._indexes: list[int] = []
        self._breaks: list[int] = []

    def questions(self) -> tuple[list[int], list[list[int]]]:
        """The open boundaries of the rules that the model judges: the plain ones, and runs of the others."""
        plain: list[int] = []
        runs: list[list[int]] = []
        for index, mark in self._marks.items():
            if mark.firm or mark.origin.rule not in self._rules:
                continue
            if mark.breaks and self._is_plain(index):
                plain.append(index)
            elif runs and index - runs[-1][-1] <= NEIGHBOURS:
                runs[-1].append(index)
            else:
                runs.append([index])
        return plain, runs

    def features(self, index: int) -> list[int]:
        mark, piece = self._marks[index], self._pieces[index]
        rule = self._rules[mark.origin.rule]
        scene = self._scene(index)
        gap = _GLUED if piece.spacing == GLUED else _SPACED
        if piece.spacing & LINE_END and self._layout.lines_count:
            gap = _AT_LINE_END
        features = _word_features(scene, gap)
        features += [
            BIAS,
            _feature(3, mark.breaks, scene.case),
            _feature(4, rule, mark.breaks),
            _feature(5, rule, scene.look),
            _feature(6, gap, scene.sign, min(len(piece.gap), 2) if gap == _SPACED else 0, scene.word.has_period),
            _feature(7, gap, scene.sign, self._pieces[index - 1].spacing == GLUED, scene.word.shape),
            _feature(8, scene.following.shape, scene.later.shape, self._pieces[index + 1].spacing == GLUED, gap),
        ]
        if _is_usual(scene, mark.breaks):
            features.append(verdict_of(rule, mark.breaks))
        if gap == _AT_LINE_END:
            features += self._line_features(scene, index)
        return features

    def _is_plain(self, index: int) -> bool:
        """Most sentences end so: a longer word in small letters or a bracket, a period, a space and a capital.

        After a shorter token, it takes a capital on a word that seldom has one.
        """
        pieces = self._pieces
        if pieces[index].text != "." or pieces[index].spacing == GLUED:
            return False
        before, following = pieces[index - 1].text, pieces[index + 1]
        small = before.islower()
        if not following.text[0].isupper() or (before if small else before.lower()) in self._vocabulary.abbreviations:
            return False
        if (small and len(before) >= _SHORTEST_PLAIN) or before == ")" or before == "]":
            return True
        word = self._vocabulary.word(following.text)
        return len(before) > 1 and word.shape == CAPITALIZED and word.capital == MOSTLY_SMALL and word.seen > 2

    def _scene(self, index: int) -> _Scene:
        pieces, nodes = self._pieces, self._nodes
        scene = _Scene(self._words(index, -1), self._words(index + 1, 1))
        if not self._breaks:
            self._indexes = list(self._marks)
            self._breaks = [0, *[each for each, mark in self._marks.items() if mark.breaks], len(pieces) - 1]
        place = bisect_left(self._breaks, index)
        previous, ahead = self._breaks[place - 1], self._breaks[place + (self._breaks[place] == index)]
        scene.previous = previous
        scene.since = _grade(nodes[index + 1] - nodes[previous + 1], _DISTANCES)
        scene.until = _grade(nodes[ahead + 1] - nodes[index + 1], _DISTANCES)
        scene.began_line = not previous or pieces[previous].spacing & LINE_END != 0
        scene.ends_with_mark = pieces[ahead].text[-1] in ".?!"
        following = scene.following
        if following.shape != CAPITALIZED:
            scene.case = self._layout.case_at(nodes[index + 1])
            if scene.case == MIXED and following.shape <= SMALL_NAME and self._is_careless(index):
                scene.case = _CARELESS
        telling = following.capital if scene.case == MIXED and following.shape == CAPITALIZED else 0
        scene.look = (scene.case * 16 + following.shape) * 8 + telling
        return scene

    def _words(self, index: int, step: int) -> list[Word]:
        """From this piece outwards, as far as the token after the first word. A multi-token counts as its parts."""
        words: list[Word] = []
        while 0 < index < len(self._pieces) and len(words) < _CONTEXT and (len(words) < 2 or words[-2].shape >= MARK):
            piece = self._pieces[index]
            if piece.parts:
                words += [self._vocabulary.word(part.text) for part in piece.parts[::step]]
            else:
                words.append(self._vocabulary.word(piece.form))
            index += step
        return [*words, NO_WORD, NO_WORD]

    def _is_careless(self, index: int) -> bool:
        """Whether the sentences nearby start with a small letter about as often as with a capital, or more."""
        pieces, place = self._pieces, bisect_left(self._indexes, index)
        balance = _start_case(pieces[1]) if place <= _NEAR_MARKS else 0
        for other in self._indexes[max(place - _NEAR_MARKS, 0) : place + _NEAR_MARKS + 1]:
            piece = pieces[other]
            if other != index and (piece.spacing == NEWLINE or (piece.text == "." and self._marks[other].breaks)):
                balance += _start_case(pieces[other + 1])
        return balance > 0

    def _line_features(self, scene: _Scene, index: int) -> list[int]:
        layout, piece = self._layout, self._pieces[index]
        line = layout.line_at(self._nodes[index] + len(piece.text) - 1)
        below, look = layout.line(line.number + 1), scene.look
        above = layout.line(line.number - 1) if line.number else line
        sign = scene.sign if scene.sign in (0, COLON, COMMA) else PERIOD if MARK < scene.sign < COLON else MARK
        fill = _grade(100 * line.reach // line.width, _FILLS) if line.length <= line.width else len(_FILLS) + 1
        room = 0 if fill < 4 else 1 if fill < 6 else 2 if fill < 8 else 3
        near = _grade(100 * line.reach // self._near_width(line), _FILLS)
        width, full, bare = _grade(line.width, _WIDTHS), _grade(line.full, _COUNTS), _grade(line.bare, _COUNTS)
        exact, punctuated = _share(line.overflowing, line.nearly_full), _share(line.closed, line.bare)
        indent = 0 if below.indent == line.indent else 1 if abs(below.indent - line.indent) == 1 else 2
        indent += 2 * (below.indent > line.indent)
        first, wrapped = self._vocabulary.word(line.text.split(None, 1)[0]), piece.spacing == WRAPPED
        labels = 2 * _has_label(line) + _has_label(below)
        titled = 4 * _titled(line) + _titled(below) if scene.case == MIXED else 0
        margin, close = layout.far_margin(line)
        crowd, overhang = _grade(close, _CROWDS), _grade(line.reach - margin, _OVERHANGS)
        features = [
            _feature(64, sign, fill, width),
            _feature(65, sign, fill, full),
            _feature(66, sign, fill, exact),
            _feature(67, sign, fill, punctuated),
            _feature(68, sign, fill, _share(line.full, line.bare)),
            _feature(69, sign, near, room),
            _feature(70, sign, room, look),
            _feature(71, sign, room, full, bare),
            _feature(72, sign, room, width, full),
            _feature(73, sign, look, _share(line.going_on, line.full - line.going_on)),
            _feature(74, sign, look, punctuated),
            _feature(75, sign, look, wrapped),
            _feature(76, sign, room, scene.word.closes),
            _feature(77, sign, room, scene.following.opens, scene.case),
            _feature(78, sign, room, indent, first.shape if indent else 0),
            _feature(79, sign, room, 0 if above is line else _ending_of(above), _ending_of(below)),
            _feature(80, sign, room, labels, scene.case != MIXED),
            _feature(81, sign, room, first.shape, scene.opener.shape),
            _feature(82, sign, line.capitals, below.capitals, scene.case),
            _feature(83, sign, room, scene.since, scene.began_line),
            _feature(84, sign, room, scene.until, scene.ends_with_mark),
            _feature(85, sign, room, line.length == line.width, _share(line.full, line.bare)),
            _feature(86, sign, room, _grade(line.length, _WIDTHS), scene.began_line),
            _feature(87, sign, punctuated, scene.ends_with_mark, room),
            _feature(88, sign, scene.word.shape, look, scene.earlier.shape),
            _feature(89, sign, scene.began_line, look, _grade(scene.since, [4, 5, 6])),
            _feature(90, sign, scene.began_line, titled, scene.following.shape),
            _feature(91, sign, room, line.text.count("(") > line.text.count(")")),
            _feature(
                92, sign, room, self._fellow_items(below), scene.following.shape if scene.opener is NO_WORD else 0
            ),
            _feature(93, sign, scene.began_line, above is line or above.marked, look),
            _feature(94, sign, room, _grade(100 * margin // line.width, _FAR_WIDTHS), crowd),
            _feature(95, sign, overhang, crowd),
            _feature(96, sign, room, 2 * bool(_marker_of(line)) + bool(_marker_of(below)), _ending_of(below)),
            _feature(97, sign, titled // 4, scene.opener.shape, look),
            _feature(98, sign, scene.word.shape, scene.word.capital, look),
            _feature(99, sign, titled // 4, scene.later.shape, scene.later.capital),
            _feature(100, sign, crowd, punctuated, scene.case != MIXED),
        ]
        if not sign and scene.began_line and index - scene.previous <= _LONGEST_HEADING:
            goes_on = scene.case == MIXED and scene.following.shape <= SMALL_NAME
            features += [] if goes_on else [_feature(101, tag) for tag in self._tags(scene.previous + 1, index + 1)]
        return features

    def _tags(self, first: int, stop: int) -> list[int]:
        """The usual tags of these words, each once. A heading seldom has a verb."""
        return sorted({self._vocabulary.word(piece.form).tag for piece in self._pieces[first:stop]})

    def _fellow_items(self, line: Line) -> int:
        """0 unless the line opens as a list item may; else 1 more than the lines nearby that open so, up to two."""
        kind = _marker_of(line)
        if not kind:
            return 0
        near = {self._layout.line(line.number + step) for step in range(-_NEAR_ITEMS, _NEAR_ITEMS + 1)}
        return min(sum([_marker_of(other) == kind for other in near]), 3)

    def _near_width(self, line: Line) -> int:
        """The longest of the nearest lines of the same paragraph, which tells more where a file mixes widths."""
        width = line.length
        for step in range(1, _NEAR_LINES + 1):
            other = self._layout.line(line.number + step)
            width = max(width, other.length)
            if not other.reach:
                break
        for step in range(1, _NEAR_LINES + 1):
            other = self._layout.line(line.number - step)
            if not other.reach:
                break
            width = max(width, other.length)
        return width


def _word_features(scene: _Scene, gap: int) -> list[int]:
    word, following, earlier, later, look = scene.word, scene.following, scene.earlier, scene.later, scene.look
    sign, caseless = scene.sign, scene.case != MIXED
    kind = gap * 32 + sign
    # A period means much the same before a space and before a line break, so both share what is learnt of words.
    group = sign if gap == _SPACED or (gap == _AT_LINE_END and MARK < sign < COLON) else kind
    features = [
        _feature(10, kind, look),
        _feature(11, group, look, following.opens),
        _feature(12, group, caseless, following.opens),
        _feature(13, group, caseless, following.tag),
        _feature(14, group, following.number),
        _feature(15, group, following.number, look),
        _feature(16, group, word.number),
        _feature(17, group, word.number, look),
        _feature(18, group, word.shape, word.length, look),
        _feature(19, group, word.seen, word.length, caseless),
        _feature(20, sign, word.dotted, word.has_period),
        _feature(21, group, word.dotted, word.has_period, look),
        _feature(22, group, word.closes),
        _feature(23, group, word.closes, following.opens),
        _feature(24, group, word.tag, following.tag),
        _feature(25, group, word.tag),
        _feature(26, group, earlier.number, min(word.length, 3)),
        _feature(27, group, earlier.shape, word.shape, following.shape),
        _feature(28, group, later.number, min(following.length, 3)),
        _feature(29, group, following.tag, later.tag),
        _feature(30, kind, scene.closer.number, scene.before_sign.shape),
        _feature(31, kind, scene.closer.shape, look),
        _feature(32, group, scene.opener.number, following.shape),
        _feature(33, group, scene.since, word.shape),
        _feature(34, group, scene.until, scene.ends_with_mark),
        _feature(35, group, word.seen, min(word.length, 6), look),
        _feature(36, group, following.seen, following.length, following.shape),
        _feature(37, group, earlier.tag, word.tag),
        _feature(38, group, word.length == 1, following.seen, following.opens),
        _feature(39, group, word.capital, min(word.length, 4), caseless),
        _feature(40, group, following.capital, min(word.length, 3), caseless),
        _feature(41, group, word.clipped, word.seen, look),
        _feature(42, group, word.clipped, word.length, word.ending),
    ]
    for number in word.lists:
        features.append(_feature(50, group, number))
        features.append(_feature(51, group, number, following.shape))
    if sign == PERIOD:
        for number in word.lists_with_period:
            features.append(_feature(52, number, word.has_period, caseless))
            features.append(_feature(53, number, look))
    for number in following.lists:
        features.append(_feature(54, group, number, look))
    for number in earlier.lists:
        features.append(_feature(55, group, number, min(word.length, 3)))
    return features


def _is_usual(scene: _Scene, breaks: bool) -> bool:
    """An end mark in text with capitals, where neither a small letter nor the corpus speaks against the rule."""
    if scene.case != MIXED or not MARK < scene.sign < COLON:
        return False
    return not breaks or (scene.following.shape > SMALL_NAME and scene.word.dotted < OFTEN_DOTTED)


def _start_case(piece: Piece) -> int:
    """Small starts weigh more, since a name has its capital anywhere."""
    return 2 if piece.text.islower() and piece.text.isalpha() else -1 if piece.text[:1].isupper() else 0


def _marker_of(line: Line) -> str:
    """A sign, or a digit for any small number with a period or a bracket; else nothing."""
    found = _MARKER.match(line.text)
    return "" if found is None else found[1] or "9"


def _titled(line: Line) -> int:
    """Whether few, many or all of its longer words have a capital, as in a title."""
    words = [word for word in line.text.split() if len(word) > 3 and word[0].isalpha()]
    capitals = sum([word[0].isupper() for word in words])
    return 3 if capitals == len(words) > 1 else 2 if 2 * capitals > len(words) else 1


def _has_label(line: Line) -> bool:
    return line.text.find(":", 1, _LABEL_CHARACTERS) > 0


def _ending_of(line: Line) -> int:
    return 1 + line.marked + (2 if line.wrapped else 4 if line.reach else 0)
