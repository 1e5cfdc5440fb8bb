"""Takes one paragraph from text to a path of pieces with sentence breaks."""

import re
from collections.abc import Callable
from itertools import accumulate, chain, compress, count
from operator import attrgetter
from typing import NamedTuple

from exttok import limits
from exttok.lattice.actions import Editor
from exttok.lattice.automaton import Automaton
from exttok.lattice.best_path import Chooser, resolve
from exttok.lattice.classifier import Classifier
from exttok.lattice.lattice import Lattice
from exttok.lattice.rewriter import Rewriter, Tools
from exttok.lattice.ruleset import ROOT_TYPE, Ruleset
from exttok.lattice.sentences import BreakModel, Breaks, SentenceSplitter
from exttok.lattice.trace import Mark, Trace
from exttok.lattice.transducers import FALLBACK, ChunkReader, segments
from exttok.lattice.where import Evaluator
from exttok.pieces import EDGE, PARAGRAPH_END, Piece

# Stands before each paragraph, so that every token has one before it.
_OPENING = Piece("", PARAGRAPH_END, EDGE, "", ROOT_TYPE, FALLBACK)
# A model acting as a transducer: it gets one chunk's pieces, and returns them cut anew or with more detours.
Reviser = Callable[[tuple[Piece, ...], Classifier], tuple[Piece, ...]]
_advance_of = attrgetter("advance")
_busy_of = attrgetter("busy")


class Paragraph(NamedTuple):
    """`pieces[0]` is the empty opening; `nodes` holds each piece's start and then the end."""

    pieces: list[Piece]
    nodes: list[int]
    open: list[int]
    breaks: Breaks


class _ChunkCache(dict[str, tuple[Piece, ...]]):
    """Maps a chunk with its gap to its pieces. When it is full, the older half goes."""

    def __init__(self, reader: ChunkReader, delimiters: str, reviser: Reviser | None) -> None:
        self._reviser = reviser
        self._reader = reader
        self._delimiters = delimiters

    def __missing__(self, key: str) -> tuple[Piece, ...]:
        pieces = self.read(key)
        if len(key) <= limits.CACHED_CHUNK_CHARACTERS:
            if len(self) >= limits.CACHED_CHUNKS:
                for old in list(self)[: limits.CACHED_CHUNKS // 2]:
                    self.pop(old, None)
            self[key] = pieces
        return pieces

    def read(self, key: str, trace: Trace | None = None, offset: int = 0) -> tuple[Piece, ...]:
        text = key.rstrip(self._delimiters)
        if len(text) <= limits.CHUNK_CHARACTERS:
            return self._read_segment(text, key[len(text) :], trace, offset)
        pieces: list[Piece] = []
        done = 0
        for segment in segments(text):
            gap = key[len(text) :] if done + len(segment) == len(text) else ""
            pieces += self._read_segment(segment, gap, trace, offset + done)
            done += len(segment)
        return tuple(pieces)

    def _read_segment(self, text: str, gap: str, trace: Trace | None, offset: int) -> tuple[Piece, ...]:
        pieces = self._reader.read(text, gap, trace, offset)
        return self._reviser(pieces, self._reader.classifier) if self._reviser else pieces


class Engine:
    """Safe across threads: its caches only ever hold what any thread would have computed."""

    def __init__(
        self, ruleset: Ruleset, newline_as_space: bool, disabled: frozenset[str], reviser: Reviser | None = None
    ) -> None:
        self.classifier = classifier = Classifier(ruleset, disabled)
        evaluator = Evaluator(classifier)
        rules = [rule for rule in ruleset.rules if rule.origin.rule not in disabled]
        automaton = Automaton([rule for rule in rules if rule.token_actions])
        editor = Editor(classifier, ruleset.delimiters)
        self._tools = Tools(automaton, classifier, editor, evaluator, ruleset.lexicon)
        sentence_rules = [rule for rule in rules if not rule.token_actions]
        self._splitter = SentenceSplitter(sentence_rules, evaluator, newline_as_space)
        self._chunks = _ChunkCache(ChunkReader(ruleset, classifier, disabled), ruleset.delimiters, reviser)
        delimiters = re.escape(ruleset.delimiters)
        self._find_chunks = re.compile(f"[^{delimiters}]+[{delimiters}]*").findall

    def read(
        self,
        text: str,
        offset: int,
        chooser: Chooser | None,
        break_model: BreakModel | None,
        trace: Trace | None,
    ) -> Paragraph:
        """`text` is one paragraph, with no delimiter at either end, that starts at `offset`."""
        chunks = self._find_chunks(text + PARAGRAPH_END)
        pieces = [_OPENING]
        if trace:
            for chunk, start in zip(chunks, accumulate(map(len, chunks), initial=offset), strict=False):
                pieces += self._chunks.read(chunk, trace, start)
        else:
            pieces += chain.from_iterable(map(self._chunks.__getitem__, chunks))
        nodes = list(accumulate(map(_advance_of, pieces), initial=offset - 1))
        states = self._tools.automaton.scan(pieces)
        busy = list(compress(count(), map(_busy_of, states)))
        undecided: list[int] = []
        marks: list[tuple[int, Mark]] = []
        if busy or trace:
            lattice = Lattice(pieces, nodes, states)
            rewriter = Rewriter(self._tools, lattice, trace)
            rewriter.run(busy)
            marks = rewriter.marks
            if lattice.slots:
                pieces, undecided = resolve(lattice, chooser, trace)
                nodes = list(accumulate(map(_advance_of, pieces), initial=offset - 1))
        return Paragraph(pieces, nodes, undecided, self._splitter.split(pieces, nodes, marks, break_model, trace))
