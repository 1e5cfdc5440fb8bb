"""What learned rules change in a corpus, as lessons that a user can confirm or refuse to sharpen the rules."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from exttok.authoring.learn.harm import changed_places
from exttok.authoring.learn.lessons import Lesson, Reading, Wanted
from exttok.authoring.learn.sites import Place
from exttok.formats.display import one_line, shortened
from exttok.tokenizer import Tokenizer

_SPACE = re.compile(r"\s+")
_REACHES = (3, 6, 20, 1000)  # words on each side: the fewest that are read as they are in the whole text


class Change(NamedTuple):
    """One short stretch of text. Add `new` to the lessons to confirm the change, or `old` to refuse it."""

    old: Lesson
    new: Lesson
    offset: int  # of the stretch in its text
    span: tuple[int, int]  # of the old tokens that change, in the stretch; for a break, of the token before it


def changes_in(texts: Iterable[str], before: Tokenizer, after: Tokenizer) -> Iterator[Change]:
    """Each text is read whole, since a rule may depend on a heading far above."""
    for text in texts:
        places = sorted(changed_places(Reading(before, text), Reading(after, text)), key=lambda each: each[0].span)
        for number, (place, _) in enumerate(places):
            rooms = (_room(places, number), (0, len(text)))
            for first, stop in [*(_excerpt(place, reach, *room) for room in rooms for reach in _REACHES), rooms[1]]:
                old, new = Reading(before, text[first:stop]), Reading(after, text[first:stop])
                span = place.span[0] - first, place.span[1] - first
                if any(each.span == span for each, _ in changed_places(old, new)):
                    yield Change(_lesson(old, new), _lesson(new, old), first, span)
                    break


def _room(places: Sequence[tuple[Place, bool]], number: int) -> tuple[int, int]:
    """The whole words between the changes on either side, so that a verdict on this one says nothing of those."""
    text, (start, end) = places[number][0].reading.text, places[number][0].span
    left, right = 0, len(text)
    if number and (gap := _SPACE.search(text, places[number - 1][0].span[1], start)):
        left = gap.end()
    if number + 1 < len(places):
        following, is_boundary = places[number + 1]
        gaps = [gap.start() for gap in _SPACE.finditer(text, end, following.span[0])]
        right = following.span[1] if is_boundary else gaps[-1] if gaps else right
    return left, right


def _excerpt(place: Place, reach: int, left: int, right: int) -> tuple[int, int]:
    text, (start, end) = place.reading.text, place.span
    head, tail = text[left:start].rsplit(maxsplit=reach), text[end:right].split(maxsplit=reach)
    first = left + len(head[0]) if len(head) > reach else left
    stop = right - len(tail[-1]) if len(tail) > reach else right
    return start - len(text[first:start].lstrip()), end + len(text[end:stop].rstrip())


def _lesson(reading: Reading, other: Reading) -> Lesson:
    """It names the forms and types that the other reading has otherwise."""
    tokens = []
    for span, piece in reading.at.items():
        rival = other.at.get(span)
        has_form = one_line(piece.form) != one_line(rival.form if rival else piece.text)
        has_type = rival is not None and rival.type != piece.type
        tokens.append(Wanted(*span, one_line(piece.form) if has_form else None, piece.type if has_type else None))
    return Lesson(f"'{shortened(reading.text, 50)}'", reading.text, tuple(tokens), reading.breaks)
