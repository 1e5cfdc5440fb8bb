"""What must stand around a rule's elements: several demands on one side become one condition."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from exttok import limits
from exttok.engine.automaton import bits
from exttok.engine.pieces import ANY_SPACING, EDGE
from exttok.engine.ruleset import Test
from exttok.language.conditions import ANY_TOKEN, Condition, Either, Gap, One, Repeat, Series, width
from exttok.language.syntax import Mistake

TOO_INVOLVED = "these contexts combine in too many ways; give some of them a rule of their own"
_MOST_TESTS = 8  # of one token, whose outcomes are all tried


class Demand(NamedTuple):
    forward: bool
    condition: Condition
    wanted: bool  # or else it must not hold
    offset: int


_Rest = tuple[Condition, ...]  # what is still to match, in the order of reading


class _Open(NamedTuple):
    """A demand that the tokens so far have not settled."""

    wanted: bool
    rests: tuple[_Rest, ...]


class _Move(NamedTuple):
    token: One | None  # None if the condition has matched
    rest: _Rest


def meeting(demands: Sequence[Demand]) -> Condition | None:
    """What one side looks like when it meets all its demands; None if it cannot."""
    if not demands:
        return Series(())
    if len(demands) == 1 and demands[0].wanted:
        return demands[0].condition
    for demand in demands:
        if not demand.wanted and width(demand.condition)[1] == float("inf"):
            message = "a context that 'not' or 'otherwise' denies cannot hold * or +; give a count, such as {1,5}"
            raise Mistake(demand.offset, message)
    walk = _Walk(demands[0].forward, demands[-1].offset)
    return walk.meeting(tuple(_Open(each.wanted, ((each.condition,),)) for each in demands))


class _Walk:
    """Reads outward from the elements, and branches on each spacing and on each outcome of a token's tests."""

    def __init__(self, forward: bool, offset: int) -> None:
        self._direction = 1 if forward else -1
        self._offset = offset
        self._steps = 0

    def meeting(self, demands: tuple[_Open, ...]) -> Condition | None:
        if not demands:
            return Series(())
        if len(demands) == 1 and demands[0].wanted:
            return Either(tuple(Series(rest[:: self._direction]) for rest in demands[0].rests))
        self._steps += 1
        if self._steps > limits.CONTEXT_STEPS:
            raise Mistake(self._offset, TOO_INVOLVED)
        spacings: dict[tuple[tuple[bool, tuple[_Move, ...]], ...], int] = {}
        for spacing in (1 << bit for bit in bits(ANY_SPACING)):
            moves = [(each.wanted, self._moves_of(each.rests, spacing)) for each in demands]
            settled = [(wanted, bool(found)) for wanted, found in moves if not found or found[0].token is None]
            if all(wanted == matched for wanted, matched in settled):
                left = tuple((wanted, found) for wanted, found in moves if found and found[0].token)
                spacings[left] = spacings.get(left, 0) | spacing
        options: list[Condition] = []
        for left, allowed in spacings.items():
            tails = self._tokens(left) if left else [()]
            options += [Series((Gap(allowed), *tail)[:: self._direction]) for tail in tails]
        return Either(tuple(options)) if options else None

    def _moves_of(self, rests: tuple[_Rest, ...], spacing: int) -> tuple[_Move, ...]:
        moves = tuple(dict.fromkeys(move for rest in rests for move in self._moves(rest, spacing)))
        if any(move.token is None for move in moves):
            return (_Move(None, ()),)
        return () if spacing == EDGE else moves

    def _moves(self, rest: _Rest, spacing: int) -> Iterator[_Move]:
        if not rest:
            yield _Move(None, ())
            return
        first, later = rest[0], rest[1:]
        if isinstance(first, One):
            yield _Move(first, later)
        elif isinstance(first, Gap):
            yield from self._moves(later, spacing) if first.spacings & spacing else ()
        elif isinstance(first, Series):
            yield from self._moves(first.items[:: self._direction] + later, spacing)
        elif isinstance(first, Either):
            yield from (move for option in first.options for move in self._moves((option, *later), spacing))
        else:
            again = (Repeat(first.item, max(first.least - 1, 0), first.most and first.most - 1),) * (first.most != 1)
            entered = list(self._moves((first.item,), spacing))
            yield from (_Move(move.token, move.rest + again + later) for move in entered if move.token)
            if not first.least or any(move.token is None for move in entered):
                yield from self._moves(later, spacing)

    def _tokens(self, demands: tuple[tuple[bool, tuple[_Move, ...]], ...]) -> Iterator[_Rest]:
        tokens = {move.token.test: move.token for _, moves in demands for move in moves if move.token}
        tests = [test for test in tokens if test != ANY_TOKEN]
        if len(tests) > _MOST_TESTS:
            raise Mistake(self._offset, TOO_INVOLVED)
        outcomes: dict[tuple[_Open, ...], list[tuple[bool, ...]]] = {}
        for passes in product((False, True), repeat=len(tests)):
            failed = {test for test, passed in zip(tests, passes, strict=True) if not passed}
            after = [
                _Open(wanted, tuple(dict.fromkeys(rest for token, rest in moves if token and token.test not in failed)))
                for wanted, moves in demands
            ]
            if not any(not each.rests if each.wanted else () in each.rests for each in after):
                left = tuple(each for each in after if each.rests and () not in each.rests)
                outcomes.setdefault(left, []).append(passes)
        for left, rows in outcomes.items():
            if (rest := self.meeting(left)) is not None:
                yield _passing([tokens[test] for test in tests], rows), rest


def _passing(tokens: list[One], rows: list[tuple[bool, ...]]) -> One:
    """A token whose tests come out as in one of the rows."""
    options = [
        Test("and", tuple(one.test if row[at] else Test("not", (one.test,)) for at, one in enumerate(tokens)))
        for row in rows
    ]
    certain = [(one, rows[0][at]) for at, one in enumerate(tokens) if len({row[at] for row in rows}) == 1]
    source = " and ".join(one.source if passed else f"not {one.source}" for one, passed in certain)
    return One(Test("or", tuple(options)), source or "any")
