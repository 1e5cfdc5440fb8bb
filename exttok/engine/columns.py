"""A tokenized text as the engine leaves it, with no object for a token or a sentence."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from exttok.engine.pieces import Origin, Piece


@dataclass(slots=True)
class Columns:
    """One entry a token in `pieces` and `starts`, and one a sentence in the `sentence_` lists."""

    pieces: list[Piece] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    sentence_ends: list[int] = field(default_factory=list)  # the index after the sentence's last token
    sentence_origins: list[Origin] = field(default_factory=list)  # what ended it
    tags: list[str | None] = field(default_factory=list)  # empty unless tagging is on
    norms: list[str] = field(default_factory=list)  # empty unless a normalizer is on
    open_tokens: set[int] = field(default_factory=set)  # where rules left a choice that no model made
    open_breaks: set[int] = field(default_factory=set)  # likewise, for the boundary after a token
    part_tags: dict[int, tuple[str, ...]] = field(default_factory=dict)  # of the parts of some tokens, by index
    likelihoods: list[float] = field(default_factory=list)  # one a sentence, if tagging is on
    readings: list[list[Columns]] = field(default_factory=list)  # the n best of each sentence, if asked for

    def __setstate__(self, state: dict[str, Any] | tuple[None, dict[str, Any]]) -> None:
        """A pickle of an earlier release lacks the later columns, and a compiled one wrote a plain dictionary."""
        Columns.__init__(self, **(state[1] if isinstance(state, tuple) else state))
