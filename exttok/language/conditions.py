"""Compiles the `if` part of a rule to a position automaton."""

from __future__ import annotations

import re
from itertools import count
from typing import Any, NamedTuple

from lark import Token

from exttok import limits
from exttok.engine.attributes import attribute_test
from exttok.engine.lexicon import key_of
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import ANY_SPACING, EDGE, GLUED, LINE_END, NEWLINE, SPACE, WRAPPED
from exttok.engine.ruleset import ACCEPT, Atom, Position, Step, Test
from exttok.errors import did_you_mean
from exttok.language.scope import Scope
from exttok.language.spellings import read_quality, read_spelling
from exttok.language.syntax import Mistake, Node, offset_of, unquote

SPACINGS = {
    "glued": GLUED,
    "spaced": SPACE | LINE_END | EDGE,
    "inline": GLUED | SPACE,
    "newline": LINE_END | EDGE,
    "wrapped": WRAPPED,
    "unwrapped": NEWLINE | EDGE,
    "start": EDGE,
    "end": EDGE,
}
ANY_TOKEN = Test("and", ())
_NAME_OR_VALUE = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.-]+""")
_KEYWORDS = (
    *("any", "token", "can-end", "then", "where", "otherwise", "followed", "preceded", "near", "within", "except"),
    *("starting", "ending", "containing", "spelled", "shaped", "having"),
)


class One(NamedTuple):
    test: Test | int
    source: str


class Gap(NamedTuple):
    spacings: int


class Series(NamedTuple):
    items: tuple[Condition, ...]


class Either(NamedTuple):
    options: tuple[Condition, ...]


class Repeat(NamedTuple):
    item: Condition
    least: int
    most: int | None


Condition = One | Gap | Series | Either | Repeat


def read_condition(node: Node, scope: Scope) -> Condition:
    children: list[Any] = node.children
    offset = offset_of(node)
    if node.data == "group":
        return read_condition(children[0], scope)
    if node.data == "repeated":
        return _repeat(read_condition(children[0], scope), children[1])
    if node.data == "named_test":
        named = read_condition(*scope.condition(children[0][1:-1], offset))
        return named._replace(source=str(children[0])) if isinstance(named, One) else named
    if node.data == "having":
        return _having(node, None, scope, scope.quote(node))
    if node.data == "qualified" and children[0].data == "having":
        return _having(children[0], children[1], scope, scope.quote(node))
    if node.data == "qualified":
        return _qualified(node, scope)
    if node.data == "word_test" and children[0] in SPACINGS:
        return Gap(SPACINGS[children[0]])
    if node.data.endswith("_test"):
        return One(_basic_test(node.data, children[0], scope), scope.quote(node))
    parts = tuple(read_condition(child, scope) for child in children)
    if node.data == "sequence":
        return parts[0] if len(parts) == 1 else Series(parts)
    tests = tuple(part.test for part in parts if isinstance(part, One))
    if node.data == "excepting":
        if len(tests) < len(parts):
            raise Mistake(offset, "'except' stands between two tests of one token, as in: Word except @stop-words")
        return One(Test("and", (tests[0], Test("not", tests[1:]))), scope.quote(node))
    if len(tests) == len(parts):
        operator = {"choice": "or", "both": "and", "negated": "not"}[node.data]
        return One(Test(operator, tests), scope.quote(node))  # type: ignore[arg-type]
    if node.data == "choice":
        return Either(parts)
    if node.data == "negated" and isinstance(parts[0], Gap):
        return Gap(ANY_SPACING & ~parts[0].spacings)
    raise Mistake(offset, "'and' and 'not' test one token. To repeat such a test, bracket it: (not Number)+")


def _basic_test(kind: str, token: Token, scope: Scope) -> Test | int:
    offset = offset_of(token)
    if kind == "type_test":
        return scope.atom(Atom("type", scope.type_name(str(token), offset)))
    if kind == "repository_test":
        return scope.atom(Atom("repository", scope.repository(token[1:], offset)))
    if kind == "pattern_test":
        return _spelling_test(read_pattern(token, scope), scope)
    if kind == "literal_test":
        text, caseless = unquote(token)
        if not text:
            raise Mistake(offset, "no token is empty, so this never matches")
        return scope.atom(Atom("caseless", key_of(text).lower()) if caseless else Atom("literal", key_of(text)))
    if kind == "list_test":
        return _spelling_test(scope.spelled(read_spelling(token, scope, offset), str(token), offset), scope)
    if token in ("any", "token"):
        return ANY_TOKEN
    if token == "can-end":
        return scope.atom(Atom("can-end", ""))
    hint = did_you_mean(token, [*SPACINGS, *_KEYWORDS])
    if token in ("capital", "letter", "digit") or token in scope.classes or token in scope.patterns:
        hint = f" For a token of that spelling, write: token spelled {token}"
    elif token in ("starting", "starts", "ending", "ends"):
        hint = f" Did you mean '{token} with'?"
    raise Mistake(offset, f"unknown word '{token}'. To match the word itself, write \"{token}\".{hint}")


def _spelling_test(pattern: Pattern, scope: Scope) -> int:
    return scope.atom(Atom("pattern", pattern.compiled.pattern, pattern))


def _described(node: Node, scope: Scope) -> tuple[One, Token]:
    """A token, and the words that say more of it."""
    children: list[Any] = node.children
    subject, words = read_condition(children[0], scope), children[1]
    if not isinstance(subject, One):
        raise Mistake(offset_of(words), f"only one token can be described so; write: token {words}")
    return subject, words


def _qualified(node: Node, scope: Scope) -> One:
    subject, words = _described(node, scope)
    pattern, negated = read_quality_pattern(words, scope)
    atom = _spelling_test(pattern, scope)
    test = Test("not", (atom,)) if negated else atom
    return One(test if subject.test == ANY_TOKEN else Test("and", (subject.test, test)), scope.quote(node))


def _having(node: Node, quality: Token | None, scope: Scope, source: str) -> One:
    """`quality` is said of the attribute's value, as in: token having Code starting with "I"."""
    subject, words = _described(node, scope)
    name, *values = _NAME_OR_VALUE.findall(words.partition("having")[2])
    key = scope.attribute(_unquoted(name), offset_of(words) + words.index(name, words.index("having") + len("having")))
    wanted = [_unquoted(value) for value in values if value != "or"] or [""]
    test = Test("or", tuple(scope.atom(Atom("attribute", attribute_test(key, value))) for value in wanted))
    if quality is not None:
        pattern, negated = read_quality_pattern(quality, scope)
        atom = scope.atom(Atom("attribute", f"{key}\t\t{pattern.compiled.pattern}", None, pattern))
        test = Test("and", (test, Test("not", (atom,)) if negated else atom))
    return One(Test("and", (subject.test, Test("not", (test,)) if words.startswith("not") else test)), source)


def _unquoted(word: str) -> str:
    return " ".join(unquote(Token("STRING", word))[0].split()) if word[0] in "\"'" else word


def read_quality_pattern(token: Token, scope: Scope) -> tuple[Pattern, bool]:
    """The pattern of words such as: not ending with "ly"; and whether they deny it."""
    part, negated = read_quality(token, scope, offset_of(token))
    words = " ".join(token.split()).removeprefix("is ").removeprefix("not ")
    return scope.spelled(part, words, offset_of(token)), negated


def read_pattern(token: Token, scope: Scope) -> Pattern:
    caseless = token.endswith("i")
    return scope.pattern(token[1 : -1 - caseless], offset_of(token) + 1, caseless)


def _repeat(item: Condition, quantifier: Token) -> Repeat:
    least, comma, most = {"?": "0,1", "*": "0,", "+": "1,"}.get(quantifier, quantifier[1:-1]).partition(",")
    repeat = Repeat(item, int(least), int(most) if most.strip() else None if comma else int(least))
    if width(item)[1] == 0:
        raise Mistake(offset_of(quantifier), "only tokens can be repeated")
    if repeat.most is not None and repeat.most < max(repeat.least, 1):
        raise Mistake(offset_of(quantifier), "the largest count must be at least 1, and at least the smallest")
    if max(repeat.least, repeat.most or 0) > limits.MATCH_TOKENS:
        raise Mistake(offset_of(quantifier), f"a match has at most {limits.MATCH_TOKENS} tokens")
    return repeat


def width(condition: Condition) -> tuple[int, float]:
    """The fewest and the most tokens that a condition can match."""
    if isinstance(condition, One | Gap):
        return (1, 1) if isinstance(condition, One) else (0, 0)
    if isinstance(condition, Repeat):
        least, most = width(condition.item)
        return least * condition.least, most * (condition.most or float("inf"))
    widths = list(map(width, condition[0]))
    fewest, longest = [each[0] for each in widths], [each[1] for each in widths]
    return (sum(fewest), sum(longest)) if isinstance(condition, Series) else (min(fewest), max(longest))


class AutomatonBuilder:
    """Builds from right to left: each condition is compiled knowing the steps that come after it."""

    def __init__(self) -> None:
        self.positions: list[Position] = []
        # Targets for the step back to the start of a repetition, until that start is known.
        self._placeholders = count(ACCEPT - 1, -1)

    def build(self, elements: list[tuple[int, Condition]]) -> tuple[Step, ...]:
        steps: tuple[Step, ...] = ((ACCEPT, ANY_SPACING),)
        for number, condition in reversed(elements):
            steps = self._steps_into(condition, number, steps)
        return steps

    def _steps_into(self, condition: Condition, element: int, after: tuple[Step, ...]) -> tuple[Step, ...]:
        if isinstance(condition, One):
            if len(self.positions) >= limits.RULE_TOKEN_TESTS:
                raise Mistake(0, f"the rule tests more tokens than the limit of {limits.RULE_TOKEN_TESTS}")
            self.positions.append(Position(condition.test, element, after, condition.source))
            return ((len(self.positions) - 1, ANY_SPACING),)
        if isinstance(condition, Gap):
            return _within(after, condition.spacings)
        if isinstance(condition, Either):
            return _distinct([step for each in condition.options for step in self._steps_into(each, element, after)])
        if isinstance(condition, Series):
            for item in reversed(condition.items):
                after = self._steps_into(item, element, after)
            return after
        steps = after
        if condition.most is None:
            steps = self._loop(condition.item, element, after)
        for _ in range((condition.most or 0) - condition.least):
            steps = _distinct([*self._steps_into(condition.item, element, steps), *after])
        for _ in range(condition.least):
            steps = self._steps_into(condition.item, element, steps)
        return steps

    def _loop(self, item: Condition, element: int, after: tuple[Step, ...]) -> tuple[Step, ...]:
        first = len(self.positions)
        again = next(self._placeholders)
        entering = self._steps_into(item, element, ((again, ANY_SPACING),))
        steps = _distinct([*(step for step in entering if step[0] >= first), *after])
        for index, position in enumerate(self.positions[first:], first):
            closed = [
                step
                for target, allowed in position.steps
                for step in (_within(steps, allowed) if target == again else [(target, allowed)])
            ]
            self.positions[index] = position._replace(steps=_distinct(closed))
        return steps


def _within(steps: tuple[Step, ...], spacings: int) -> tuple[Step, ...]:
    return tuple((target, allowed & spacings) for target, allowed in steps if allowed & spacings)


def _distinct(steps: list[Step]) -> tuple[Step, ...]:
    return tuple(dict.fromkeys(steps))
