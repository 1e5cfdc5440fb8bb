"""Compiles a rule's syntax tree: its elements and context, its `where` clause and its actions."""

from typing import Any, NamedTuple

import regex
from lark import Token

from exttok import limits
from exttok.engine.layout import FACTS
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import AFTER, BEFORE, Action, Call, Expression, Reference, Rule
from exttok.engine.where import SPAN_FUNCTIONS, TEXT_FUNCTIONS
from exttok.errors import did_you_mean
from exttok.language.conditions import (
    ANY_TOKEN,
    AutomatonBuilder,
    Condition,
    One,
    Repeat,
    Series,
    read_condition,
    read_pattern,
    read_quality_pattern,
    width,
)
from exttok.language.contexts import TOO_INVOLVED, Demand, meeting
from exttok.language.scope import Scope
from exttok.language.spellings import read_spelling
from exttok.language.syntax import Mistake, Node, offset_of, parse, unquote

_ATTRIBUTES = ("text", "form", "type")
_KINDS = {"text": "a text", "number": "a number", "truth": "a check"}
_VERBS = {"retype": "type", "place_break": "break", "forbid_break": "no break"}
_CONNECTIVES = {"any_of": "or", "all_of": "and", "negated_check": "not"}
NEAR_DISTANCE = 5  # tokens
_BETWEEN = "between-near-words"  # the condition, if the packs have it, that says what `near` may look across


class _Fact(NamedTuple):
    """Something about the place of a match, such as its layout."""

    name: str
    wanted: bool


class _InSection(NamedTuple):
    kinds: tuple[str, ...]
    wanted: bool


class _Check(NamedTuple):
    expression: Expression
    wanted: bool


_Need = Demand | _Fact | _InSection | _Check
_Ways = list[tuple[_Need, ...]]  # it holds if all the needs of any one of them do


def compile_rule(text: str, origin: Origin, order: int, scope: Scope) -> list[Rule]:
    """There is one for each way in which a reading can be chosen. They are numbered from `order`."""
    parts: list[Any] = parse(text, "rule").children
    sequence, *readings, default = parts
    elements: list[tuple[int, Condition]] = []
    count = 0
    for node in sequence.children:
        condition = read_condition(node, scope)
        count += width(condition)[1] > 0
        elements.append((count, condition))
    if width(Series(tuple(condition for _, condition in elements)))[0] == 0:
        raise Mistake(offset_of(sequence), "the condition must need at least one token")
    consequence = _Consequence(count, scope)
    rules: list[Rule] = []
    earlier: _Ways = []
    for contexts, where, actions in [each.children for each in readings] + [[None, None, default]] * bool(default):
        own: _Ways = _read_contexts(contexts, scope) if contexts else [()]
        if where:
            own = _both(own, [(_Check(consequence.expression(where, "truth"), True),)])
        maybe, *nodes, rival = actions.children
        done = [consequence.action(node) for node in nodes if node.data != "start_section"]
        starts = _started_kind(nodes, done, bool(maybe))
        rivals = consequence.rival_actions(rival, done, bool(maybe)) if rival else ()
        remaining: _Ways = [()]
        for way in earlier:
            remaining = _both(remaining, [(need._replace(wanted=not need.wanted),) for need in way])
        made = [_rule(elements, way, done, origin, bool(maybe)) for way in _both(own, remaining)]
        if not any(made):
            cause = "an earlier reading takes all that this one could" if rules else "its contexts cannot all hold"
            raise Mistake(offset_of(actions), f"this is never done: {cause}")
        earlier += own
        rules += [rule._replace(starts=starts, rival_actions=rivals) for rule in made if rule]
    return [rule._replace(order=number) for number, rule in enumerate(rules, order)]


def _both(one: _Ways, other: _Ways) -> _Ways:
    ways = [left + right for left in one for right in other]
    if len(ways) > limits.RULE_WAYS:
        raise Mistake(0, TOO_INVOLVED)
    return [way for way in ways if not any(need._replace(wanted=not need.wanted) in way for need in way)]


def _rule(
    elements: list[tuple[int, Condition]], way: tuple[_Need, ...], actions: list[Action], origin: Origin, maybe: bool
) -> Rule | None:
    demands = [need for need in way if isinstance(need, Demand)]
    before, after = (meeting([each for each in demands if each.forward == forward]) for forward in (False, True))
    if before is None or after is None:
        return None
    elements = [(BEFORE, before), *elements, (AFTER, after)]
    builder = AutomatonBuilder()
    first = builder.build([(number, condition) for number, condition in elements if condition != Series(())])
    checks = [
        need.expression if need.wanted else Call("not", (need.expression,)) for need in way if isinstance(need, _Check)
    ]
    check = Call("and", tuple(checks)) if len(checks) > 1 else checks[0] if checks else None
    breaks = tuple(action for action in actions if "break" in action.verb)
    edits = tuple(action for action in actions if "break" not in action.verb)
    ends = _fixed_ends(elements[:-1])
    exclusive = any(len(set(width(condition))) > 1 for _, condition in elements[1:-1])
    rule = Rule(origin, 0, maybe, first, tuple(builder.positions), check, edits, breaks, ends, exclusive)
    return rule._replace(
        layout=tuple((need.name, need.wanted) for need in way if isinstance(need, _Fact)),
        sections=tuple((need.kinds, need.wanted) for need in way if isinstance(need, _InSection)),
    )


def started_kinds(text: str) -> list[str]:
    """The kinds that a rule starts. Other rules may test them, so they are needed before any is compiled."""
    return regex.findall(r"(?:\bthen|\botherwise|,)\s*start\s+section\s+([a-z][\w-]*)", text)


def _started_kind(nodes: list[Node], others: list[Action], maybe: bool) -> str | None:
    starts = [node for node in nodes if node.data == "start_section"]
    if starts and (maybe or len(starts) > 1 or any("break" not in action.verb for action in others)):
        message = "a rule that starts a section cannot be a 'maybe', change tokens or start another; write two rules"
        raise Mistake(offset_of(starts[-1]), message)
    return str(starts[0].children[1]) if starts else None


def _read_contexts(node: Node, scope: Scope) -> _Ways:
    ways: _Ways = [()]
    sides: set[str] = set()
    children: list[Any] = node.children
    for child in children:
        keyword = child.children[0]
        if child.data == "layout":
            ways = _both(ways, [(_layout_test(keyword),)])
            continue
        wanted = not keyword.startswith("not")
        if child.data == "in_section":
            kinds = tuple(scope.section_kind(str(kind), offset_of(kind)) for kind in child.children[1:])
            ways = _both(ways, [(_InSection(kinds, wanted),)])
            continue
        condition, offset = read_condition(child.children[1], scope), offset_of(child.children[1])
        if child.data == "near":
            between = _between_near_words(keyword, scope)
            left = Demand(False, Series((condition, *between)), wanted, offset)
            right = Demand(True, Series((*between, condition)), wanted, offset)
            ways = _both(ways, [(left,), (right,)] if wanted else [(left, right)])
            continue
        side = keyword.split()[-2]
        if wanted and side in sides:
            raise Mistake(offset_of(keyword), f"a rule has one '{side} by'; put all of that context after it")
        sides |= {side} if wanted else set()
        ways = _both(ways, [(Demand(side == "followed", condition, wanted, offset),)])
    return ways


def _between_near_words(keyword: Token, scope: Scope) -> tuple[Condition, ...]:
    distance = next((int(word) for word in keyword.split() if word.isdecimal()), NEAR_DISTANCE)
    if not 1 <= distance <= limits.NEAR_TOKENS:
        raise Mistake(offset_of(keyword), f"'within' takes a number from 1 to {limits.NEAR_TOKENS}")
    token: Condition = One(ANY_TOKEN, "any")
    if scope.has_condition(_BETWEEN):
        token = read_condition(*scope.condition(_BETWEEN, offset_of(keyword)))
    return (Repeat(token, 0, distance - 1),) * (distance > 1)


def _layout_test(token: Token) -> _Fact:
    fact = " ".join(token.split()[-2:])
    if fact not in FACTS:
        raise Mistake(offset_of(token), f"a rule can be 'in' one of: {', '.join(FACTS)}.{did_you_mean(fact, FACTS)}")
    return _Fact(fact, not token.startswith("not"))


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
            elif child.type == "CUT":
                side = next(each for each in ("at", "before", "after") if child.startswith(each))
                words, offset = child[len(side) :], offset_of(child) + len(side)
                pattern = self._scope.spelled(read_spelling(words, self._scope, offset), words.strip(), offset)
                action = action._replace(side=side, pattern=pattern)
            elif child.type == "STRING" and verb == "split":
                text, caseless = unquote(child)
                pattern = self._scope.pattern(regex.escape(text), offset_of(child), caseless)
                action = action._replace(pattern=pattern)
            elif child.type == "STRING":
                values.append(self._text(child))  # type: ignore[arg-type]
            else:
                action = action._replace(side=str(child))
        return action._replace(values=tuple(values))

    def rival_actions(self, node: Node, others: list[Action], maybe: bool) -> tuple[Action, ...]:
        children: list[Any] = node.children[1:]
        actions = tuple(self.action(child) for child in children if child.data != "start_section")
        edits = [action for action in actions if "break" not in action.verb]
        if maybe or len(edits) < len(children) or all("break" in action.verb for action in others):
            raise Mistake(offset_of(node), "'or maybe' stands between a firm change of tokens and another one")
        return actions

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
        if attribute[1:] in _ATTRIBUTES:
            return reference._replace(attribute=attribute[1:])
        try:
            return reference._replace(attribute="@" + self._scope.attribute(attribute[1:], offset_of(attribute)))
        except Mistake as mistake:
            hint = did_you_mean(attribute[1:], _ATTRIBUTES)
            ending = f"no {attribute}.{hint}" if hint else mistake.message
            raise Mistake(mistake.offset, f"a token has .text, .form and .type, but {ending}") from None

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
        if node.data == "has_quality":
            pattern, negated = read_quality_pattern(token, self._scope)
            call = Call("matches", (text, pattern))
            return Call("not", (call,)) if negated else call, "truth"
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
