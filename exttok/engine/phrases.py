"""Finds repository entries of several words along the lattice."""

from collections.abc import Iterator
from typing import NamedTuple

from exttok import limits
from exttok.engine.actions import Editor, protector
from exttok.engine.classifier import Classifier
from exttok.engine.lattice import Arc, Lattice, start_of
from exttok.engine.lexicon import Entry, Lexicon, key_of
from exttok.engine.pieces import GLUED, Origin, Piece


class Phrase(NamedTuple):
    start: int
    end: int
    entry: Entry

    def rank(self) -> tuple[bool, int, int, int, int]:
        """Firm entries first, so that they can shut others out: later packs, then leftmost and longest."""
        meaning = self.entry.meaning
        return meaning.maybe, -meaning.layer, -meaning.priority, self.start, -self.end


def phrases_from(lattice: Lattice, first: Arc, lexicon: Lexicon, classifier: Classifier) -> Iterator[Phrase]:
    for path, words in paths_from(lattice, first, lexicon):
        for entry in reversed(classifier.entries(words)):
            if entry.meaning.makes_tokens:
                yield Phrase(first.start, path[-1].end, entry)


def paths_from(lattice: Lattice, first: Arc, lexicon: Lexicon) -> list[tuple[list[Arc], str]]:
    """Each path of several words from an edge that could be an entry, with its text."""
    stack = [([first], "")]
    found: list[tuple[list[Arc], str]] = []
    for _ in range(limits.MATCH_STEPS):
        if not stack:
            break
        path, words = stack.pop()
        piece = path[-1].piece
        words += " ".join(piece.text.split()) if piece.parts else piece.text
        if len(words) > lexicon.longest:
            continue
        if " " in words:
            found.append((path, words))
        if piece.spacing != GLUED:
            if key_of(words).lower() not in lexicon.phrase_prefixes:
                continue
            words += " "
        stack += [([*path, arc], words) for arc in reversed(lattice.after(path[-1]))]
    return found


def rival_reading(
    lattice: Lattice, phrase: Phrase, lexical: set[Origin], editor: Editor, classifier: Classifier
) -> tuple[list[Arc], list[Piece]] | None:
    """For a lexicon's phrase that lost to ones that overlap it: their edges, and the reading in which it wins.

    "beta cell" + "line" has the rival "beta" + "cell line". `lexical` holds the origins of such phrases.
    """
    origin = phrase.entry.origin
    edges = [edge for edge in lattice.overlapping(phrase.start, phrase.end) if not edge.open]
    if len(edges) < 2:
        return None
    edges.sort(key=start_of)
    node = edges[0].start
    words: list[Piece] = []
    indexes = {node: 0}
    for edge in edges:
        piece = edge.piece
        if edge.start != node:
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
