"""The result of tokenizing. It is kept as columns; tokens and sentences are made on access."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise, repeat
from types import MappingProxyType
from typing import Any, TypeVar

from exttok import limits
from exttok.engine.columns import Columns
from exttok.engine.packing import Packer, runs_of
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection
from exttok.engine.tokens import TokenFields, plain_tokens
from exttok.errors import ExttokError

_Class = TypeVar("_Class")


def _merged_into_base(subclass: type[_Class]) -> type[_Class]:
    """Give a class's name, members and docstrings to its compiled base, which then stands for it.

    Compiling drops docstrings, and the objects of a subclass would take half as long again to make and read.
    """
    (base,) = subclass.__bases__
    for name, member in vars(subclass).items():
        if name != "__slots__":
            setattr(base, name, member)
    base.__name__ = base.__qualname__ = subclass.__name__
    return base


@_merged_into_base
class Token(TokenFields):
    """One token. `text` is the slice of the source from `start` to `end`, counted in code points."""

    __slots__ = ()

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
    def attributes(self) -> Mapping[str, str]:
        """The other columns of its entry in a word list, by their headings. Empty cells are left out."""
        return MappingProxyType(dict(self._piece.attributes))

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

    def __reduce__(self) -> tuple[object, ...]:
        return Token, (self._piece, self.start, self.tag, self.norm), (None, {"_part_tags": self._part_tags})

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        """The state is that of a class with slots, as in a pickle of release 0.1."""
        for name, value in state[1].items():
            setattr(self, name, value)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Token({self.text!r}, {self.start}, {self.end}, {self.type})"


class _Tokenized:
    """What a document and its sentences share. It refers to neither, so a document is freed as soon as it is unused."""

    __slots__ = ("_ranges", "_tokens", "columns", "text")

    def __init__(self, text: str, columns: Columns) -> None:
        self.text = text
        self.columns = columns
        self._tokens: tuple[Token, ...] | None = None
        self._ranges: dict[OpenSection, tuple[int, int]] | None = None

    def section_ranges(self) -> dict[OpenSection, tuple[int, int]]:
        if self._ranges is None:
            self._ranges = self.columns.section_ranges()
        return self._ranges

    def tokens_of(self, first: int, stop: int) -> tuple[int, int]:
        """From the indexes of a run of sentences to those of its tokens."""
        ends = self.columns.sentence_ends
        return ends[first - 1] if first else 0, ends[stop - 1]

    def tokens(self) -> tuple[Token, ...]:
        if self._tokens is None:
            columns = self.columns
            tokens: tuple[Token, ...] = plain_tokens(columns.pieces, columns.starts)
            for token, tag in zip(tokens, columns.tags, strict=False):
                token.tag = tag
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
    def section(self) -> Section | None:
        """The innermost section that it stands in."""
        section = self._source.columns.section_of(self._number())
        return None if section is None else Section(self._source, section)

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


class _Stretch:
    """A run of sentences, from the start of the first to the end of the last."""

    __slots__ = ("_source", "end", "start")

    def __init__(self, source: _Tokenized, first_token: int, stop_token: int) -> None:
        self._source = source
        self.start, self.end = source.columns.span(first_token, stop_token)

    @property
    def text(self) -> str:
        """The slice of the source from `start` to `end`."""
        return self._source.text[self.start : self.end]

    @property
    def sentences(self) -> Sequence[Sentence]:
        """Its sentences, in order."""
        columns = self._source.columns
        first, stop = bisect_left(columns.starts, self.start), bisect_left(columns.starts, self.end)
        ends = columns.sentence_ends
        inner = ends[bisect_right(ends, first) : bisect_left(ends, stop)]
        return tuple(map(Sentence, repeat(self._source), [first, *inner], [*inner, stop]))

    def _identity(self) -> tuple[object, ...]:
        return type(self), self.start, self.end

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _Stretch) or self._identity() != other._identity():
            return False
        return self._source is other._source or self.text == other.text

    def __hash__(self) -> int:
        return hash(self._identity())

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text!r}, {self.start}, {self.end})"


class Paragraph(_Stretch):
    """The sentences between two blank lines; with `newlines="break"`, those of one line."""

    __slots__ = ()


class Section(_Stretch):
    """A heading and all that stands under it, its subsections included."""

    __slots__ = ("_section",)

    def __init__(self, source: _Tokenized, section: OpenSection) -> None:
        super().__init__(source, *source.tokens_of(*source.section_ranges()[section]))
        self._section = section

    @property
    def title(self) -> str:
        """The words of its heading, without a number or marks."""
        return self._section.title

    @property
    def kind(self) -> str | None:
        """Such as "medications" or "methods". If its heading gives none, it has its parent's."""
        return self._section.kind

    @property
    def level(self) -> int:
        """1 at the top, 2 for a subsection, and so on."""
        return self._section.level

    @property
    def parent(self) -> Section | None:
        """The section of which it is a subsection."""
        parent = self._section.parent
        return None if parent is None else Section(self._source, parent)

    def _identity(self) -> tuple[object, ...]:
        return *super()._identity(), self.title, self.kind, self.level

    def __repr__(self) -> str:
        return f"Section({self.title!r}, {self.start}, {self.end}, {self.kind})"


class Passage(_Stretch):
    """Whole sentences of one section, or else a share of one sentence that is too long."""

    __slots__ = ()

    @property
    def section(self) -> Section | None:
        """The innermost section that it stands in."""
        return self.sentences[0].section


class Document:
    """A text with its tokens, sentences, paragraphs and sections."""

    __slots__ = ("_paragraphs", "_sections", "_sentences", "_source", "text")

    def __init__(self, text: str, columns: Columns) -> None:
        self.text = text
        self._source = _Tokenized(text, columns)
        self._sentences: tuple[Sentence, ...] | None = None
        self._paragraphs: tuple[Paragraph, ...] | None = None
        self._sections: tuple[Section, ...] | None = None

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

    @property
    def paragraphs(self) -> Sequence[Paragraph]:
        """Its paragraphs, in order. Every sentence lies in one."""
        if self._paragraphs is None:
            source = self._source
            runs = pairwise([0, *source.columns.paragraph_ends()])
            self._paragraphs = tuple(Paragraph(source, *source.tokens_of(*run)) for run in runs)
        return self._paragraphs

    @property
    def sections(self) -> Sequence[Section]:
        """Its sections, in order, each before its subsections."""
        if self._sections is None:
            self._sections = tuple(Section(self._source, each) for each in self._source.section_ranges())
        return self._sections

    def passages(self, max_characters: int = limits.PASSAGE_CHARACTERS) -> Sequence[Passage]:
        """Pieces for search and language models: whole sentences of one section, and whole paragraphs if they fit.

        Only a sentence longer than the limit is cut, between tokens. Only a single token can exceed the limit.
        """
        if isinstance(max_characters, bool) or not hasattr(max_characters, "__index__") or max_characters < 1:
            raise ExttokError(f"max_characters is a whole number from 1 up, not {max_characters!r}")
        packer = Packer(max_characters)
        packed = [runs for run in runs_of(self._source.columns, max_characters) for runs in packer.add(run)]
        return tuple(Passage(self._source, runs[0].first, runs[-1].stop) for runs in packed + packer.finish())

    def _repr_html_(self) -> str:
        """How a notebook shows it."""
        from exttok.notebook import drawn

        return drawn(self._source.columns)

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
