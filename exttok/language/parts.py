"""What a spelling is made of, once its words have been read. Parts are compared by identity."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import regex


@dataclass(frozen=True, eq=False)
class Characters:
    """One character of a set. Each member is a character, or a set as a regular expression writes it."""

    members: tuple[str, ...]

    @property
    def source(self) -> str:
        if len(self.members) == 1:
            return self.members[0] if len(self.members[0]) > 1 else regex.escape(self.members[0])
        return f"[{self.inside}]"

    @property
    def inside(self) -> str:
        return "".join(member if len(member) > 1 else escaped(member) for member in self.members)


@dataclass(frozen=True, eq=False)
class Texts:
    """The longest of some texts that fits."""

    exact: tuple[str, ...]
    caseless: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Regex:
    source: str


@dataclass(frozen=True, eq=False)
class Series:
    items: tuple[Part, ...]


@dataclass(frozen=True, eq=False)
class Either:
    options: tuple[Part, ...]


@dataclass(frozen=True, eq=False)
class Repeat:
    item: Part
    least: int
    most: int | None


@dataclass(frozen=True, eq=False)
class Look:
    """What must, or must not, stand just ahead of this place or just behind it."""

    item: Part
    behind: bool
    negated: bool


@dataclass(frozen=True, eq=False)
class Whole:
    """It takes what it would take alone, and gives nothing back."""

    item: Part


@dataclass(frozen=True, eq=False)
class Unaware:
    """It takes what it would take alone, whatever may follow."""

    item: Part


@dataclass(frozen=True, eq=False)
class Yielding:
    """It stops at any earlier place that lets the rest match."""

    item: Part


@dataclass(frozen=True, eq=False)
class AnyCase:
    item: Part


@dataclass(frozen=True, eq=False)
class Capture:
    name: str
    item: Part


Part = Characters | Texts | Regex | Series | Either | Repeat | Look | Whole | Unaware | Yielding | AnyCase | Capture

ANY_CHARACTER = Characters((r"[\s\S]",))
START, END = Regex("^"), Regex(r"\Z")


def escaped(characters: str) -> str:
    """For use between [ and ]."""
    return "".join(each if each.isalnum() else f"\\U{ord(each):08x}" for each in characters)


def series(*items: Part) -> Part:
    return items[0] if len(items) == 1 else Series(items)


def texts(words: Iterable[str], caseless: bool = False) -> Part:
    listed = tuple(dict.fromkeys(words))
    if caseless:
        return Texts((), listed)
    return Characters(listed) if listed and all(len(word) == 1 for word in listed) else Texts(listed)


def without(kept: Characters, removed: Characters) -> Characters:
    return Characters((f"[^{removed.inside}]" if kept is ANY_CHARACTER else f"[[{kept.inside}]--[{removed.inside}]]",))
