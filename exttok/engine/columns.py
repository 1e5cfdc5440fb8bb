"""A tokenized text as the engine leaves it, with no object for a token or a sentence."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any

from exttok.engine.pieces import Origin, Piece
from exttok.engine.sections import OpenSection
from exttok.engine.sentences import END_OF_PARAGRAPH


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
    # From the sentence of this index on, the innermost section is this one. Before the first, there is none.
    sections: list[tuple[int, OpenSection | None]] = field(default_factory=list)

    def span(self, first: int, stop: int) -> tuple[int, int]:
        """The offsets of the tokens from the first up to the one at `stop`."""
        return self.starts[first], self.starts[stop - 1] + len(self.pieces[stop - 1].text)

    def paragraph_ends(self) -> list[int]:
        """The index after each paragraph's last sentence."""
        return [count for count, origin in enumerate(self.sentence_origins, 1) if origin == END_OF_PARAGRAPH]

    def section_of(self, sentence: int) -> OpenSection | None:
        index = bisect_right(self.sections, sentence, key=itemgetter(0))
        return self.sections[index - 1][1] if index else None

    def section_runs(self) -> list[tuple[int, int, OpenSection | None]]:
        """Runs of sentences, each with its first, the one after its last, and its innermost section."""
        changes = [(0, None), *self.sections]
        stops = [first for first, _ in self.sections] + [len(self.sentence_ends)]
        return [(first, stop, section) for (first, section), stop in zip(changes, stops, strict=True) if first < stop]

    def section_column(self) -> list[OpenSection | None]:
        """Each sentence's innermost section."""
        return [section for first, stop, section in self.section_runs() for _ in range(first, stop)]

    def section_ranges(self) -> dict[OpenSection, tuple[int, int]]:
        """Each section that holds a sentence, in order, with its first sentence and the one after its last."""
        ranges: dict[OpenSection, tuple[int, int]] = {}
        for first, stop, innermost in self.section_runs():
            for section in reversed(innermost.lineage()) if innermost else ():
                ranges[section] = ranges.get(section, (first, stop))[0], stop
        return ranges

    def only(self, wanted: Callable[[OpenSection | None], bool]) -> Columns:
        """With just the sentences whose innermost section is wanted."""
        kept, ends = Columns(), [0, *self.sentence_ends]
        for first, stop, section in self.section_runs():
            if not wanted(section):
                continue
            tokens, shift = range(ends[first], ends[stop]), len(kept.pieces) - ends[first]
            share = slice(tokens.start, tokens.stop)
            kept.sections.append((len(kept.sentence_ends), section))
            kept.pieces += self.pieces[share]
            kept.starts += self.starts[share]
            kept.tags += self.tags[share]
            kept.norms += self.norms[share]
            kept.open_tokens.update(index + shift for index in self.open_tokens.intersection(tokens))
            kept.open_breaks.update(index + shift for index in self.open_breaks.intersection(tokens))
            kept.part_tags.update({index + shift: self.part_tags[index] for index in tokens if index in self.part_tags})
            kept.sentence_ends += [end + shift for end in self.sentence_ends[first:stop]]
            kept.sentence_origins += self.sentence_origins[first:stop]
            kept.likelihoods += self.likelihoods[first:stop]
            kept.readings += self.readings[first:stop]
        return kept

    def __setstate__(self, state: dict[str, Any] | tuple[None, dict[str, Any]]) -> None:
        """A pickle of an earlier release lacks the later columns, and a compiled one wrote a plain dictionary."""
        Columns.__init__(self, **(state[1] if isinstance(state, tuple) else state))
