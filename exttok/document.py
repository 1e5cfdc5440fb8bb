"""The result of tokenizing. It is kept as columns; tokens and sentences are made on access."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, repeat
from typing import Any

from exttok.engine.columns import Columns
from exttok.engine.pieces import Piece


class Token:
    """One token. `text` is the slice of the source from `start` to `end`, counted in code points."""

    __slots__ = ("_part_tags", "_piece", "end", "norm", "start", "tag", "text")

    def __init__(self, piece: Piece, start: int, tag: str | None, norm: str | None = None) -> None:
        self._piece = piece
        self.text = text = piece.text
        self.start = start
        self.end = start + len(text)
        self.tag = tag
        self.norm = norm  # its stems; "" if the normalizer drops it, None if there is no normalizer
        self._part_tags: tuple[str, ...] = ()

    @property
    def form(self) -> str:
        """What the rules made of the token ("to" for "-"); else its text."""
        return self._piece.form

    @property
    def type(self) -> str:
        """The name of the token's type."""
        return self._piece.type

    @property
    def rule(self) -> str:
        """The id of the rule, transducer or repository that made the token."""
        return self._piece.origin.rule

    @property
    def parts(self) -> tuple[Token, ...]:
        """The tokens inside a multi-token, or the words of an expansion, each with this token's span."""
        return merged_parts_of(self) or expansion_of(self)

    def _identity(self) -> tuple[object, ...]:
        return self.start, self.text, self.form, self.type, self.tag, self.norm

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Token) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Token({self.text!r}, {self.start}, {self.end}, {self.type})"


class _Tokenized:
    """What a document and its sentences share. It refers to neither, so a document is freed as soon as it is unused."""

    __slots__ = ("_tokens", "columns", "text")

    def __init__(self, text: str, columns: Columns) -> None:
        self.text = text
        self.columns = columns
        self._tokens: tuple[Token, ...] | None = None

    def tokens(self) -> tuple[Token, ...]:
        if self._tokens is None:
            columns = self.columns
            tokens = tuple(map(Token, columns.pieces, columns.starts, columns.tags or repeat(None)))
            for token, norm in zip(tokens, columns.norms, strict=False):
                token.norm = norm
            for index, part_tags in columns.part_tags.items():
                tokens[index]._part_tags = part_tags
            self._tokens = tokens
        return self._tokens

    def __reduce__(self) -> tuple[object, ...]:
        return _Tokenized, (self.text, self.columns)


class Sentence:
    """A run of tokens, from the start of the first to the end of the last. Those with equal tokens are equal."""

    __slots__ = ("_first", "_source", "_stop", "end", "start")

    def __init__(self, source: _Tokenized, first: int, stop: int) -> None:
        columns = source.columns
        self._source = source
        self._first = first
        self._stop = stop
        self.start = columns.starts[first]
        self.end = columns.starts[stop - 1] + len(columns.pieces[stop - 1].text)

    @property
    def text(self) -> str:
        """The slice of the source from `start` to `end`."""
        return self._source.text[self.start : self.end]

    @property
    def tokens(self) -> Sequence[Token]:
        """Its tokens, in order."""
        return self._source.tokens()[self._first : self._stop]

    @property
    def likelihood(self) -> float | None:
        """The tagger's mean log probability of a word, so that long and short sentences compare; None untagged."""
        likelihoods = self._source.columns.likelihoods
        return likelihoods[self._number()] if likelihoods else None

    @property
    def readings(self) -> Sequence[Sentence]:
        """With `n_best`: this reading, then the likeliest others, which differ in tokens or tags."""
        readings = self._source.columns.readings
        found = readings[self._number()] if readings else []
        return tuple(Document(self._source.text, columns).sentences[0] for columns in found)

    def _number(self) -> int:
        return bisect_left(self._source.columns.sentence_ends, self._stop)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Sentence)
            and (self.start, self.end) == (other.start, other.end)
            and (self.text, self.tokens) == (other.text, other.tokens)
        )

    def __hash__(self) -> int:
        return hash((self.start, self.text))

    def __reduce__(self) -> tuple[object, ...]:
        return Sentence, (self._source, self._first, self._stop)

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        """Only a pickle of release 0.1 has a state."""
        slots = state[1]
        Sentence.__init__(self, slots["_document"]._source, slots["_first"], slots["_stop"])

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Sentence({self.text!r}, {self.start}, {self.end})"


class Document:
    """A text with its tokens and sentences."""

    __slots__ = ("_sentences", "_source", "text")

    def __init__(self, text: str, columns: Columns) -> None:
        self.text = text
        self._source = _Tokenized(text, columns)
        self._sentences: tuple[Sentence, ...] | None = None

    @property
    def tokens(self) -> Sequence[Token]:
        """Its tokens, in order."""
        return self._source.tokens()

    @property
    def sentences(self) -> Sequence[Sentence]:
        """Its sentences, in order. Every token lies in one."""
        if self._sentences is None:
            ends = self._source.columns.sentence_ends
            self._sentences = tuple(map(Sentence, repeat(self._source), [0, *ends], ends))
        return self._sentences

    def __reduce__(self) -> tuple[object, ...]:
        return Document, (self.text, self._source.columns)

    def __repr__(self) -> str:
        columns = self._source.columns
        return f"<Document: {len(columns.pieces)} tokens, {len(columns.sentence_ends)} sentences>"


# What lies behind these classes, for exttok's own tools. It is no part of the public interface.


def columns_of(document: Document) -> Columns:
    return document._source.columns


def piece_of(token: Token) -> Piece:
    return token._piece


def part_tags_of(token: Token) -> tuple[str, ...]:
    return token._part_tags


def merged_parts_of(token: Token) -> tuple[Token, ...]:
    parts = token._piece.parts
    starts = accumulate((part.advance for part in parts), initial=token.start)
    return tuple(map(Token, parts, starts, token._part_tags or repeat(None)))


def expansion_of(token: Token) -> tuple[Token, ...]:
    tags = () if token._piece.parts else token._part_tags
    return tuple(map(Token, token._piece.expansion, repeat(token.start), tags or repeat(None)))
