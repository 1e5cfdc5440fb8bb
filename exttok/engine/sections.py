"""Sections as the engine knows them, and what a block must be told of the text before it."""

from bisect import bisect_left
from typing import NamedTuple

from exttok.engine.heading_marks import Look
from exttok.engine.heading_words import HeadingList
from exttok.engine.pieces import Origin

UNLISTED = Origin("unlisted-headings", -1)
FROM_FILE = Origin("file-heading", -1)


class FileHeading(NamedTuple):
    """A heading that a file's markup declares. With no span and no title, it only ends sections of its level."""

    start: int
    end: int
    level: int  # 1 is the top
    title: str = ""  # if it is not in the text
    hint: str = ""  # a kind, or words to look up, if the title is in no list


class OpenSection(NamedTuple):
    """A section as it is known at its heading. Offsets are the whole document's, in a block too."""

    start: int
    title: str
    kind: str | None
    level: int
    parent: "OpenSection | None"
    origin: Origin
    # The rest decides which later headings end it.
    body: int
    source: HeadingList | None  # the list that gave it a kind of its own
    look: Look
    number: tuple[int, ...]
    opens_paragraph: bool

    def lineage(self) -> "list[OpenSection]":
        """Itself, and then the sections around it."""
        sections, section = [self], self.parent
        while section is not None:
            sections.append(section)
            section = section.parent
        return sections


class Context(NamedTuple):
    """Where a block stands in its document."""

    offset: int = 0
    headings: tuple[FileHeading, ...] = ()  # those of the file; any outside the block are ignored
    section: OpenSection | None = None
    seen: frozenset[str] = frozenset()  # the kinds of all sections so far

    def headings_before(self, end: int) -> tuple[FileHeading, ...]:
        """The file's headings from this block's start to that offset."""
        if not self.headings:
            return ()
        first = bisect_left(self.headings, self.offset, key=_start_of)
        return self.headings[first : bisect_left(self.headings, end, key=_start_of)]


def _start_of(heading: FileHeading) -> int:
    return heading.start


START = Context()
