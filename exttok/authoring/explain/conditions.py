"""Follows a rule's compiled condition over the tokens that the engine showed it, to find where it stops."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exttok import limits
from exttok.authoring.explain.records import Attempt
from exttok.engine.automaton import passes
from exttok.engine.lattice import Edge
from exttok.engine.layout import Layout
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import EDGE, GLUED, LINE_END, NEWLINE, SPACE, WRAPPED
from exttok.engine.ruleset import ACCEPT, AFTER, BEFORE, Call, Expression, Reference, Rule, Step
from exttok.engine.where import COMPARISONS, SPAN_FUNCTIONS, Captures, Evaluator
from exttok.tokenizer import Tokenizer, options_of, pipeline_of

_GAPS = {
    GLUED: "no space",
    SPACE: "a space",
    NEWLINE: "a line break",
    WRAPPED: "a wrapped line's end",
    EDGE: "the paragraph's edge",
}
_LONGEST_PATTERN = 40


class _Way(NamedTuple):
    """A match under way: its last token, the steps open from there, and what it has consumed."""

    edge: Edge
    steps: tuple[Step, ...]
    consumed: tuple[tuple[int, Edge], ...]
    length: int


class Follower:
    def __init__(self, rule: Rule, edges: Sequence[Edge], tokenizer: Tokenizer, layout: Layout) -> None:
        self._rule = rule
        self._edges = edges
        self._layout = layout
        self._evaluator = Evaluator(pipeline_of(tokenizer).classifier)
        self._newline_as_space = not rule.token_actions and options_of(tokenizer).newlines == "space"
        self._leaving: dict[int, list[Edge]] = {}
        for edge in edges:
            self._leaving.setdefault(edge.start, []).append(edge)
        left_context = [step for each in rule.positions if each.element == BEFORE for step in each.steps]
        targets = (target for target, _ in (*rule.first, *left_context) if target != ACCEPT)
        self._entries = [target for target in dict.fromkeys(targets) if rule.positions[target].element > 0]

    def first_tests(self) -> str:
        return " or ".join(dict.fromkeys(self._rule.positions[target].source for target in self._entries))

    def attempts(self) -> Iterator[tuple[int, Attempt]]:
        """For each token that the rule could consume first, how many tokens passed, and what came of it."""
        reachable = self._after_left_context()
        for edge in self._edges:
            entries = [target for target in self._entries if edge.piece.text and self._passes(target, edge)]
            if entries:
                allowed = [target for target in entries if (edge, target) in reachable]
                progress, attempt = self._follow(edge, allowed or entries)
                if attempt.matched and not allowed:
                    attempt.matched, attempt.detail = False, self._left_failure(edge)
                for fact, wanted in self._rule.layout:
                    if attempt.matched and self._layout.holds(fact, edge.start) != wanted:
                        attempt.matched, attempt.detail = False, f"it fails the test '{'not ' * (not wanted)}in {fact}'"
                yield progress, attempt

    def _passes(self, target: int, edge: Edge) -> bool:
        return passes(self._rule.positions[target].test, edge.piece.symbol.atoms)

    def _spacing(self, edge: Edge) -> int:
        return SPACE if self._newline_as_space and edge.piece.spacing & LINE_END else edge.piece.spacing

    def _after(self, edge: Edge) -> list[Edge]:
        return self._leaving.get(edge.end, [])

    def _moves(self, edge: Edge, steps: tuple[Step, ...]) -> Iterator[tuple[Edge, int]]:
        for target, allowed in steps:
            if target != ACCEPT and allowed & self._spacing(edge):
                yield from ((each, target) for each in self._after(edge) if self._passes(target, each))

    def _after_left_context(self) -> set[tuple[Edge, int]]:
        waiting = [move for edge in self._edges for move in self._moves(edge, self._rule.first)]
        reached = set()
        while waiting:
            edge, target = move = waiting.pop()
            if move not in reached:
                reached.add(move)
                if self._rule.positions[target].element == BEFORE:
                    waiting += self._moves(edge, self._rule.positions[target].steps)
        return reached

    def _follow(self, first: Edge, entries: list[int]) -> tuple[int, Attempt]:
        ways = [self._advanced(_Way(first, (), (), 0), first, target) for target in reversed(entries)]
        best = (0, ways[0], "")
        for _ in range(limits.MATCH_STEPS):
            if not ways:
                break
            way = ways.pop()
            if any(target == ACCEPT and allowed & self._spacing(way.edge) for target, allowed in way.steps):
                captures = [(element, edge.piece) for element, edge in way.consumed]
                if self._rule.where is None or self._evaluator.value(self._rule.where, captures):
                    return way.length + 1, Attempt(first.start, _end_of(way), True, "")
                failure = (way.length + 1, way, self._where_failure(self._rule.where, captures))
            else:
                failure = (way.length, way, "")
            if (bool(failure[2]), failure[0]) > (bool(best[2]), best[0]):
                best = failure
            if way.length < limits.MATCH_TOKENS:
                ways += reversed([self._advanced(way, *move) for move in self._moves(way.edge, way.steps)])
        progress, way, detail = best
        return progress, Attempt(first.start, _end_of(way), False, detail or self._step_failure(way))

    def _advanced(self, way: _Way, edge: Edge, target: int) -> _Way:
        position = self._rule.positions[target]
        consumed = (*way.consumed, (position.element, edge)) if position.element > 0 else way.consumed
        return _Way(edge, position.steps, consumed, way.length + 1)

    def _step_failure(self, way: _Way) -> str:
        spacing, last, following = self._spacing(way.edge), way.edge.piece.text, self._after(way.edge)
        # A token that would pass, were it not for the spacing, is the likelier intent.
        blocked = [
            allowed
            for target, allowed in way.steps
            if not allowed & spacing and target != ACCEPT and any(self._passes(target, each) for each in following)
        ]
        targets = [target for target, allowed in way.steps if allowed & spacing and target != ACCEPT]
        if blocked or not targets:
            wanted = _gaps(blocked or [allowed for _, allowed in way.steps])
            return f"after '{last}' it needs {wanted}, and finds {_GAPS[spacing]}"
        needs = self._tests_of(targets)
        if not following:
            return f"after '{last}' it needs {needs}, but the paragraph ends"
        piece = following[0].piece
        return f"after '{last}' it needs {needs}, and finds '{piece.form}' ({piece.type})"

    def _tests_of(self, targets: list[int]) -> str:
        roles: dict[str, dict[str, None]] = {}
        for position in (self._rule.positions[target] for target in targets):
            role = "followed by" if position.element == AFTER else f"${position.element}"
            roles.setdefault(role, {})[" ".join(position.source.split())] = None
        return " or ".join(f"{' or '.join(tests)} ({role})" for role, tests in roles.items())

    def _left_failure(self, edge: Edge) -> str:
        before = next(each for each in self._edges if edge in self._after(each))
        tests = [" ".join(each.source.split()) for each in self._rule.positions if each.element == BEFORE]
        gap = _GAPS[self._spacing(before)]
        if not tests:
            return (
                f"before '{edge.piece.text}' it needs {_gaps([each for _, each in self._rule.first])}, and finds {gap}"
            )
        found = f"'{before.piece.form}' ({before.piece.type}) and {gap}" if before.piece.text else gap
        return f"'preceded by' fails: it tests {', '.join(dict.fromkeys(reversed(tests)))}, and finds {found}"

    def _where_failure(self, check: Expression, captures: Captures) -> str:
        while isinstance(check, Call) and check.name == "and":
            check = next(each for each in check.arguments if not self._evaluator.value(each, captures))
        values = [f"{_spelled(each)} is {_shown(self._evaluator.value(each, captures))}" for each in _operands(check)]
        return f"'where {_spelled(check)}' is false" + (f": {', '.join(dict.fromkeys(values))}" if values else "")


def _end_of(way: _Way) -> int:
    last = way.consumed[-1][1]
    return last.start + len(last.piece.text)


def _gaps(masks: list[int]) -> str:
    masks = [mask & ~WRAPPED if mask & NEWLINE else mask for mask in masks]  # "a line break" covers both
    return " or ".join(name for bit, name in _GAPS.items() if any(mask & bit for mask in masks))


def _operands(check: Expression) -> Iterator[Expression]:
    if isinstance(check, Call) and check.name in ("and", "or", "not"):
        for each in check.arguments:
            yield from _operands(each)
    elif isinstance(check, Call) and check.name not in SPAN_FUNCTIONS:
        yield from (each for each in check.arguments if isinstance(each, Call | Reference))


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:g}" if value == value else "not a number"
    return f'"{value}"' if isinstance(value, str) else str(value)


def _spelled(expression: Expression) -> str:
    if isinstance(expression, Reference):
        first, last, attribute = expression
        return f"${first}" + f"..${last}" * (last != first) + f".{attribute}" * (attribute != "form")
    if isinstance(expression, Pattern):
        source = expression.compiled.pattern
        return expression.words or f"/{source if len(source) <= _LONGEST_PATTERN else '…'}/"
    if not isinstance(expression, Call):
        return _shown(expression)
    name, parts = expression.name, [_spelled(each) for each in expression.arguments]
    if name == "not":
        return f"not {parts[0]}"
    if name == "matches" and isinstance(pattern := expression.arguments[1], Pattern) and pattern.words:
        return " ".join(parts)
    if name == "in":
        return f"{parts[0]} in @{expression.arguments[1]}"
    if name in ("and", "or"):
        return f"({f' {name} '.join(parts)})"
    return f" {name} ".join(parts) if name in (*COMPARISONS, "matches") else f"{name}({', '.join(parts)})"
