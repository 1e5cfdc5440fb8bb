"""Runs the token rules over one lattice.

The rules take turns in file order, each making one pass from left to right, until none has anywhere left to match.
`agenda` knows where they may match, `actions` what they make of a match, and `changes` how that enters the lattice.
"""

from itertools import accumulate
from typing import NamedTuple

from exttok import limits
from exttok.engine.actions import Editor
from exttok.engine.agenda import Agenda
from exttok.engine.automaton import Automaton
from exttok.engine.changes import Changer
from exttok.engine.classifier import Classifier
from exttok.engine.lattice import Arc, Edge, Lattice, start_of
from exttok.engine.layout import Layout
from exttok.engine.matching import Match, Matcher
from exttok.engine.phrases import PhraseMerger
from exttok.engine.pieces import ANY_SPACING, Piece
from exttok.engine.ruleset import Rule
from exttok.engine.senses import SenseChooser
from exttok.engine.sentences import marks_of
from exttok.engine.trace import Mark, Stage, Trace
from exttok.engine.where import Evaluator


class Tools(NamedTuple):
    """What all paragraphs share."""

    automaton: Automaton
    classifier: Classifier
    editor: Editor
    evaluator: Evaluator
    phrases: PhraseMerger


class Rewriter:
    def __init__(
        self, tools: Tools, lattice: Lattice, layout: Layout, trace: Trace | None, senses: SenseChooser | None
    ) -> None:
        self._tools = tools
        self._automaton = tools.automaton
        self._lattice = lattice
        self._layout = layout
        self._trace = trace
        self._agenda = Agenda(tools.automaton, lattice)
        self._changer = Changer(lattice, tools.classifier, trace, senses)
        self._matcher = Matcher(tools.automaton, tools.evaluator, lattice, layout)
        self._had_its_say: set[tuple[object, ...]] = set()  # each a rule, with the tokens that it matched
        self.marks: list[tuple[int, Mark]] = []  # sentence marks of rules that also change tokens, by node

    def run(self, busy: list[int]) -> None:
        """`busy` lists the slots after which a rule may match, or whose piece is special."""
        special: list[Arc] = []
        for slot in busy:
            arc = self._lattice.in_slot(slot)[0]
            self._agenda.add(arc, arc.state.starting)
            if arc.piece.symbol.special:
                special.append(arc)
        if special:
            self._unfold(special)
        watched = self._watch()
        rule_index = self._agenda.next_rule(-1)
        while rule_index is not None:
            if rule_index == watched:
                self._record_stage()
                watched = None
            self._make_pass(rule_index)
            rule_index = self._agenda.next_rule(rule_index)

    def _unfold(self, special: list[Arc]) -> None:
        """Before any rule: add the chunks' open readings, take out dropped tokens, and merge phrases."""
        lattice = self._lattice
        for arc in special:
            for offset, piece in arc.piece.detours:
                lattice.add(arc.start + offset, piece, is_open=True)
        self._changer.close_gaps(special + lattice.added)
        self._tools.phrases.merge_all(self._changer, special)
        self._agenda.refresh()

    def _make_pass(self, rule_index: int) -> None:
        """Edges that the pass adds have no state until it is over, so it does not look at them."""
        lattice, rule = self._lattice, self._automaton.rules[rule_index]
        first_new = lattice.next_number()
        consumed: set[int] = set()  # edges inside an earlier match of an exclusive rule
        tried: set[int] = set()  # by a `maybe`, which removes nothing, and so would find the same again
        for waiting in self._agenda.take(rule_index):
            previous = self._stand_in_for(waiting)
            if previous is None:
                continue
            for first in lattice.after(previous):
                attempt = first.number * (ANY_SPACING + 1) + previous.piece.spacing
                if first.number >= first_new or first.removed or first.number in consumed or attempt in tried:
                    continue
                if rule.maybe:
                    tried.add(attempt)
                match = self._matcher.match(rule_index, previous, first)
                if match and all(arc.number < first_new for arc in match.arcs):
                    if rule.exclusive:
                        consumed.update([arc.number for arc in match.arcs[1:]])
                    self._apply(rule_index, rule, match)
        self._agenda.refresh()

    def _stand_in_for(self, arc: Arc) -> Arc | None:
        """Of the edge before a match only the spacing matters, so one that took its place serves as well."""
        if not arc.removed:
            return arc
        successors = self._lattice.arriving(arc.end)
        return successors[0] if successors else None

    def _apply(self, rule_index: int, rule: Rule, match: Match) -> None:
        before = [arc.piece for arc in match.arcs]
        start, end = match.arcs[0].start, match.arcs[-1].end
        say = (rule_index, start, *[piece.reading() if rule.maybe else piece.advance for piece in before])
        repeated = say in self._had_its_say
        if repeated and rule.maybe:
            return
        after, blocked = self._tools.editor.apply(rule, match.captures)
        if len(after) != len(before) and end - start - len(before[-1].gap) > limits.RECUT_CHARACTERS:
            return  # a rule that adds or takes off one word at a time would need quadratic time
        if repeated:
            after = before
        elif rule.maybe or self._matches_its_result(rule_index, match, after):
            self._had_its_say.add(say)
        if rule.break_actions and not blocked:
            self._note_marks(rule, match)
        if _same(before, after):
            # A firm rule that changes no token still takes their rivals away.
            if rule.maybe or len(self._lattice.overlapping(start, end)) == len(before):
                return
            after = before
        self._changer.rewrite(match.arcs, after, rule.origin, rule.maybe, blocked)
        if rule.rival_actions and not repeated and match.arcs[0].removed:
            after, blocked = self._tools.editor.apply(rule, match.captures, rival=True)
            self._changer.rewrite(match.arcs, after, rule.origin, True, blocked)

    def _matches_its_result(self, rule_index: int, match: Match, after: list[Piece]) -> bool:
        """Such a rule has had its say, and a later rule may overrule it there.

        One that rewrites the very thing it tests has not, so two such rules can loop.
        """
        if len(after) != len(match.arcs):
            return False
        base = self._automaton.bases[rule_index]
        for index, new in enumerate(after):
            passes_the_test = self._automaton.positions_of(new.symbol) >> (base + match.positions[index]) & 1
            if new.form != match.arcs[index].piece.form or not passes_the_test:
                return False
        return True

    def _note_marks(self, rule: Rule, match: Match) -> None:
        nodes = list(accumulate([arc.piece.advance for arc in match.arcs], initial=match.arcs[0].start))
        elements = [element for element, _ in match.captures]
        self.marks += [(nodes[index], mark) for index, mark in marks_of(rule, elements)]

    def _watch(self) -> int | None:
        """The rule that `explain` asks about gets a turn in any case, so that the trace shows what it met."""
        if self._trace:
            for index, rule in enumerate(self._automaton.rules):
                if rule.origin.rule == self._trace.watched:
                    self._agenda.open(index)
                    return index
        return None

    def _record_stage(self) -> None:
        assert self._trace
        lattice = self._lattice
        arcs = sorted(lattice.overlapping(lattice.nodes[0], lattice.nodes[-1]), key=start_of)
        self._trace.stages.append(Stage(tuple([Edge(arc.start, arc.piece, arc.open) for arc in arcs]), self._layout))


def _same(before: list[Piece], after: list[Piece]) -> bool:
    """True if the rule changed nothing, not even which pack the tokens belong to."""
    if len(before) != len(after):
        return False
    for index, old in enumerate(before):
        new = after[index]
        if old is not new and (old.origin.layer < new.origin.layer or old.reading() != new.reading()):
            return False
    return True
