"""Picks, from many patterns, the few that could match a text, in one walk over its characters.

The patterns' outlines run side by side as one automaton, whose states are built when first needed.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Final

from mypy_extensions import i64, mypyc_attr

from exttok import limits
from exttok.engine.automaton import bits
from exttok.engine.patterns import NOT_ASCII, Outline
from exttok.engine.transitions import FIRST, Transitions

_LONGEST_WALK: Final = 48  # past it, whatever might still match is tried, so that a long chunk is not read often
_FAILED: Final = FIRST  # the number of the progress that leads nowhere


@mypyc_attr(acyclic=True)
class _Progress:
    """How far one pattern has come: the positions of its outline that the next character can fill."""

    __slots__ = ("accepts", "exact", "expected", "index", "number", "outline")

    def __init__(self, index: int, outline: Outline | None, expected: int, accepts: bool) -> None:
        self.number = 0
        self.index = index
        self.outline = outline  # None once it must be tried whatever follows
        self.exact = outline is not None and outline.exact
        self.expected = expected
        self.accepts = accepts


@mypyc_attr(acyclic=True)
class _Stage:
    """The patterns that are left after some characters."""

    __slots__ = ("alive", "certain", "possible", "settled")

    def __init__(self, alive: tuple[_Progress, ...], whole: bool) -> None:
        self.alive = alive
        certain: list[int] = []
        possible: list[int] = []
        self.settled = True
        for progress in alive:
            if progress.outline is not None:
                self.settled = False
            if progress.accepts:
                (certain if whole and progress.exact else possible).append(progress.index)
        self.certain = tuple(certain)  # if the text ends here, these match all of it
        self.possible = tuple(possible)  # and these must be tried


class _Stages:
    """The part of the automaton that has been built."""

    def __init__(self, outlines: Sequence[Outline | None], whole: bool) -> None:
        self._whole = whole
        self._steps: Transitions[_Progress] = Transitions()
        self._steps.add(_Progress(-1, None, 0, False))
        self._by_filled: list[dict[int, int]] = [{} for _ in outlines]
        self._by_expected: dict[tuple[int, int, bool], int] = {}
        self._by_alive: dict[tuple[_Progress, ...], int] = {}
        self.transitions: Transitions[_Stage] = Transitions()
        alive = [
            self._numbered(_Progress(index, outline, outline.first if outline else 0, outline is None))
            for index, outline in enumerate(outlines)
        ]
        self.transitions.add(_Stage(tuple(alive), False))

    def is_full(self) -> bool:
        return max(len(self.transitions.states), len(self._steps.states)) > limits.CACHED_STATES

    def extend(self, number: int, code: int) -> int:
        steps = self._steps
        alive = []
        for progress in self.transitions.states[number].alive:
            following = steps.after(progress.number, code) or self._advance(progress, code)
            if following != _FAILED:
                alive.append(steps.states[following])
        key = tuple(alive)
        known = self._by_alive.get(key)
        if known is None:
            known = self._by_alive[key] = self.transitions.add(_Stage(key, self._whole))
        self.transitions.link(number, code, known)
        return known

    def _advance(self, progress: _Progress, code: int) -> int:
        outline, following = progress.outline, progress.number
        if outline is not None:
            filled = progress.expected & outline.by_character[code]
            following = self._having_filled(progress.index, outline, filled) if filled else _FAILED
        self._steps.link(progress.number, code, following)
        return following

    def _having_filled(self, index: int, outline: Outline, filled: int) -> int:
        known = self._by_filled[index].get(filled)
        if known is None:
            accepts, expected = bool(filled & outline.last), 0
            settled = accepts and not self._whole
            if not settled:
                for position in bits(filled):
                    expected |= outline.follow[position]
            key = (index, expected, accepts)
            known = self._by_expected.get(key)
            if known is None:
                progress = self._numbered(_Progress(index, None if settled else outline, expected, accepts))
                known = self._by_expected[key] = progress.number
            self._by_filled[index][filled] = known
        return known

    def _numbered(self, progress: _Progress) -> _Progress:
        progress.number = self._steps.add(progress)
        return progress


class Sieve:
    """Patterns are known by their index. With `whole`, they must match all of a text, and else its start."""

    def __init__(self, outlines: Sequence[Outline | None], whole: bool) -> None:
        self._outlines = outlines
        self._whole = whole
        self._stages = _Stages(outlines, whole)

    def starting(self, text: str, start: int) -> tuple[int, ...]:
        """The patterns that could have a match at `start` that is not empty, in order."""
        stop = min(len(text), start + _LONGEST_WALK)
        stage = self._walk(text, start, stop)
        if stop == len(text) or stage.settled:
            return stage.possible
        return tuple([progress.index for progress in stage.alive])

    def spanning(self, text: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """The patterns that match all of a text, and the others that could. Both are in order."""
        if not text:
            return (), tuple(range(len(self._outlines)))
        stage = self._walk(text, 0, len(text))
        if text.isascii():
            return stage.certain, stage.possible
        return (), tuple(sorted(stage.certain + stage.possible))

    def _walk(self, text: str, position: i64, stop: i64) -> _Stage:
        stages = self._stages
        transitions = stages.transitions
        number: i64 = FIRST
        while position < stop:
            code: i64 = ord(text[position])
            code = code if code < NOT_ASCII else NOT_ASCII
            following = transitions.after(number, code)
            if not following and transitions.states[number].settled:  # such a stage has no transitions
                break
            number = following or self._extend(stages, number, code)
            position += 1
        return transitions.states[number]

    def _extend(self, stages: _Stages, number: int, code: int) -> i64:
        if stages is self._stages and stages.is_full():
            self._stages = _Stages(self._outlines, self._whole)  # for later walks
        return stages.extend(number, code)


@lru_cache(maxsize=8)
def sieve_of(outlines: tuple[Outline | None, ...], whole: bool) -> Sieve:
    """An edit to a pack leaves most patterns as they were, so the next tokenizer goes on with the same states."""
    return Sieve(outlines, whole)
