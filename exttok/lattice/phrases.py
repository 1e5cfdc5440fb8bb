"""Finds repository entries of several words along the lattice."""

from collections.abc import Iterator
from typing import NamedTuple

from exttok import limits
from exttok.lattice.classifier import Classifier
from exttok.lattice.lattice import Lattice
from exttok.lattice.lexicon import Entry, Lexicon, key_of
from exttok.pieces import GLUED


class Phrase(NamedTuple):
    start: int
    end: int
    entry: Entry

    def rank(self) -> tuple[bool, int, int, int, int]:
        """Firm entries first, so that they can shut others out: later packs, then leftmost and longest."""
        meaning = self.entry.meaning
        return meaning.maybe, -meaning.layer, -meaning.priority, self.start, -self.end


def phrases_from(lattice: Lattice, first: int, lexicon: Lexicon, classifier: Classifier) -> Iterator[Phrase]:
    for path, words in paths_from(lattice, first, lexicon):
        for entry in reversed(classifier.entries(words)):
            if entry.meaning.makes_tokens:
                yield Phrase(lattice.starts[first], lattice.end(path[-1]), entry)


def paths_from(lattice: Lattice, first: int, lexicon: Lexicon) -> Iterator[tuple[tuple[int, ...], str]]:
    """Each path of several words from an edge that could be an entry, with its text."""
    stack: list[tuple[tuple[int, ...], str]] = [((first,), "")]
    for _ in range(limits.MATCH_STEPS):
        if not stack:
            return
        path, words = stack.pop()
        piece = lattice.pieces[path[-1]]
        words += " ".join(piece.text.split()) if piece.parts else piece.text
        if len(words) > lexicon.longest:
            continue
        if " " in words:
            yield path, words
        if piece.spacing != GLUED:
            if key_of(words).lower() not in lexicon.phrase_prefixes:
                continue
            words += " "
        stack += [((*path, edge), words) for edge in reversed(lattice.after(path[-1]))]
