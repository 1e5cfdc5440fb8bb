"""Finds what a pack replaces by using an inherited name, which its author may not know was taken."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from exttok.errors import Place
from exttok.formats.display import short_place, visible

if TYPE_CHECKING:
    from exttok.packs.positioned import Text
    from exttok.packs.reading import Pack


class Replacement(NamedTuple):
    name: str  # a rule's or a transducer's id, a {pattern} or a <condition>
    place: Place
    inherited: Place

    @property
    def is_id(self) -> bool:
        return self.name[:1] not in ("{", "<")

    def __str__(self) -> str:
        return f"your '{visible(self.name)}' replaces {short_place(self.inherited)}; rename yours to keep both"


def replacements(packs: Sequence[Pack]) -> list[Replacement]:
    """Those of the last pack. One that it also disables is gone on purpose."""
    inherited: dict[str, Place] = {}
    for pack in packs:
        for name in pack.items("disable"):
            inherited.pop(name, None)
        if pack is not packs[-1]:
            inherited |= {name: text.place for name, text in _defined(pack)}
    return [Replacement(name, text.place, inherited[name]) for name, text in _defined(packs[-1]) if name in inherited]


def _defined(pack: Pack) -> Iterator[tuple[str, Text]]:
    for section in ("transducers", "rules"):
        yield from ((str(table["id"]), table["id"]) for table in pack.items(section) if "id" in table)
    for section, brackets in (("patterns", "{%s}"), ("spellings", "{%s}"), ("conditions", "<%s>")):
        yield from ((brackets % name, name) for name, _ in pack.named(section, []))
