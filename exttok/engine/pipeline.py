"""Takes a text, block by block and paragraph by paragraph, to columns of tokens and sentences."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from exttok import limits
from exttok.engine.best_path import Chooser
from exttok.engine.blocks import Blocks
from exttok.engine.chunks import Reviser
from exttok.engine.columns import Columns
from exttok.engine.layout import Layout
from exttok.engine.paragraphs import Engine, Paragraph
from exttok.engine.ruleset import Ruleset
from exttok.engine.sentences import BreakModel
from exttok.engine.trace import Trace


class Deciders(Protocol):
    """The models that the engine asks where rules leave a choice. It works with none."""

    @property
    def reviser(self) -> Reviser | None: ...

    @property
    def chooser(self) -> Chooser | None: ...

    @property
    def break_model(self) -> BreakModel | None: ...


class Pipeline:
    """Tools get one from `pipeline_of(tokenizer)`, and may use all its names."""

    def __init__(self, ruleset: Ruleset, deciders: Deciders, newlines: str, disabled: frozenset[str]) -> None:
        self.blocks = Blocks(ruleset.delimiters, line_is_paragraph=newlines == "break")
        self.engine = Engine(ruleset, newlines == "space", disabled, deciders.reviser)
        self.classifier = self.engine.classifier
        self._lines_count = newlines != "space"
        self._chooser = deciders.chooser
        self._break_model = deciders.break_model

    def read(self, text: str, trace: Trace | None = None, chooser: Chooser | None = None) -> Columns:
        """`chooser` stands in for the pipeline's own."""
        columns, chooser = Columns(), chooser or self._chooser
        offset = 0
        for block in [text] if len(text) <= limits.BLOCK_CHARACTERS else self.cut([text]):
            layout = Layout(block, offset, self._lines_count)
            for start, paragraph in self.blocks.paragraphs(block):
                _append(columns, self.engine.read(paragraph, offset + start, chooser, self._break_model, trace, layout))
            offset += len(block)
        return columns

    def cut(self, stream: Iterable[str]) -> Iterator[str]:
        """Blocks of a stream. Reading them one by one gives the same as reading the whole."""
        return self.blocks.cut(stream, self._sentence_starts)

    def _sentence_starts(self, text: str) -> list[int]:
        columns = self.read(text)
        return [columns.starts[first] for first in [0, *columns.sentence_ends][:-1]]


def _append(columns: Columns, paragraph: Paragraph) -> None:
    pieces, nodes, open_tokens, breaks = paragraph
    if len(pieces) == 1:  # all of it was dropped
        return
    before = len(columns.pieces)
    if before:
        columns.pieces += pieces[1:]
        columns.starts += nodes[1:-1]
    else:
        columns.pieces, columns.starts = pieces[1:], nodes[1:-1]
    columns.sentence_ends += [before + end for end in breaks.ends]
    columns.sentence_origins += breaks.origins
    for index in open_tokens:
        if index:
            columns.open_tokens.add(before + index - 1)
    for index in breaks.open:
        columns.open_breaks.add(before + index - 1)
