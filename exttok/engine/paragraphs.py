"""Takes one paragraph from text to a path of pieces with sentence breaks."""

from bisect import bisect_right
from typing import NamedTuple

from exttok.engine.actions import Editor
from exttok.engine.automaton import Automaton
from exttok.engine.best_path import Chooser, Fork, choose_path, firm_reading, leave_open
from exttok.engine.chunks import Chunks, Reviser
from exttok.engine.classifier import Classifier
from exttok.engine.lattice import Lattice
from exttok.engine.layout import Layout
from exttok.engine.phrases import PhraseMerger
from exttok.engine.pieces import EDGE, GLUED, NEWLINE, PARAGRAPH_END, Piece, is_one_line
from exttok.engine.rewriter import Rewriter, Tools
from exttok.engine.ruleset import ROOT_TYPE, Ruleset
from exttok.engine.senses import SenseChooser
from exttok.engine.sentences import Boundaries, BreakModel, Breaks, SentenceSplitter, deciding_marks
from exttok.engine.ties import settle_ties, tied_readings
from exttok.engine.trace import Mark, Trace
from exttok.engine.transducers import FALLBACK, ChunkReader
from exttok.engine.where import Evaluator

# Stands before each paragraph, so that every token has one before it.
_OPENING = Piece("", PARAGRAPH_END, EDGE, "", ROOT_TYPE, FALLBACK)


class Paragraph(NamedTuple):
    """`pieces[0]` is the empty opening; `nodes` holds each piece's start and then the end."""

    pieces: list[Piece]
    nodes: list[int]
    open: list[int]
    breaks: Breaks


class _Rules(NamedTuple):
    """The rules that apply in some kinds of section, ready to run."""

    tools: Tools
    splitter: SentenceSplitter


class Engine:
    """Safe across threads: its caches only ever hold what any thread would have computed."""

    def __init__(
        self, ruleset: Ruleset, newline_as_space: bool, disabled: frozenset[str], reviser: Reviser | None = None
    ) -> None:
        self.classifier = classifier = Classifier(ruleset, disabled)
        self.evaluator = Evaluator(classifier)
        self.rules = [rule for rule in ruleset.rules if rule.origin.rule not in disabled]
        self._editor = Editor(classifier, ruleset.delimiters)
        self._merger = PhraseMerger(ruleset.lexicon, classifier, self._editor)
        self._newline_as_space = newline_as_space
        self._by_section: dict[str | None, _Rules] = {}
        self._by_choice: dict[tuple[int, ...], _Rules] = {}
        self._chunks = Chunks(ruleset, ChunkReader(ruleset, classifier, disabled), reviser)
        self._has_senses = any(meaning.senses for meaning in ruleset.lexicon.meanings)

    def read(
        self,
        text: str,
        offset: int,
        chooser: Chooser | None,
        break_model: BreakModel | None,
        trace: Trace | None,
        layout: Layout,
        section: str | None = None,
    ) -> Paragraph:
        """`text` is one paragraph, with no delimiter at either end, that starts at `offset`.

        Headings cut a paragraph, so all of it lies in one section. `section` is its kind.
        """
        tools, splitter = self._by_section.get(section) or self._rules_in(section)
        pieces = [_OPENING]
        self._chunks.read(text, pieces, trace, offset)
        nodes = _nodes(pieces, offset)
        if not is_one_line(text):
            self._mark_wraps(pieces, nodes, layout.wraps_between(offset, offset + len(text)))
        senses = SenseChooser(pieces, nodes, section, self.classifier, trace) if self._has_senses else None
        if senses is not None:
            senses.settle_first_reading()
        states = tools.automaton.scan(pieces)
        busy = [edge for edge, state in enumerate(states) if state.busy and (state.starting or _unfolds(pieces, edge))]
        forks: list[Fork] = []
        by_token_rules: list[tuple[int, Mark]] = []
        if busy or trace:
            lattice = Lattice(pieces, nodes, states)
            rewriter = Rewriter(tools, lattice, layout, trace, senses)
            rewriter.run(busy)
            by_token_rules = rewriter.marks
            if lattice.touched:
                pieces, forks = firm_reading(lattice)
                nodes = _nodes(pieces, offset)
            if forks and break_model is not None and (ties := tied_readings(lattice, by_token_rules)):
                deciding = deciding_marks(splitter.marks(pieces, nodes, layout, by_token_rules), len(pieces) - 1)
                chances = break_model.probabilities(Boundaries(pieces, nodes, layout, deciding))
                won = settle_ties(lattice, ties, nodes, deciding, chances, break_model.threshold, trace)
                by_token_rules = [(node, mark) for node, mark in by_token_rules if mark.firm or node not in won]
                pieces, forks = firm_reading(lattice)
                nodes = _nodes(pieces, offset)
        marks = splitter.marks(pieces, nodes, layout, by_token_rules)
        undecided: list[int] = []
        if forks and chooser is None:
            undecided = leave_open(forks, trace)
        elif forks and chooser is not None:
            firm_marks = {nodes[index + 1]: mark for index, mark in marks if mark.firm}
            chosen = choose_path(pieces, forks, chooser, firm_marks, trace)
            if chosen is not pieces:
                pieces, nodes = chosen, _nodes(chosen, offset)
                marks = splitter.marks(pieces, nodes, layout, [*by_token_rules, *firm_marks.items()])
        breaks = splitter.split(pieces, nodes, layout, marks, break_model, trace)
        return Paragraph(pieces, nodes, undecided, breaks)

    def _rules_in(self, section: str | None) -> _Rules:
        """Kinds in which the same rules apply share their automata."""
        rules = [rule for rule in self.rules if rule.applies_in(section)]
        choice = tuple([rule.order for rule in rules])
        if choice not in self._by_choice:
            automaton = Automaton([rule for rule in rules if rule.token_actions])
            sentence_rules = [rule for rule in rules if rule.break_actions and not rule.token_actions]
            self._by_choice[choice] = _Rules(
                Tools(automaton, self.classifier, self._editor, self.evaluator, self._merger),
                SentenceSplitter(sentence_rules, self.evaluator, self._newline_as_space),
            )
        self._by_section[section] = self._by_choice[choice]
        return self._by_choice[choice]

    def _mark_wraps(self, pieces: list[Piece], nodes: list[int], ends: list[int]) -> None:
        for end in ends:
            index = bisect_right(nodes, end) - 1
            if 0 < index < len(pieces) and pieces[index].spacing == NEWLINE:
                pieces[index] = self.classifier.at_wrap(pieces[index])
                while pieces[index - 1].spacing == GLUED:  # a chunk's first piece holds its open readings
                    index -= 1
                    if pieces[index].detours:
                        pieces[index] = self.classifier.at_wrap(pieces[index])


def _nodes(pieces: list[Piece], offset: int) -> list[int]:
    node = offset - _OPENING.advance
    nodes = [node]
    for piece in pieces:
        node += piece.advance
        nodes.append(node)
    return nodes


def _unfolds(pieces: list[Piece], edge: int) -> bool:
    piece = pieces[edge]
    return piece.dropped or bool(piece.detours) or pieces[edge + 1].head in piece.followers
