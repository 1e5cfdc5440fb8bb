"""The result of tokenizing. It is kept as columns; tokens and sentences are made on access."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, repeat

from mypy_extensions import mypyc_attr

from exttok.pieces import Origin, Piece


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


@mypyc_attr(acyclic=True)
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
        return self._merged_parts() or self._expansion()

    def _merged_parts(self) -> tuple[Token, ...]:
        parts = self._piece.parts
        starts = accumulate((part.advance for part in parts), initial=self.start)
        return tuple(map(Token, parts, starts, self._part_tags or repeat(None)))

    def _expansion(self) -> tuple[Token, ...]:
        tags = () if self._piece.parts else self._part_tags
        return tuple(map(Token, self._piece.expansion, repeat(self.start), tags or repeat(None)))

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


@mypyc_attr(acyclic=True)
class Sentence:
    """A run of tokens, from the start of the first to the end of the last."""

    __slots__ = ("_document", "_first", "_stop", "end", "start")

    def __init__(self, document: Document, first: int, stop: int) -> None:
        columns = document._columns
        self._document = document
        self._first = first
        self._stop = stop
        self.start = columns.starts[first]
        self.end = columns.starts[stop - 1] + len(columns.pieces[stop - 1].text)

    @property
    def text(self) -> str:
        return self._document.text[self.start : self.end]

    @property
    def tokens(self) -> Sequence[Token]:
        return self._document.tokens[self._first : self._stop]

    @property
    def likelihood(self) -> float | None:
        """The tagger's mean log probability of a word, so that long and short sentences compare; None untagged."""
        likelihoods = self._document._columns.likelihoods
        return likelihoods[self._number()] if likelihoods else None

    @property
    def readings(self) -> Sequence[Sentence]:
        """With `n_best`: this reading, then the likeliest others, which differ in tokens or tags."""
        readings = self._document._columns.readings
        found = readings[self._number()] if readings else []
        return tuple(Document(self._document.text, columns).sentences[0] for columns in found)

    def _number(self) -> int:
        return bisect_left(self._document._columns.sentence_ends, self._stop)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Sentence({self.text!r}, {self.start}, {self.end})"


class Document:
    """A text with its tokens and sentences."""

    __slots__ = ("_columns", "_tokens", "text")

    def __init__(self, text: str, columns: Columns) -> None:
        self.text = text
        self._columns = columns
        self._tokens: tuple[Token, ...] | None = None

    @property
    def tokens(self) -> Sequence[Token]:
        if self._tokens is None:
            columns = self._columns
            starts = columns.starts
            tokens = tuple([Token(piece, starts[index], None) for index, piece in enumerate(columns.pieces)])
            for index, tag in enumerate(columns.tags):
                tokens[index].tag = tag
            for index, norm in enumerate(columns.norms):
                tokens[index].norm = norm
            for index, part_tags in columns.part_tags.items():
                tokens[index]._part_tags = part_tags
            self._tokens = tokens
        return self._tokens

    @property
    def sentences(self) -> Sequence[Sentence]:
        ends = self._columns.sentence_ends
        return tuple([Sentence(self, ends[index - 1] if index else 0, end) for index, end in enumerate(ends)])

    def __reduce__(self) -> tuple[object, ...]:
        return Document, (self.text, self._columns)

    def __repr__(self) -> str:
        columns = self._columns
        return f"<Document: {len(columns.pieces)} tokens, {len(columns.sentence_ends)} sentences>"
