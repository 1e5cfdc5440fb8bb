"""Errors that users can cause, and how they are shown."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

_EXCERPT_WIDTH = 100


class ExttokError(Exception):
    """The base of every error that exttok raises for a bad pack, model, option or input."""


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)


class Problem(NamedTuple):
    """One mistake in a file, with the line on which it stands."""

    place: Place
    message: str
    source_line: str = ""

    def __str__(self) -> str:
        heading = f"{self.place}: {self.message}"
        if not self.source_line.strip():
            return heading
        column = max(self.place.column - 1, 0)
        left = max(0, column - _EXCERPT_WIDTH + 20)
        excerpt = self.source_line[left : left + _EXCERPT_WIDTH]
        shown = "".join(character if character.isprintable() else " " for character in excerpt)
        return f"{heading}\n    {shown.rstrip()}\n    {' ' * (column - left)}^"


class PackError(ExttokError):
    """All the mistakes found while loading a stack of packs."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InputError(ExttokError):
    """A text, table or corpus file cannot be read, or an output file cannot be written."""


class ModelError(ExttokError):
    """A model is missing, damaged or of the wrong kind."""


class RuleError(ExttokError):
    """Rules failed on a text: they loop, or a pattern ran out of time."""


class InputWarning(UserWarning):
    """Reading went on, but on a guess or without a record. The command line prints it as a plain line."""


_collector: ContextVar[list[str] | None] = ContextVar("notices", default=None)


def announce(message: str) -> None:
    notices = _collector.get()
    if notices is None:
        warnings.warn(message, InputWarning, stacklevel=2)
    else:
        notices.append(message)


@contextmanager
def collected_notices(notices: list[str]) -> Iterator[None]:
    """Keep what this thread announces, to pass it on from a worker."""
    before = _collector.set(notices)
    try:
        yield
    finally:
        _collector.reset(before)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return a sentence that offers the closest known word, or nothing."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in sorted(known)}
    close = get_close_matches(word.casefold()[:100], by_folded, n=1)
    return f" Did you mean '{by_folded[close[0]]}'?" if close else ""
