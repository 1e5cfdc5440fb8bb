"""A pack's regular expression, ready to run."""

from collections.abc import Callable
from functools import partial
from typing import Any, Final, NamedTuple

import regex

from exttok import limits
from exttok.engine.pieces import Origin
from exttok.errors import RuleError

Found = regex.Match[str]
NOT_ASCII: Final = 128  # the code that stands for every other character
GRAPHEME: Final = regex.compile(r"\X")


class Outline(NamedTuple):
    """An automaton that accepts every match of a pattern, and perhaps more. Each number is a set of its positions."""

    by_character: tuple[int, ...]  # for each code, those that it can fill
    first: int
    follow: tuple[int, ...]
    last: int
    exact: bool  # of ASCII texts, it accepts just those that the pattern matches whole
    alike: bytes = b""  # translates the ASCII characters that the pattern cannot tell apart to one, if known
    # For a pattern that never has a choice, so that its match is the longest text that the automaton accepts: a row
    # for the start and one for each position. It holds the next row for each ASCII character, and last 1 if it accepts.
    rows: bytes = b""


class Pattern:
    """A compiled expression. One that a user wrote is `guarded`: it runs under a time limit."""

    __slots__ = ("compiled", "fullmatch", "guarded", "match", "origin", "outline", "search", "words")

    def __init__(
        self,
        compiled: regex.Pattern[str],
        origin: Origin,
        guarded: bool,
        outline: Outline | None = None,
        words: str = "",
    ) -> None:
        self.words = words  # what it says, if it was written in words and not as a regular expression
        self.outline = outline
        self.compiled = compiled
        self.origin = origin
        self.guarded = guarded
        self.match = self._bind(compiled.match)
        self.fullmatch = self._bind(compiled.fullmatch)
        self.search = self._bind(compiled.search)

    def __reduce__(self) -> tuple[object, ...]:
        return Pattern, (self.compiled, self.origin, self.guarded, self.outline, self.words)

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Where the expression matches in a text."""
        try:
            return [found.span() for found in self.compiled.finditer(text, timeout=limits.PATTERN_SECONDS)]
        except TimeoutError:
            raise self._too_slow(text) from None

    def _bind(self, method: Callable[..., Found | None]) -> Callable[..., Found | None]:
        return partial(self._timed, method) if self.guarded else method

    def _timed(self, method: Callable[..., Found | None], text: str, *bounds: Any) -> Found | None:
        try:
            return method(text, *bounds[:2], timeout=limits.PATTERN_SECONDS)
        except (TimeoutError, MemoryError):
            raise self._too_slow(text) from None

    def _too_slow(self, text: str) -> RuleError:
        return RuleError(
            f"{self.origin.place}: the pattern of '{self.origin.rule}' ran past the limit of "
            f"{limits.PATTERN_SECONDS:g} seconds on {text[:40]!r}. "
            "Look for a repetition inside a repetition, such as (a+)+."
        )
