"""A tokenized block as the writers see it: columns of the tokens that are shown."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from exttok import limits
from exttok.document import Document, Token, columns_of, expansion_of, merged_parts_of, piece_of
from exttok.engine.heading_words import NO_KIND
from exttok.engine.pieces import GLUED, Piece
from exttok.engine.sections import OpenSection
from exttok.formats.inputs import Block
from exttok.formats.records import page_at
from exttok.normalization.normalizer import norm_of
from exttok.tokenizer import Tokenizer, options_of, pipeline_of, stack_of


class View(NamedTuple):
    """Which tokens are shown."""

    expand: bool = False  # the words of an expansion instead of the abbreviation
    multi: bool = True  # multi-tokens instead of their parts
    rows: str = "tokens"  # of a table; or "sentences"
    sections: tuple[str, ...] = ()  # if there are any, only the sentences in these kinds of section
    max_characters: int = limits.PASSAGE_CHARACTERS

    def keeps(self, section: OpenSection | None) -> bool:
        return not self.sections or ((section and section.kind) or NO_KIND) in self.sections

    def form(self, piece: Piece) -> str:
        """The piece's form, with any expansions spelled out if the view asks for that."""
        if self.expand and piece.expansion:
            return " ".join(word.form for word in piece.expansion)
        if self.expand and any(part.expansion for part in piece.parts):
            return "".join(self.form(part) + " " * (part.spacing != GLUED) for part in piece.parts).rstrip()
        return piece.form

    def parts(self, token: Token) -> tuple[Token, ...]:
        return (self.expand and expansion_of(token)) or merged_parts_of(token)

    def shown(self, token: Token) -> Iterator[Token]:
        parts = () if self.multi else self.parts(token)
        if not parts:
            yield token
        for part in parts:
            yield from self.shown(part)


class Span(NamedTuple):
    """A sentence. Offsets are the document's."""

    start: int
    end: int
    text: str
    tokens: slice  # of the passage's columns


class Passage:
    def __init__(self, document: Document, block: Block, view: View, tokenizer: Tokenizer) -> None:
        if view.sections:
            document = Document(document.text, columns_of(document).only(view.keeps))
        columns = columns_of(document)
        self.document = document
        self.block = block
        self.pieces: Sequence[Piece] = columns.pieces
        self.tags: Sequence[str | None] = columns.tags  # empty unless tagging is on
        self.norms: Sequence[str] = columns.norms  # empty unless a normalizer is on
        self.ends = columns.sentence_ends
        self._tokenizer = tokenizer
        self._starts = columns.starts
        self._tokens: list[Token] | None = None
        if not view.multi and any(piece.parts or piece.expansion for piece in columns.pieces):
            self._take_apart(view)
        if (self._tokens or view.expand) and (normalizer := options_of(tokenizer).normalizer):
            self.norms = [norm_of(normalizer, view.form(piece)) for piece in self.pieces]

    def _take_apart(self, view: View) -> None:
        tokens: list[Token] = []
        self._tokens, self.ends = tokens, []
        for sentence in self.document.sentences:
            tokens += [shown for token in sentence.tokens for shown in view.shown(token)]
            self.ends.append(len(tokens))
        self.pieces = [piece_of(token) for token in tokens]
        self._starts = [token.start for token in tokens]
        self.tags = self.tags and [token.tag for token in tokens]

    def starts(self) -> list[int]:
        """Each token's offset in the document."""
        offset = self.block.offset
        return [offset + start for start in self._starts] if offset else self._starts

    def token(self, index: int) -> Token:
        """For the few tokens that need more than the columns hold. Its offsets are the block's."""
        return (self._tokens or self.document.tokens)[index]

    def starts_paragraph(self, index: int) -> bool:
        tokenizer = self._tokenizer
        if index:
            previous = self.pieces[index - 1]
            gap = self.block.text[self._starts[index - 1] + len(previous.text) : self._starts[index]]
        elif self.block.before:
            gap = self.block.before + self.block.text[: self._starts[0]]
            gap = gap[len(gap.rstrip(stack_of(tokenizer).ruleset.delimiters)) :]
        else:
            return True
        return gap != " " and len(list(pipeline_of(tokenizer).blocks.paragraphs(f"a{gap}a"))) > 1

    def sections(self) -> list[OpenSection | None]:
        """Each sentence's innermost section."""
        return columns_of(self.document).section_column()

    def page_at(self, offset: int) -> int | None:
        return page_at(self.block.pages, offset)

    def slices(self) -> Iterator[slice]:
        """Each sentence's share of the columns."""
        return map(slice, [0, *self.ends], self.ends)

    def sentences(self) -> Iterator[Span]:
        offset = self.block.offset
        for first, stop in pairwise([0, *self.ends]):
            start, end = self._starts[first], self._starts[stop - 1] + len(self.pieces[stop - 1].text)
            yield Span(offset + start, offset + end, self.block.text[start:end], slice(first, stop))
