"""What learned rules change in a corpus, as lessons that a user can confirm or refuse to sharpen the rules."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from exttok.authoring.learn.harm import changed_places, in_pieces
from exttok.authoring.learn.lessons import Lesson, Reading, Wanted
from exttok.authoring.learn.sites import Place
from exttok.formats.display import one_line, shortened
from exttok.tokenizer import Tokenizer

_REACHES = (3, 6, 20, 1000)  # words on each side: the fewest that are read as they are in the whole text


class Change(NamedTuple):
    """One short stretch of text. Add `new` to the lessons to confirm the change, or `old` to refuse it."""

    old: Lesson
    new: Lesson


def changes_in(texts: Iterable[str], before: Tokenizer, after: Tokenizer) -> Iterator[Change]:
    """A stretch that recurs is given once."""
    seen: set[str] = set()
    for text in in_pieces(texts):
        for place, _ in changed_places(Reading(before, text), Reading(after, text)):
            for excerpt in (_excerpt(place, reach) for reach in _REACHES):
                old, new = Reading(before, excerpt), Reading(after, excerpt)
                if any(each.text == place.text for each, _ in changed_places(old, new)):
                    if excerpt not in seen:
                        seen.add(excerpt)
                        yield Change(_lesson(old, new), _lesson(new, old))
                    break


def _excerpt(place: Place, reach: int) -> str:
    text, (start, end) = place.reading.text, place.span
    head, tail = text[:start].rsplit(maxsplit=reach), text[end:].split(maxsplit=reach)
    first = len(head[0]) if len(head) > reach else 0
    stop = len(text) - len(tail[-1]) if len(tail) > reach else len(text)
    return text[first:stop].strip()


def _lesson(reading: Reading, other: Reading) -> Lesson:
    """It names the forms and types that the other reading has otherwise."""
    tokens = []
    for span, piece in reading.at.items():
        rival = other.at.get(span)
        has_form = one_line(piece.form) != one_line(rival.form if rival else piece.text)
        has_type = rival is not None and rival.type != piece.type
        tokens.append(Wanted(*span, one_line(piece.form) if has_form else None, piece.type if has_type else None))
    return Lesson(f"'{shortened(reading.text, 50)}'", reading.text, tuple(tokens), reading.breaks)
