"""One rewrite of a normalizer, ready to run."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Literal

import regex

from exttok import limits
from exttok.errors import Place, RuleError

# Python sorts a run of combining marks in quadratic time, so it gets the text in pieces that end at a space.
_BOUNDED_PIECE = r"(?s).{1,500}+\S{0,500}+"


def _unicode_form(form: Literal["NFC", "NFD", "NFKC", "NFKD"], text: str) -> str:
    if text.isascii():
        return text
    return "".join(unicodedata.normalize(form, piece) for piece in re.findall(_BOUNDED_PIECE, text))


CONVERSIONS: dict[str, Callable[[str], str]] = {
    "lowercase": str.lower,
    "casefold": str.casefold,
    "nfc": partial(_unicode_form, "NFC"),
    "nfd": partial(_unicode_form, "NFD"),
    "nfkc": partial(_unicode_form, "NFKC"),
    "nfkd": partial(_unicode_form, "NFKD"),
}


@dataclass(frozen=True, slots=True)
class Step:
    """It converts the whole text, or changes each match by `template` or `table`, or only looks for a match."""

    id: str
    place: Place
    pattern: regex.Pattern[str] | None = None  # None for a conversion
    guarded: bool = False  # a user wrote some of the pattern, so it runs under a time limit
    conversion: str | None = None
    template: str | None = None  # as the regex library writes it
    table: Mapping[str, str] | None = None
    stop: bool = False

    def run(self, text: str, room: int) -> tuple[str, bool]:
        """The result, of at most `room` characters, and whether the step found anything to act on."""
        if self.pattern is None:
            result, found = CONVERSIONS[self.conversion or ""](text), False
        elif self.template is not None and not self.guarded:
            result, count = self.pattern.subn(self.template, text)
            found = count > 0
        else:
            seconds = limits.PATTERN_SECONDS * max(1, len(text) / limits.BLOCK_CHARACTERS)
            try:
                result, found = self._rewrite(self.pattern, text, room, seconds if self.guarded else None)
            except (TimeoutError, MemoryError):
                raise RuleError(
                    f"{self.place}: the pattern of '{self.id}' ran past the limit of {seconds:.3g} seconds on "
                    f"{text.strip()[:40]!r}. Look for a repetition inside a repetition, such as (a+)+."
                ) from None
        if len(result) > room:
            raise self._too_long(text)
        return result, found

    def _rewrite(self, pattern: regex.Pattern[str], text: str, room: int, timeout: float | None) -> tuple[str, bool]:
        if pattern.search(text, timeout=timeout) is None:
            return text, False
        if self.template is None and self.table is None:
            return text, True
        found = False

        def replacement(match: regex.Match[str]) -> str:
            nonlocal found, room
            new = match.expand(self.template or "") if self.table is None else self.table.get(match[0])
            if new is None:
                return match[0]
            found, room = True, room - len(new)
            if room < 0:  # before the pieces are joined, which could exhaust memory
                raise self._too_long(text)
            return new

        return pattern.sub(replacement, text, timeout=timeout), found

    def _too_long(self, text: str) -> RuleError:
        return RuleError(
            f"{self.place}: the step '{self.id}' makes {text.strip()[:40]!r} grow past the limit of "
            f"{limits.NORMALIZER_GROWTH} times the length of the input"
        )


def run_steps(steps: tuple[Step, ...], text: str) -> str:
    room = limits.NORMALIZER_GROWTH * max(len(text), limits.CACHED_CHUNK_CHARACTERS)
    for step in steps:
        text, found = step.run(text, room)
        if found and step.stop:
            break
    return text
