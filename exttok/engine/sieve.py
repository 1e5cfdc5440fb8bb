"""Picks, from many patterns, the few that could match a text, in one walk over its characters.

The patterns' outlines run side by side as one automaton, whose states are built when first needed.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from exttok import limits
from exttok.engine.automaton import bits
from exttok.engine.patterns import NOT_ASCII, Outline

_LONGEST_WALK: Final = 48  # past it, whatever might still match is tried, so that a long chunk is not read often


class _Progress:
    """How far one pattern has come: the positions of its outline that the next character can fill."""

    __slots__ = ("accepts", "after", "expected", "index", "outline")

    def __init__(self, index: int, outline: Outline | None, expected: int, accepts: bool) -> None:
        self.index = index
        self.outline = outline  # None once it must be tried whatever follows
        self.expected = expected
        self.accepts = accepts
        self.after: list[_Progress | None] = [None] * (NOT_ASCII + 1)


_FAILED: Final = _Progress(-1, None, 0, False)


class Stage:
    """The patterns that are left after some characters."""

    __slots__ = ("after", "alive", "certain", "possible", "settled")

    def __init__(self, alive: tuple[_Progress, ...], exact: bool) -> None:
        self.alive = alive
        self.after: list[Stage | None] = [None] * (NOT_ASCII + 1)
        self.certain: list[int] = []  # if the text ends here, these match all of it
        self.possible: list[int] = []  # and these must be tried
        self.settled = True
        for progress in alive:
            outline = progress.outline
            if outline is not None:
                self.settled = False
            if progress.accepts:
                (self.certain if exact and outline is not None and outline.exact else self.possible).append(
                    progress.index
                )


class Sieve:
    """Patterns are known by their index. With `whole`, they must match all of a text, and else its start."""

    def __init__(self, outlines: Sequence[Outline | None], whole: bool) -> None:
        self._outlines = outlines
        self._whole = whole
        self._progress: dict[tuple[int, int, bool], _Progress] = {}
        self._stages: dict[tuple[_Progress, ...], Stage] = {}
        self._transitions = 0
        self._start = self._new_start()

    def starting(self, text: str, start: int) -> list[int]:
        """The patterns that could have a match at `start` that is not empty, in order."""
        stage = self._start
        for position in range(start, len(text)):
            code = min(ord(text[position]), NOT_ASCII)
            stage = stage.after[code] or self._extend(stage, code)
            if stage.settled:
                break
            if position - start == _LONGEST_WALK:
                return [progress.index for progress in stage.alive]
        return stage.possible

    def spanning(self, text: str) -> tuple[list[int], list[int]]:
        """The patterns that match all of a text, and the others that could."""
        if not text:
            return [], list(range(len(self._outlines)))
        stage = self._start
        for position in range(len(text)):
            code = min(ord(text[position]), NOT_ASCII)
            stage = stage.after[code] or self._extend(stage, code)
        return (stage.certain, stage.possible) if text.isascii() else ([], stage.certain + stage.possible)

    def _new_start(self) -> Stage:
        alive = [
            _Progress(index, outline, outline.first if outline else 0, outline is None)
            for index, outline in enumerate(self._outlines)
        ]
        return Stage(tuple(alive), False)

    def _extend(self, stage: Stage, code: int) -> Stage:
        self._transitions += 1
        if self._transitions > limits.CACHED_TRANSITIONS or len(self._stages) > limits.CACHED_STATES:
            self._progress, self._stages, self._transitions, self._start = {}, {}, 0, self._new_start()
        alive = []
        for progress in stage.alive:
            following = progress.after[code] or self._advance(progress, code)
            if following is not _FAILED:
                alive.append(following)
        key = tuple(alive)
        known = self._stages.get(key)
        if known is None:
            known = self._stages[key] = Stage(key, self._whole)
        stage.after[code] = known
        return known

    def _advance(self, progress: _Progress, code: int) -> _Progress:
        outline, following = progress.outline, progress
        if outline is not None:
            filled = progress.expected & outline.by_character[code]
            following = self._having_filled(progress.index, outline, filled) if filled else _FAILED
        progress.after[code] = following
        return following

    def _having_filled(self, index: int, outline: Outline, filled: int) -> _Progress:
        accepts, expected = bool(filled & outline.last), 0
        settled = accepts and not self._whole
        if not settled:
            for position in bits(filled):
                expected |= outline.follow[position]
        key = (index, expected, accepts)
        known = self._progress.get(key)
        if known is None:
            known = self._progress[key] = _Progress(index, None if settled else outline, expected, accepts)
        return known
