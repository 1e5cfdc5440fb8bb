"""What a pack says about headings."""

import re
from collections.abc import Collection
from typing import Final, NamedTuple
from unicodedata import combining, normalize

from exttok.engine.pieces import Origin

NO_KIND: Final = "none"  # as people write it
NEVER: Final = "never"
# What a section keeps as subsections when their headings are in no list. Each includes those before it.
HOLDS: Final = ("nothing", "labels", "items", "headings")
NOTHING: Final = 0
LABELS: Final = 1
ITEMS: Final = 2
HEADINGS: Final = 3
WORD_LISTS: Final = ("heading-qualifiers", "heading-links", "heading-joiners", "heading-clause-words", "heading-verbs")

_WORD = re.compile(r"[^\W_]+")
_PLURAL = re.compile(r"(?<=\w)\(\w{1,2}\)")


class HeadingList(NamedTuple):
    name: str
    kind: str | None
    under: tuple[str, ...]  # in a section of these kinds it starts a subsection, with its own kind
    part_of: tuple[str, ...]  # likewise, but with that section's kind
    after: tuple[str, ...]  # elsewhere it counts only once a section of these kinds has been seen
    holds: int
    never: bool = False  # its entries only look like headings
    first_in: tuple[str, ...] = ()  # as `part_of`, but only straight after a heading in capitals


class Title(NamedTuple):
    """An entry of a heading list."""

    source: HeadingList
    origin: Origin
    needs_mark: bool  # it was written with a colon, because without one it is often something else
    short_form: bool  # it has capitals of its own, as PMH has
    spelling: str = ""  # if it counts only in this letter case


class HeadingMarks(NamedTuple):
    """The characters of each part of a heading's shape, and the pattern of its number."""

    colons: str
    separators: str
    ornaments: str
    underlines: str
    levels: str
    bullets: str
    ends: str
    closers: str
    gaps: str
    number: str


class HeadingWords(NamedTuple):
    marks: HeadingMarks
    listed: dict[str, tuple[Title, ...]]  # by key; the one to try first comes first
    # Each word of these five, with the first layer that lists it.
    qualifiers: dict[str, int]
    links: dict[str, int]
    joiners: dict[str, int]
    clause_words: dict[str, int]
    verbs: dict[str, int]
    abbreviated: frozenset[str]  # those of them that were written with a period
    kinds: tuple[str, ...]  # those of the lists and of the rules that start sections
    guesses: bool = True  # whether a heading may be in no list

    def list_names(self) -> set[str]:
        return {each.source.name for found in self.listed.values() for each in found}

    def without(self, lists: Collection[str], layer: int = 0) -> "HeadingWords":
        """Without what the packs from this layer on put in these lists."""
        kept = {
            key: tuple(each for each in found if each.source.name not in lists or each.origin.layer < layer)
            for key, found in self.listed.items()
        }
        before = self.qualifiers, self.links, self.joiners, self.clause_words, self.verbs
        qualifiers, links, joiners, clause_words, verbs = [
            {word: first for word, first in words.items() if name not in lists or first < layer}
            for name, words in zip(WORD_LISTS, before, strict=True)
        ]
        listed = {key: found for key, found in kept.items() if found}
        return self._replace(
            listed=listed, qualifiers=qualifiers, links=links, joiners=joiners, clause_words=clause_words, verbs=verbs
        )


def words_of(title: str) -> list[str]:
    """Without case, accents or punctuation, since headings in capitals often leave their accents out."""
    if not title.isascii():
        title = "".join([each for each in normalize("NFKD", title) if not combining(each)])
    return _WORD.findall(title.casefold())


def key_words(title: str, links: Collection[str]) -> list[str]:
    """Links inside a title do not count: "History of the illness" is "History of illness". Nor does "(s)"."""
    words = words_of(_PLURAL.sub("", title) if "(" in title else title)
    if len(words) < 3:
        return words
    return [words[0], *[word for word in words[1:-1] if word not in links], words[-1]]
