"""Finds repository entries of several words along the lattice."""

from collections.abc import Iterator
from typing import NamedTuple

from exttok import limits
from exttok.lattice.actions import Editor, protector
from exttok.lattice.classifier import Classifier
from exttok.lattice.lattice import Lattice
from exttok.lattice.lexicon import Entry, Lexicon, key_of
from exttok.pieces import GLUED, Origin, Piece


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


def rival_reading(
    lattice: Lattice, phrase: Phrase, lexical: set[Origin], editor: Editor, classifier: Classifier
) -> tuple[list[int], list[Piece]] | None:
    """For a lexicon's phrase that lost to ones that overlap it: their edges, and the reading in which it wins.

    "beta cell" + "line" has the rival "beta" + "cell line". `lexical` holds the origins of such phrases.
    """
    origin = phrase.entry.origin
    edges = [edge for edge in lattice.overlapping(phrase.start, phrase.end) if edge not in lattice.open]
    if len(edges) < 2:
        return None
    edges.sort(key=lambda edge: lattice.starts[edge])
    node = lattice.starts[edges[0]]
    words: list[Piece] = []
    indexes = {node: 0}
    for edge in edges:
        piece = lattice.pieces[edge]
        if lattice.starts[edge] != node:
            return None
        if piece.parts and (piece.origin not in lexical or piece.origin.layer != origin.layer):
            return None
        for word in piece.parts or (piece,):
            words.append(word)
            node += word.advance
            indexes[node] = len(words)
    if phrase.start not in indexes or phrase.end not in indexes:
        return None
    first, stop = indexes[phrase.start], indexes[phrase.end]
    if protector(words[first:stop], origin.layer, merging=True):
        return None
    merged = classifier.with_entry(editor.merge(words[first:stop], origin, phrase.entry.meaning.type), phrase.entry)
    return edges, [*words[:first], merged, *words[stop:]]
