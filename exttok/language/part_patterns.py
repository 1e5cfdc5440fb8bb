"""Writes a spelling's parts as a regular expression that cannot backtrack badly.

A run gives characters back only if the next part could start with one of them, and a finished round of a
repetition is never opened again. What freedom is left is counted, and bounded.
"""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

import regex

from exttok import limits
from exttok.files.memo import remembered
from exttok.language.expressions import any_of
from exttok.language.outlines import first_characters
from exttok.language.parts import (
    ANY_CHARACTER,
    AnyCase,
    Capture,
    Characters,
    Either,
    Look,
    Part,
    Regex,
    Repeat,
    Series,
    Texts,
    Unaware,
    Whole,
    Yielding,
)
from exttok.language.syntax import Mistake

_CODE = re.compile(r"\\U([0-9a-f]{8})|\\u([0-9a-f]{4})")
_LOOKS = {(False, False): "(?=", (False, True): "(?!", (True, False): "(?<=", (True, True): "(?<!"}
_COUNTS = {(0, 1): "?", (0, None): "*", (1, None): "+"}


class _Next(NamedTuple):
    """A part that can come next, and what comes after it if it can be empty."""

    part: Characters | Texts | Regex
    caseless: bool
    after: frozenset[_Next] = frozenset()


_Follow = frozenset[_Next]
_NOTHING: _Follow = frozenset()
_ANYTHING: _Follow = frozenset([_Next(ANY_CHARACTER, False)])


class _Mode(NamedTuple):
    caseless: bool = False
    backward: bool = False  # a look behind is read from its end, so a run there must be able to stop anywhere


class _Written(NamedTuple):
    source: str
    first: _Follow
    ways: int = 1  # in how many ways its runs can share one text


def pattern_source(part: Part) -> str:
    for longest in (None, limits.SHARED_RUN):
        writer = _Writer(longest)
        written = writer.write(part, _NOTHING, _Mode())
        if writer.most_ways <= limits.SPELLING_WAYS:
            return written.source
    raise Mistake(
        0,
        "too many runs here can take the same characters, which would be slow on a long word. "
        'Give them counts, as in: 1 to 9 letters, or put something between them, as in: letters, "-", letters',
    )


class _Writer:
    def __init__(self, longest: int | None) -> None:
        self._longest = longest  # of a repetition that can give back
        self.most_ways = 1  # of any part
        self._known: dict[tuple[Part, _Follow, _Mode], _Written] = {}

    def write(self, part: Part, follow: _Follow, mode: _Mode) -> _Written:
        key = (part, follow, mode)
        if key not in self._known:
            written = self._known[key] = self._write(part, follow, mode)
            self.most_ways = max(self.most_ways, written.ways)
            if len(written.source) > limits.PATTERN_CHARACTERS:
                limit = f"{limits.PATTERN_CHARACTERS:,} characters"
                raise Mistake(0, f"with its names spelled out, this pattern passes the limit of {limit}")
        return self._known[key]

    def _write(self, part: Part, follow: _Follow, mode: _Mode) -> _Written:
        match part:
            case Characters():
                return _Written(part.source, frozenset([_Next(part, mode.caseless)]))
            case Texts():
                return _Written(texts_source(part), frozenset([_Next(part, mode.caseless)]))
            case Regex():
                return _Written(part.source, frozenset([_Next(part, mode.caseless, follow)]))
            case Series():
                sources, ways = [], 1
                for item in reversed(part.items):
                    source, follow, own = self.write(item, follow, mode)
                    sources.append(source)
                    ways *= own
                return _Written("".join(reversed(sources)), follow, ways)
            case Either():
                options = [self.write(option, follow, mode) for option in part.options]
                first = _NOTHING.union(*(option.first for option in options))
                source = "|".join(option.source for option in options)
                return _Written(f"(?:{source})", first, max(option.ways for option in options))
            case Repeat():
                return self._repeat(part, follow, mode)
            case Look():
                inner = self.write(part.item, _NOTHING, mode._replace(backward=part.behind))
                first = follow if part.behind or part.negated else inner.first
                return _Written(f"{_LOOKS[part.behind, part.negated]}{inner.source})", first)
            case Whole() | Unaware():
                inner = self.write(part.item, _NOTHING, mode)
                source = f"(?>{inner.source})" if isinstance(part, Whole) else inner.source
                ways = 1 if isinstance(part, Whole) else inner.ways
                return _Written(source, inner.first | follow if _can_be_empty(part.item) else inner.first, ways)
            case Yielding():
                return self.write(part.item, _ANYTHING, mode)
            case AnyCase():
                inner = self.write(part.item, follow, mode._replace(caseless=True))
                return inner._replace(source=f"(?i-f:{inner.source})")
            case Capture():
                inner = self.write(part.item, follow, mode)
                return inner._replace(source=f"(?P<{part.name}>{inner.source})")

    def _repeat(self, part: Repeat, follow: _Follow, mode: _Mode) -> _Written:
        item, least, most = part.item, part.least, part.most
        last = self.write(item, follow, mode)
        first = last.first if least else last.first | follow
        if most == 1:
            source = last.source if isinstance(item, Characters) or least else f"(?:{last.source})"
            return _Written(source + "?" * (not least), first, last.ways)
        alone = self.write(item, _NOTHING, mode)
        gives_back = least != most and _overlap(alone.first, follow)
        if gives_back and self._longest:
            most = max(least, min(most or self._longest, self._longest))
        ways = (most or limits.CHUNK_CHARACTERS) - least + 1 if gives_back else 1
        if isinstance(item, Characters):
            keeps = not gives_back and not mode.backward and least != most
            return _Written(alone.source + _count(least, most) + "+" * keeps, first, max(ways, 1))
        opening = "(?:" if mode.backward else "(?>"
        if last.source == alone.source:
            return _Written(f"{opening}{alone.source}){_count(least, most)}", first, max(ways, alone.ways))
        # The last round must leave characters for what follows.
        source = f"{opening}{alone.source}){_count(max(least - 1, 0), most and most - 1)}{last.source}"
        return _Written(source if least else f"(?:{source})?", first, max(ways, 1) * last.ways)


def _can_be_empty(part: Part) -> bool:
    match part:
        case Characters() | Texts():
            return False
        case Regex() | Look():
            return True
        case Series():
            return all(map(_can_be_empty, part.items))
        case Either():
            return any(map(_can_be_empty, part.options))
        case Repeat() if not part.least:
            return True
    return _can_be_empty(part.item)


def _count(least: int, most: int | None) -> str:
    return _COUNTS.get((least, most)) or (f"{{{least}}}" if least == most else f"{{{least},{most or ''}}}")


@lru_cache(maxsize=256)
def texts_source(part: Texts) -> str:
    if len(part.exact) == 1 and not part.caseless:
        return regex.escape(part.exact[0])
    if not part.caseless:
        return any_of(part.exact)
    caseless = f"(?i-f:{any_of(part.caseless)})"
    return f"(?:{any_of(part.exact)}|{caseless})" if part.exact else caseless


def _overlap(one: _Follow, other: _Follow) -> bool:
    """Whether both can start with the same character."""
    if not other:
        return False
    (letters, sets), (other_letters, other_sets) = _starts(one), _starts(other)
    samples = "".join([*letters, *map(_samples, sets)])
    other_samples = "".join([*other_letters, *map(_samples, other_sets)])
    return (
        not letters.isdisjoint(other_letters)
        or any(_compiled(each).search(other_samples) for each in sets)
        or any(_compiled(each).search(samples) for each in other_sets)
    )


def _starts(follow: _Follow) -> tuple[set[str], set[str]]:
    """The characters that can come next, and the sets of them as regular expressions."""
    letters: set[str] = set()
    sets: set[str] = set()
    waiting, seen = list(follow), set(follow)
    while waiting:
        part, caseless, after = waiting.pop()
        if isinstance(part, Texts):
            letters |= {case(word[0]) for word in part.caseless for case in (str.lower, str.upper)}
            members = {word[0] for word in part.exact}
        elif isinstance(part, Characters):
            members = set(part.members)
        else:
            found, can_be_empty = first_characters(part.source) or (ANY_CHARACTER.members, False)
            members = {f"(?:{each})" for each in found}
            if can_be_empty:
                waiting += after - seen
                seen |= after
        for member in members:
            if len(member) > 1:
                sets.add(f"(?i-f:{member})" if caseless else member)
            else:
                letters |= {member, member.lower(), member.upper()} if caseless else {member}
    return letters, sets


@remembered
def _compiled(source: str) -> regex.Pattern[str]:
    return regex.compile(source, regex.VERSION1)


@remembered
def _samples(source: str) -> str:
    """Members of a set: those that it names, and some of each script."""
    named = "".join(chr(int(long or short, 16)) for long, short in _CODE.findall(source))
    return "".join(_compiled(source).findall(source + named + _probe()))


@cache
def _probe() -> str:
    codes = (*range(0x400), *range(0x2000, 0x20C0), *range(0x400, 0xD800, 61), *range(0x1F000, 0x1FB00, 61))
    return "".join(map(chr, codes))
