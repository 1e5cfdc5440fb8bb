"""Compiles a rule's syntax tree: its elements and context, its `where` clause and its actions."""

from typing import Any

import regex
from lark import Token

from exttok.engine.layout import FACTS
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import AFTER, BEFORE, Action, Call, Expression, Reference, Rule
from exttok.engine.where import SPAN_FUNCTIONS, TEXT_FUNCTIONS
from exttok.errors import did_you_mean
from exttok.language.conditions import (
    AutomatonBuilder,
    Condition,
    Series,
    absent,
    read_condition,
    read_pattern,
    width,
)
from exttok.language.scope import Scope
from exttok.language.syntax import Mistake, Node, offset_of, parse, unquote

_ATTRIBUTES = ("text", "form", "type")
_KINDS = {"text": "a text", "number": "a number", "truth": "a check"}
_VERBS = {"retype": "type", "place_break": "break", "forbid_break": "no break"}
_CONNECTIVES = {"any_of": "or", "all_of": "and", "negated_check": "not"}


def compile_rule(text: str, origin: Origin, order: int, scope: Scope) -> Rule:
    parts: list[Any] = parse(text, "rule").children
    sequence, contexts, where, maybe, *action_nodes = parts
    elements: list[tuple[int, Condition]] = []
    count = 0
    for node in sequence.children:
        condition = read_condition(node, scope)
        count += width(condition)[1] > 0
        elements.append((count, condition))
    if width(Series(tuple(condition for _, condition in elements)))[0] == 0:
        raise Mistake(offset_of(sequence), "the condition must need at least one token")
    context = _read_contexts(contexts, scope)
    elements = [(BEFORE, context[BEFORE]), *elements, (AFTER, context[AFTER])]
    builder = AutomatonBuilder()
    first = builder.build([(number, condition) for number, condition in elements if condition != Series(())])
    consequence = _Consequence(count, scope)
    check = consequence.expression(where, "truth") if where else None
    actions = [consequence.action(node) for node in action_nodes]
    breaks = tuple(action for action in actions if "break" in action.verb)
    edits = tuple(action for action in actions if "break" not in action.verb)
    ends = _fixed_ends(elements[:-1])
    exclusive = any(len(set(width(condition))) > 1 for _, condition in elements[1:-1])
    rule = Rule(origin, order, bool(maybe), first, tuple(builder.positions), check, edits, breaks, ends, exclusive)
    return rule._replace(layout=tuple(_layout_test(node.children[0]) for node in contexts.find_data("layout")))


def _layout_test(token: Token) -> tuple[str, bool]:
    fact = " ".join(token.split()[-2:])
    if fact not in FACTS:
        raise Mistake(offset_of(token), f"a rule can be 'in' one of: {', '.join(FACTS)}.{did_you_mean(fact, FACTS)}")
    return fact, not token.startswith("not")


def _read_contexts(node: Node, scope: Scope) -> dict[int, Condition]:
    contexts: dict[int, Condition] = {}
    children: list[Any] = node.children
    for keyword, sequence in (child.children for child in children if child.data == "context"):
        side = AFTER if "followed" in keyword else BEFORE
        if side in contexts:
            raise Mistake(offset_of(keyword), "a rule has one context on each side; combine them with 'and'")
        condition = read_condition(sequence, scope)
        negated = keyword.startswith("not")
        contexts[side] = absent(condition, side == AFTER, offset_of(sequence)) if negated else condition
    return {BEFORE: Series(()), AFTER: Series(())} | contexts


def _fixed_ends(elements: list[tuple[int, Condition]]) -> tuple[int, ...]:
    ends: dict[int, int] = {}
    total = 0
    for number, condition in elements:
        fewest, most = width(condition)
        if fewest != most:
            break
        ends[number] = total = total + fewest
    return tuple(ends.values())


class _Consequence:
    """Compiles the parts of a rule that refer to its elements."""

    def __init__(self, element_count: int, scope: Scope) -> None:
        self._count = element_count
        self._scope = scope

    def action(self, node: Node) -> Action:
        verb = _VERBS.get(node.data, str(node.data))
        children: list[Any] = list(node.children)
        side = str(children.pop(0)) if "break" in verb else ""
        target = self._reference(children[0], bare=True) if children[0] else Reference(1, self._count)
        action, values = Action(verb, target, side), []
        for child in filter(None, children[1:]):
            if not isinstance(child, Token):
                values.append(self._reference(child))
            elif child.type == "TYPE":
                action = action._replace(type=self._scope.type_name(str(child), offset_of(child)))
            elif child.type == "REGEX":
                action = action._replace(pattern=read_pattern(child, self._scope))
            elif child.type == "STRING" and verb == "split":
                text, caseless = unquote(child)
                pattern = self._scope.pattern(regex.escape(text), offset_of(child), caseless)
                action = action._replace(pattern=pattern)
            elif child.type == "STRING":
                values.append(self._text(child))  # type: ignore[arg-type]
            else:
                action = action._replace(side=str(child))
        return action._replace(values=tuple(values))

    def _text(self, token: Token) -> str:
        text, caseless = unquote(token)
        if caseless:
            raise Mistake(offset_of(token), "only a token test can ignore case; in 'where', use lower(...)")
        return text

    def _reference(self, node: Node, bare: bool = False) -> Reference:
        children: list[Any] = node.children
        first, last, attribute = children
        for token in filter(None, (first, last)):
            if not 1 <= int(token[1:]) <= self._count:
                known = "$1" if self._count == 1 else f"$1 to ${self._count}"
                raise Mistake(offset_of(token), f"there is no {token}: the condition has only {known}")
        reference = Reference(int(first[1:]), int((last or first)[1:]))
        if reference.last < reference.first:
            raise Mistake(offset_of(node), "a range runs from the smaller number to the larger")
        if not attribute:
            return reference
        if bare:
            raise Mistake(offset_of(attribute), f"this needs tokens, so leave out '{attribute}'")
        if attribute[1:] not in _ATTRIBUTES:
            hint = did_you_mean(attribute[1:], _ATTRIBUTES)
            raise Mistake(offset_of(attribute), f"a token has .text, .form and .type, but no {attribute}.{hint}")
        return reference._replace(attribute=attribute[1:])

    def expression(self, node: Node, wanted: str) -> Expression:
        expression, kind = self._typed(node)
        if kind != wanted:
            advice = " Use number(...) to read one from a text." if (kind, wanted) == ("text", "number") else ""
            raise Mistake(offset_of(node), f"this is {_KINDS[kind]}, where {_KINDS[wanted]} is needed.{advice}")
        return expression

    def _typed(self, node: Node) -> tuple[Expression, str]:
        children: list[Any] = node.children
        if node.data == "reference":
            return self._reference(node), "text"
        if node.data == "text_value":
            return self._text(children[0]), "text"
        if node.data == "number_value":
            return float(children[0]), "number"
        if node.data == "call":
            return self._call(children[0], children[1:])
        if node.data in _CONNECTIVES:
            return Call(_CONNECTIVES[node.data], tuple(self.expression(each, "truth") for each in children)), "truth"
        if node.data == "comparison":
            left, sign, right = children
            kind = self._typed(right)[1] if sign in ("=", "!=") else "number"
            return Call(str(sign), (self.expression(left, kind), self.expression(right, kind))), "truth"
        text, token = self.expression(children[0], "text"), children[1]
        if node.data == "matches":
            return Call("matches", (text, read_pattern(token, self._scope))), "truth"
        return Call("in", (text, self._scope.repository(token[1:], offset_of(token)))), "truth"

    def _call(self, name: Token, arguments: list[Node]) -> tuple[Expression, str]:
        if name in TEXT_FUNCTIONS:
            if len(arguments) != 1:
                raise Mistake(offset_of(name), f"{name} takes one value")
            return Call(str(name), (self.expression(arguments[0], "text"),)), TEXT_FUNCTIONS[name][0]
        if name not in SPAN_FUNCTIONS:
            hint = did_you_mean(name, [*TEXT_FUNCTIONS, *SPAN_FUNCTIONS])
            raise Mistake(offset_of(name), f"unknown function '{name}'.{hint}")
        if any(argument.data != "reference" for argument in arguments):
            raise Mistake(offset_of(name), f"{name} takes elements, as in {name}($1, $2)")
        references = [self._reference(argument, bare=True) for argument in arguments]
        span = Reference(min(each.first for each in references), max(each.last for each in references))
        return Call(str(name), (span,)), SPAN_FUNCTIONS[name][0]
