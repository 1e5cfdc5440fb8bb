"""A change to a pack that might cure some sites, and what speaks for and against it.

A cure has a cost, and the cheapest that works is taken. The natural reading of the examples costs about nothing,
a narrower one 1 to 3, and a bare list of them 4. A condition also has a strength, which says how rarely it holds by
chance: a word has 3, a number 1. A rule that is weaker than a word in all pays for what it lacks.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exttok.authoring.drafting.drafts import Item
from exttok.authoring.drafting.wording import in_series
from exttok.authoring.learn.sites import Site
from exttok.formats.display import one_line

STRONG = 3.0
NEARLY_STRONG = 2.7  # enough alone, though a neighbour that several examples share is worth adding
LISTING = 4.0
_WEAKNESS = 2.0
_COMMON_SIGNS = set("-‐–—/.,'’()[]\"")
_FREQUENT_SIGNS = set(":+!?=*%")
_SHOWN = 3


@dataclass(frozen=True)
class Cure:
    """The ids of its items are stems until the search has made them unique."""

    sentence: str
    cost: float
    items: tuple[Item, ...] = ()
    needles: tuple[str, ...] = ()  # it changes no text that lacks one of them, in any letter case
    disabled: str | None = None
    edits_a_list: bool = False  # its item is an inherited repository

    def costing(self, more: float) -> "Cure":
        return replace(self, cost=self.cost + more)


def weakness(strength: float) -> float:
    return _WEAKNESS * max(STRONG - strength, 0)


def strength_of(literal: str) -> float:
    if not any(map(str.isalnum, literal)):
        return (
            1
            if literal in _COMMON_SIGNS or literal.isspace()
            else NEARLY_STRONG
            if literal in _FREQUENT_SIGNS
            else STRONG
        )
    return 1.5 if len(literal) == 1 or literal.isdecimal() else NEARLY_STRONG if len(literal) <= 3 else STRONG


def samples_of(sites: Sequence[Site]) -> str:
    return in_series(list(dict.fromkeys(one_line(site.text) for site in sites))[:_SHOWN])
