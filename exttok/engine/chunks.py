"""Cuts a paragraph into chunks, and remembers the pieces of those that it has read."""

import re
from collections.abc import Callable, Iterator

import regex

from exttok import limits
from exttok.engine.classifier import Classifier
from exttok.engine.phrase_hints import add_hints
from exttok.engine.pieces import PARAGRAPH_END, Piece
from exttok.engine.ruleset import Ruleset
from exttok.engine.trace import Trace
from exttok.engine.transducers import ChunkReader

# A model acting as a transducer: it gets one chunk's pieces, and returns them cut anew or with more detours.
Reviser = Callable[[tuple[Piece, ...], Classifier], tuple[Piece, ...]]

_SEAM = r"(?<!\u200d)[^\w\p{Emoji_Modifier}]"
_LAST_SEAM = regex.compile(_SEAM, regex.REVERSE)
_NEXT_SEAM = regex.compile(_SEAM)


class Chunks:
    """A chunk's key is its text and the gap after it; a gap of one space may be left out."""

    def __init__(self, ruleset: Ruleset, reader: ChunkReader, reviser: Reviser | None) -> None:
        self._reader = reader
        self._reviser = reviser
        self._delimiters = ruleset.delimiters
        self._lexicon = ruleset.lexicon
        delimiters = re.escape(ruleset.delimiters)
        self._keys = re.compile(f"[^{delimiters}]+[{delimiters}]*")
        self._only_space_is_printable = [each for each in ruleset.delimiters if each.isprintable()] == [" "]
        self._cache: dict[str, Piece | tuple[Piece, ...]] = {}

    def read(self, text: str, pieces: list[Piece], trace: Trace | None, offset: int) -> None:
        """Add the firm reading of a paragraph to `pieces`."""
        if trace:
            for key in self._keys.findall(text + PARAGRAPH_END):
                pieces += self._read_chunk(key, trace, offset)
                offset += len(key)
            return
        if self._only_space_is_printable and text.isprintable() and "  " not in text:
            keys = text.split(" ")  # several times as fast as the expression
            keys[-1] += PARAGRAPH_END
        else:
            keys = self._keys.findall(text + PARAGRAPH_END)
        cache = self._cache
        for key in keys:
            known = cache.get(key)
            if isinstance(known, Piece):
                pieces.append(known)
            else:
                pieces += known or self._remember(key)

    def _remember(self, key: str) -> tuple[Piece, ...]:
        pieces = self._read_chunk(key, None, 0)
        if len(key) <= limits.CACHED_CHUNK_CHARACTERS:
            if len(self._cache) >= limits.CACHED_CHUNKS:
                for old in list(self._cache)[: limits.CACHED_CHUNKS // 2]:
                    self._cache.pop(old, None)
            self._cache[key] = pieces[0] if len(pieces) == 1 else pieces
        return pieces

    def _read_chunk(self, key: str, trace: Trace | None, offset: int) -> tuple[Piece, ...]:
        text = key.rstrip(self._delimiters)
        gap = key[len(text) :] or " "
        if len(text) <= limits.CHUNK_CHARACTERS:
            return self._read_segment(text, gap, trace, offset)
        pieces: list[Piece] = []
        done = 0
        for segment in _segments(text):
            pieces += self._read_segment(segment, gap if done + len(segment) == len(text) else "", trace, offset + done)
            done += len(segment)
        return tuple(pieces)

    def _read_segment(self, text: str, gap: str, trace: Trace | None, offset: int) -> tuple[Piece, ...]:
        pieces = self._reader.read(text, gap, trace, offset)
        if self._reviser:
            pieces = self._reviser(pieces, self._reader.classifier)
        if self._lexicon.followers:
            pieces = add_hints(pieces, text, self._lexicon, self._reader.classifier)
        return pieces


def _segments(text: str) -> Iterator[str]:
    """Cut an overlong chunk, between words if it can, so that no pattern ever sees a huge input."""
    start = 0
    while len(text) - start > limits.CHUNK_CHARACTERS:
        found = _LAST_SEAM.search(text, start + 1, start + limits.CHUNK_CHARACTERS) or _NEXT_SEAM.search(
            text, start + limits.CHUNK_CHARACTERS
        )
        if not found:
            break
        yield text[start : found.start()]
        start = found.start()
    yield text[start:]
