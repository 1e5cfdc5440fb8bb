"""Finds entries that a pack lists twice, with the same meaning or with two."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, product

from exttok.authoring.check.findings import Finding, finding_at
from exttok.engine.lexicon import Entry
from exttok.engine.pieces import Sense
from exttok.engine.senses import meaning_of
from exttok.errors import Place
from exttok.formats.display import short_place
from exttok.packs.compiling import Compilation

_SETTINGS = {
    "type": "type",
    "expansion": "expansion",
    "tags": "tag",
    "can_end": "can-end",
    "cuts": "split",
    "attributes": "attribute",
    "senses": "sense",
}


def entry_findings(compilation: Compilation) -> Iterator[Finding]:
    """A later pack may repeat an inherited entry: that is how it changes one."""
    layer = len(compilation.stack.packs) - 1
    for key, group in groupby(compilation.stack.ruleset.lexicon, key=lambda item: item[0]):
        rivals: dict[object, list[Entry]] = {}
        for _, entry in group:
            meaning = entry.meaning
            if meaning.layer == layer and not meaning.lexical:  # a lexicon lists a word once for each use
                # A lookup-only list competes with no other, and a higher priority settles a contest on purpose.
                contest = (meaning.priority, meaning.maybe) if meaning.makes_tokens else meaning.repository
                rivals.setdefault(contest, []).append(entry)
                yield from _tied_senses(compilation, key, meaning.senses)
        for entries in rivals.values():
            for earlier, later in pairwise(entries):
                yield from _compared(compilation, key, earlier, later)


def _tied_senses(compilation: Compilation, key: str, senses: Sequence[Sense]) -> Iterator[Finding]:
    first: dict[tuple[str, str], Sense] = {}
    for sense in senses:
        rivals = (first.setdefault(each, sense) for each in product(sense.sections or [""], sense.cues or [""]))
        rival = next((each for each in list(rivals) if meaning_of(each) != meaning_of(sense)), None)
        if rival and sense.origin.place and rival.origin.place:
            message = f"'{key}' has another sense for the same case at {short_place(rival.origin.place)}"
            yield finding_at(compilation, sense.origin.place, "conflict", f"{message}, so neither is chosen there")


def _compared(compilation: Compilation, key: str, earlier: Entry, later: Entry) -> Iterator[Finding]:
    one, other = earlier.meaning, later.meaning
    here, there = Place(other.file, later.line), short_place(Place(one.file, earlier.line))
    unlike = [name for field, name in _SETTINGS.items() if getattr(one, field) != getattr(other, field)]
    if unlike and not other.maybe:  # two readings that are both `maybe` are a choice, not a conflict
        message = f"'{key}' is at {there} too, with another {' and '.join(unlike)}; this one wins"
        yield finding_at(compilation, here, "conflict", message)
    elif not unlike and (
        one.repository == other.repository or not _consulted(compilation, one.repository, other.repository)
    ):
        yield finding_at(compilation, here, "duplicate", f"'{key}' is at {there} too")


def _consulted(compilation: Compilation, *repositories: str) -> bool:
    """A word may need to be in two lists if rules ask for one of them by name."""
    return any(("repository", name) in compilation.names.used for name in repositories)
