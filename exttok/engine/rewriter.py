"""Applies multi-word entries and token rules to a lattice until nothing changes."""

from heapq import heapify, heappop, heappush
from itertools import accumulate
from typing import Final, NamedTuple

from exttok import limits
from exttok.engine.actions import Editor, protector
from exttok.engine.automaton import Automaton
from exttok.engine.classifier import Classifier
from exttok.engine.lattice import Arc, Edge, Lattice, start_of
from exttok.engine.lexicon import Lexicon
from exttok.engine.matching import Match, Matcher
from exttok.engine.phrases import Phrase, paths_from, phrases_from, rival_reading
from exttok.engine.pieces import ANY_SPACING, GLUED, Origin, Piece
from exttok.engine.ruleset import Rule
from exttok.engine.sentences import marks_of
from exttok.engine.trace import Mark, Rewrite, Stage, Trace
from exttok.engine.where import Evaluator
from exttok.errors import RuleError

_NUMBER_BITS: Final = 32


class Tools(NamedTuple):
    automaton: Automaton
    classifier: Classifier
    editor: Editor
    evaluator: Evaluator
    lexicon: Lexicon


class Rewriter:
    """The work on one lattice."""

    def __init__(self, tools: Tools, lattice: Lattice, trace: Trace | None) -> None:
        self._tools = tools
        self._lattice = lattice
        self._trace = trace
        self._matcher = Matcher(tools.automaton, tools.evaluator, lattice)
        # For each rule, the edges after which it may match, under keys that sort them by their end.
        self._pending: dict[int, dict[int, Arc]] = {}
        self._settled: set[tuple[object, ...]] = set()
        self._history: dict[tuple[int, int], list[Origin]] = {}
        self.marks: list[tuple[int, Mark]] = []  # sentence marks of rules that also change tokens, by node

    def run(self, busy: list[int]) -> None:
        """`busy` lists the slots whose state asks for attention."""
        lattice = self._lattice
        special: list[Arc] = []
        for slot in busy:
            arc = lattice.in_slot(slot)[0]
            self._queue(arc, arc.state.starting)
            if arc.piece.symbol.special:
                special.append(arc)
        if special:
            self._unfold(special)
        watched = self._watched_index()
        current = -1
        while self._pending or watched is not None:
            # The next rule in file order that has work, starting over after the last.
            waiting = [*self._pending] if watched is None else [*self._pending, watched]
            current = min([index for index in waiting if index > current] or waiting)
            if current == watched and self._trace:
                everything = sorted(lattice.overlapping(lattice.nodes[0], lattice.nodes[-1]), key=start_of)
                self._trace.stages.append(Stage(tuple([Edge(arc.start, arc.piece, arc.open) for arc in everything])))
                watched = None
            self._run_rule(current, self._pending.pop(current, {}))

    def _queue(self, arc: Arc, rule_indexes: tuple[int, ...]) -> None:
        for rule_index in rule_indexes:
            waiting = self._pending.get(rule_index)
            if waiting is None:
                waiting = self._pending[rule_index] = {}
            waiting[arc.end << _NUMBER_BITS | arc.number] = arc

    def _watched_index(self) -> int | None:
        if not self._trace:
            return None
        names = [rule.origin.rule for rule in self._tools.automaton.rules]
        return names.index(self._trace.watched) if self._trace.watched in names else None

    def _unfold(self, special: list[Arc]) -> None:
        """Add the chunks' open readings, take out empty edges, and merge multi-word entries."""
        lattice, tools = self._lattice, self._tools
        for arc in special:
            for offset, piece in arc.piece.detours:
                lattice.add(arc.start + offset, piece, is_open=True)
        self._dissolve(special + lattice.added)
        phrases = [
            phrase
            for arc in self._phrase_starts(special)
            for phrase in phrases_from(lattice, arc, tools.lexicon, tools.classifier)
        ]
        for phrase in sorted(phrases, key=Phrase.rank):
            self._merge_phrase(phrase)
        lexical = [phrase for phrase in phrases if phrase.entry.meaning.lexical and not phrase.entry.meaning.maybe]
        origins = {phrase.entry.origin for phrase in lexical}
        for phrase in lexical:
            if rival := rival_reading(lattice, phrase, origins, tools.editor, tools.classifier):
                self._rewrite(rival[0], rival[1], phrase.entry.origin, True, None)
        self._refresh()

    def _phrase_starts(self, special: list[Arc]) -> list[Arc]:
        """The edges of each chunk that may end the first word of an entry."""
        lattice, path = self._lattice, self._lattice.path
        if lattice.has_removed and self._tools.lexicon.followers:  # an entry may run across what was dropped
            return lattice.overlapping(lattice.nodes[1], lattice.nodes[-1])
        edges: list[Arc] = []
        for arc in special:
            last = arc.number
            if path[last].followers and path[last + 1].head in path[last].followers:
                first = last
                while path[first - 1].spacing == GLUED and last - first < limits.MATCH_TOKENS:
                    first -= 1
                edges += lattice.overlapping(lattice.nodes[first], lattice.nodes[last + 1])
        return edges

    def _merge_phrase(self, phrase: Phrase) -> None:
        lattice, tools = self._lattice, self._tools
        origin, meaning = phrase.entry.origin, phrase.entry.meaning
        for first in lattice.leaving(phrase.start):
            for path, _ in paths_from(lattice, first, tools.lexicon):
                if path[-1].end == phrase.end and len(path) > 1:
                    before = [arc.piece for arc in path]
                    merged = tools.editor.merge(before, origin, meaning.type)
                    after = [tools.classifier.with_entry(merged, phrase.entry)]
                    blocked = protector(before, origin.layer, merging=True)
                    self._rewrite(path, after, origin, meaning.maybe, blocked)
                    return

    def _dissolve(self, arcs: list[Arc]) -> None:
        """Turn each empty edge into a longer gap after the tokens before it, so that rules see across it."""
        lattice = self._lattice
        empty = [arc for arc in arcs if arc.piece.dropped]
        for arc in sorted(empty, key=start_of) if empty else empty:
            if arc.removed:
                continue
            dropped = arc.piece
            for previous in lattice.arriving(arc.start):
                piece = previous.piece
                gap, spacing = piece.gap + dropped.text + dropped.gap, max(piece.spacing, dropped.spacing)
                longer = self._tools.classifier.changed(piece, gap=gap, spacing=spacing)
                lattice.add(previous.start, longer, arc.open or previous.open)
            lattice.remove([arc])

    def _run_rule(self, rule_index: int, waiting: dict[int, Arc]) -> None:
        """One pass, left to right. A change leaves the states to its right as they were."""
        lattice, rule = self._lattice, self._tools.automaton.rules[rule_index]
        maybe, exclusive = rule.maybe, rule.exclusive
        fresh = lattice.next_number()  # edges from here on have no state until the pass is over
        consumed: set[int] = set()
        tried: set[int] = set()  # an edge, with the spacing before it
        for key in sorted(waiting):
            previous = waiting[key]
            if previous.removed:
                # Its successor in the same place may stand in: only its spacing matters.
                successors = lattice.arriving(previous.end)
                if not successors:
                    continue
                previous = successors[0]
            for first in lattice.after(previous):
                if first.number >= fresh or first.removed or (exclusive and first.number in consumed):
                    continue
                if maybe:  # it removes nothing, so a second try would find the same
                    attempt = first.number * (ANY_SPACING + 1) + previous.piece.spacing
                    if attempt in tried:
                        continue
                    tried.add(attempt)
                match = self._matcher.match(rule_index, previous, first)
                if match and all(arc.number < fresh for arc in match.arcs):
                    if exclusive:
                        consumed.update([arc.number for arc in match.arcs[1:]])
                    self._apply(rule_index, rule, match)
        self._refresh()

    def _apply(self, rule_index: int, rule: Rule, match: Match) -> None:
        lattice = self._lattice
        before = [arc.piece for arc in match.arcs]
        start, end = match.arcs[0].start, match.arcs[-1].end
        maybe = rule.maybe
        key = (rule_index, start, *[piece.reading() if maybe else piece.advance for piece in before])
        settled = key in self._settled
        if settled and maybe:
            return
        after, blocked = self._tools.editor.apply(rule, match.captures)
        if len(after) != len(before) and end - start - len(before[-1].gap) > limits.RECUT_CHARACTERS:
            return  # a rule that adds or takes off one word at a time would need quadratic time
        if settled:
            after = before
        elif maybe or self._still_matches(rule_index, match, after):
            self._settled.add(key)
        if rule.break_actions and not blocked:
            nodes = list(accumulate((piece.advance for piece in before), initial=start))
            elements = [element for element, _ in match.captures]
            self.marks += [(nodes[index], mark) for index, mark in marks_of(rule, elements)]
        unchanged = _same(before, after)
        if unchanged and (rule.maybe or len(lattice.overlapping(start, end)) == len(before)):
            return
        self._rewrite(match.arcs, before if unchanged else after, rule.origin, rule.maybe, blocked)

    def _still_matches(self, rule_index: int, match: Match, after: list[Piece]) -> bool:
        """A rule that matches its own result has had its say, and a later rule may overrule it there.

        One that rewrites the very thing it tests has not, so two such rules can loop.
        """
        automaton = self._tools.automaton
        return len(after) == len(match.arcs) and all(
            new.form == old.form and automaton.positions_of(new.symbol) >> automaton.bases[rule_index] + position & 1
            for new, (_, old), position in zip(after, match.captures, match.positions, strict=True)
        )

    def _rewrite(
        self, path: list[Arc], after: list[Piece], origin: Origin, maybe: bool, blocked: Origin | None
    ) -> None:
        lattice = self._lattice
        start, end = path[0].start, path[-1].end
        if not maybe and not blocked:
            blocked = protector([arc.piece for arc in lattice.rivals_of(path)], origin.layer, merging=False)
        if self._trace:
            before = tuple([arc.piece for arc in path])
            self._trace.rewrites.append(Rewrite(start, origin, maybe, before, tuple(after), blocked))
        if blocked:
            return
        known = len(lattice.added)
        if maybe:
            node = start
            for piece in after:
                if len(lattice.leaving(node)) >= limits.READINGS_AT_A_POSITION:
                    return
                node += piece.advance
            lattice.add_path(start, after, is_open=True)
        else:
            self._count_rewrite(start, end, origin, after)
            lattice.impose(start, after)
        self._dissolve(lattice.added[known:])

    def _count_rewrite(self, start: int, end: int, origin: Origin, pieces: list[Piece]) -> None:
        history = self._history.setdefault((start, end), [])
        history.append(origin)
        if len(history) <= limits.REWRITES_OF_A_SPAN:
            return
        recent = {
            culprit
            for (left, right), origins in self._history.items()
            if left < end and right > start
            for culprit in origins
            if origins.count(culprit) > 2
        }
        names = ", ".join(sorted(f"'{each.rule}' ({each.place})" for each in recent or set(history)))
        text = "".join(piece.text + piece.gap for piece in pieces).strip()
        raise RuleError(
            f"these rules loop on {text[:60]!r}: {names}. They rewrote it more often than the limit of "
            f"{limits.REWRITES_OF_A_SPAN} times. Narrow one condition, so that it does not undo the other."
        )

    def _refresh(self) -> None:
        """Bring the states up to date, from right to left, and queue the rules that may now match."""
        lattice, automaton = self._lattice, self._tools.automaton
        if not lattice.changed_nodes:
            return
        # For each node, the positions whose matches run through a changed edge; -1 is all of them.
        affected = dict.fromkeys(lattice.changed_nodes, -1)
        lattice.changed_nodes = set()
        queue = [-node for node in affected]
        heapify(queue)
        while queue:
            node = -heappop(queue)
            live = 0
            for arc in lattice.leaving(node):
                live |= arc.state.live
            following, mask = automaton.state(live), affected[node]
            through = following if mask == -1 else automaton.state(live & mask)
            for arc in lattice.arriving(node):
                symbol, old = arc.piece.symbol, arc.state
                state = arc.state = automaton.step(following, symbol)
                leading, starting = automaton.leading_to(through, symbol.spacing)
                self._queue(arc, starting)
                changed = state.live & leading | state.live ^ old.live
                if changed:
                    start = arc.start
                    if start not in affected:
                        heappush(queue, -start)
                    affected[start] = affected.get(start, 0) | changed


def _same(before: list[Piece], after: list[Piece]) -> bool:
    """True if the rule changed nothing, not even which pack the tokens belong to."""
    if len(before) != len(after):
        return False
    for index, old in enumerate(before):
        new = after[index]
        if old is not new and (old.origin.layer < new.origin.layer or old.reading() != new.reading()):
            return False
    return True
