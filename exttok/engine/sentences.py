"""Sentence breaks: rules mark boundaries on the chosen path, and a model decides those left open."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from typing import Final, Protocol

from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.automaton import Automaton
from exttok.engine.lattice import Edge, Lattice
from exttok.engine.layout import Layout
from exttok.engine.matching import Matcher, walk_path
from exttok.engine.pieces import Origin, Piece
from exttok.engine.ruleset import Action, Rule
from exttok.engine.trace import Boundary, Mark, Stage, Trace
from exttok.engine.where import Evaluator

END_OF_PARAGRAPH = Origin("end-of-paragraph", -1)

# Each with the index of the piece that its boundary follows. They are sorted, so the last at a boundary decides.
Marks = list[tuple[int, Mark]]
_NO_CHANCES: Final[dict[int, float]] = {}


@mypyc_attr(acyclic=True)
class Boundaries:
    """One paragraph as a model sees it. `pieces[0]` is the empty piece before it; `nodes` has each piece's start."""

    def __init__(self, pieces: list[Piece], nodes: list[int], layout: Layout, marks: dict[int, Mark]) -> None:
        self.pieces = pieces
        self.nodes = nodes
        self.layout = layout
        self.marks = marks  # the deciding mark after each piece that has one, in order


class BreakModel(Protocol):
    threshold: float

    def probabilities(self, boundaries: Boundaries) -> dict[int, float]:
        """The chance that a sentence ends at each mark that is not firm. Where it gives none, the mark stands."""


@mypyc_attr(acyclic=True)
class Breaks:
    def __init__(self) -> None:
        self.ends: list[int] = []  # the index of each sentence's last piece
        self.origins: list[Origin] = []
        self.open: list[int] = []  # boundaries that rules left open and no model decided


@mypyc_attr(acyclic=True)
class _Marker:
    """One rule, with what is known of the marks that its matches make."""

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.fixed = _fixed_marks(rule)
        self.walks = rule.where is None
        self.tests_layout = bool(rule.layout)
        self.exclusive = rule.exclusive
        self._of_one_token = list(marks_of(rule, [1]))
        self._known: dict[tuple[int, ...], Marks] = {}

    def marks(self, elements: list[int]) -> Marks:
        if len(elements) == 1 and elements[0] == 1:
            return self._of_one_token
        key = tuple(elements)
        marks = self._known.get(key)
        if marks is None:
            if len(self._known) >= limits.CACHED_MATCH_SHAPES:
                self._known.clear()
            marks = self._known[key] = list(marks_of(self.rule, elements))
        return marks


def deciding_marks(marks: Marks, last: int) -> dict[int, Mark]:
    """The last word on each boundary inside a paragraph whose last piece has this index."""
    return {index: mark for index, mark in marks if 0 < index < last}


def _any_open(deciding: dict[int, Mark]) -> bool:
    return any(not mark.firm for mark in deciding.values())


def marks_of(rule: Rule, elements: Sequence[int]) -> Iterator[tuple[int, Mark]]:
    """The rule's marks, each with the number of consumed tokens that come before its boundary.

    `elements` holds the number of the element that each consumed token belongs to.
    """
    for action in rule.break_actions:
        first = sum(element < action.target.first for element in elements)
        stop = sum(element <= action.target.last for element in elements)
        yield from _marks_between(rule, action, first, stop)


def _marks_between(rule: Rule, action: Action, first: int, stop: int) -> Marks:
    mark = Mark(not rule.maybe, rule.order, action.verb == "break", rule.origin)
    if action.side == "inside":
        return [(index, mark) for index in range(first + 1, stop)]
    return [(stop if action.side == "after" else first, mark)]


def _fixed_marks(rule: Rule) -> Marks | None:
    """The marks of a rule whose matches all have one shape, so that none needs following."""
    ends = rule.fixed_ends
    if rule.where is not None or rule.exclusive or rule.layout:
        return None
    marks = []
    for action in rule.break_actions:
        if action.target.last >= len(ends):
            return None
        marks += _marks_between(rule, action, ends[action.target.first - 1], ends[action.target.last])
    return marks


class SentenceSplitter:
    def __init__(self, rules: Sequence[Rule], evaluator: Evaluator, newline_as_space: bool) -> None:
        self._automaton = Automaton(rules, newline_as_space)
        self._evaluator = evaluator
        self._markers = [_Marker(rule) for rule in rules]

    def marks(
        self, pieces: list[Piece], nodes: list[int], layout: Layout, earlier: Sequence[tuple[int, Mark]]
    ) -> Marks:
        """What the rules say of one path. `earlier` holds marks that were made on other paths, by node."""
        marks = self._mark(pieces, nodes, layout)
        for node, mark in earlier:
            index = bisect_left(nodes, node) - 1
            # A node in a token's gap is where a dropped token began, and its boundary is now that token's.
            if node >= nodes[index] + len(pieces[index].text):
                marks.append((index, mark))
        if earlier:
            return sorted(set(marks))
        marks.sort()
        return marks

    def split(
        self,
        pieces: list[Piece],
        nodes: list[int],
        layout: Layout,
        marks: Marks,
        model: BreakModel | None,
        trace: Trace | None,
    ) -> Breaks:
        last, breaks = len(pieces) - 1, Breaks()
        deciding = deciding_marks(marks, last)
        chances, threshold = _NO_CHANCES, 0.0
        if model is not None and _any_open(deciding):
            chances, threshold = model.probabilities(Boundaries(pieces, nodes, layout, deciding)), model.threshold
        for index, mark in deciding.items():
            chance = chances.get(index)
            if chance is None and not mark.firm:
                breaks.open.append(index)
            if mark.breaks if chance is None else chance >= threshold:
                breaks.ends.append(index)
                breaks.origins.append(mark.origin)
        if trace is not None:
            self._record(trace, pieces, nodes, marks, set(breaks.ends), chances, layout)
        breaks.ends.append(last)
        breaks.origins.append(END_OF_PARAGRAPH)
        return breaks

    def _mark(self, pieces: list[Piece], nodes: list[int], layout: Layout) -> Marks:
        """Every mark, with the index of the piece that its boundary follows."""
        automaton = self._automaton
        states = automaton.scan(pieces)
        matcher: Matcher | None = None
        marks: Marks = []
        consumed_until: dict[int, int] = {}
        for previous, state in enumerate(states):
            if not state.busy:
                continue
            for rule_index in state.starting:
                marker = self._markers[rule_index]
                if marker.fixed is not None:
                    for distance, mark in marker.fixed:
                        marks.append((previous + distance, mark))
                    continue
                if consumed_until and previous < consumed_until.get(rule_index, 0):
                    continue
                walk = walk_path(automaton, rule_index, pieces, states, previous) if marker.walks else None
                if walk is None:
                    matcher = matcher or Matcher(automaton, self._evaluator, Lattice(pieces, nodes, states), layout)
                    lattice = matcher.lattice
                    match = matcher.match(rule_index, lattice.in_slot(previous)[0], lattice.in_slot(previous + 1)[0])
                    if match is None:
                        continue
                    walk = match.arcs[0].number, [element for element, _ in match.captures]
                first, elements = walk
                if marker.tests_layout and not layout.allows(marker.rule.layout, nodes[first]):
                    continue
                for distance, mark in marker.marks(elements):
                    marks.append((first - 1 + distance, mark))
                if marker.exclusive and len(elements) > 1:
                    consumed_until[rule_index] = previous + len(elements)
        return marks

    def _record(
        self,
        trace: Trace,
        pieces: list[Piece],
        nodes: list[int],
        marks: Marks,
        ends: set[int],
        chances: Mapping[int, float],
        layout: Layout,
    ) -> None:
        if any(rule.origin.rule == trace.watched for rule in self._automaton.rules):
            trace.stages.append(Stage(tuple(map(Edge, nodes, pieces)), layout))
        trace.layouts.append((nodes[1], layout))
        by_index: dict[int, list[Mark]] = {}
        for index, mark in marks:
            if 0 < index < len(pieces) - 1:
                by_index.setdefault(index, []).append(mark)
        for index, placed in by_index.items():
            end = nodes[index] + len(pieces[index].text)
            trace.boundaries.append(Boundary(end, tuple(placed), index in ends, chances.get(index)))
