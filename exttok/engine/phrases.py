"""Finds repository entries of several words along the lattice, and merges each into one token."""

from typing import NamedTuple

from exttok import limits
from exttok.engine.actions import Editor, protector
from exttok.engine.changes import Changer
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


class PhraseMerger:
    def __init__(self, lexicon: Lexicon, classifier: Classifier, editor: Editor) -> None:
        self._lexicon = lexicon
        self._classifier = classifier
        self._editor = editor

    def merge_all(self, changer: Changer, special: list[Arc]) -> None:
        """`special` holds the first path's edges that `phrase_hints` or a transducer singled out."""
        lattice = changer.lattice
        phrases = [
            Phrase(first.start, path[-1].end, entry)
            for first in self._possible_starts(lattice, special)
            for path, words in _paths_from(lattice, first, self._lexicon)
            for entry in reversed(self._classifier.entries(words))
            if entry.meaning.makes_tokens
        ]
        if not phrases:
            return
        for phrase in sorted(phrases, key=Phrase.rank):
            self._merge(changer, phrase)
        lexical = [phrase for phrase in phrases if phrase.entry.meaning.lexical and not phrase.entry.meaning.maybe]
        origins = {phrase.entry.origin for phrase in lexical}
        for phrase in lexical:
            if rival := _rival_reading(lattice, phrase, origins, self._editor, self._classifier):
                changer.rewrite(rival[0], rival[1], phrase.entry.origin, True, None)

    def _possible_starts(self, lattice: Lattice, special: list[Arc]) -> list[Arc]:
        """The edges of each chunk that may end the first word of an entry."""
        if lattice.has_removed and self._lexicon.followers:  # an entry may run across what was dropped
            return lattice.overlapping(lattice.nodes[1], lattice.nodes[-1])
        path = lattice.path
        edges: list[Arc] = []
        for arc in special:
            last = arc.number
            if path[last].followers and path[last + 1].head in path[last].followers:
                first = last
                while path[first - 1].spacing == GLUED and last - first < limits.MATCH_TOKENS:
                    first -= 1
                edges += lattice.overlapping(lattice.nodes[first], lattice.nodes[last + 1])
        return edges

    def _merge(self, changer: Changer, phrase: Phrase) -> None:
        """Unless an earlier phrase has taken some of its words."""
        lattice, origin, meaning = changer.lattice, phrase.entry.origin, phrase.entry.meaning
        for first in lattice.leaving(phrase.start):
            for path, _ in _paths_from(lattice, first, self._lexicon):
                if path[-1].end == phrase.end and len(path) > 1:
                    words = [arc.piece for arc in path]
                    merged = self._classifier.with_entry(self._editor.merge(words, origin, meaning.type), phrase.entry)
                    changer.rewrite(path, [merged], origin, meaning.maybe, protector(words, origin.layer, merging=True))
                    return


def _paths_from(lattice: Lattice, first: Arc, lexicon: Lexicon) -> list[tuple[list[Arc], str]]:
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


def _rival_reading(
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
