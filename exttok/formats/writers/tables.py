"""What the writers of tables share. Workers make each block's columns, and one process numbers and stores them."""

import io
import marshal
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

from exttok.document import Document
from exttok.formats.inputs import Block
from exttok.formats.passages import Passage, View
from exttok.formats.writers import Write, Writer
from exttok.tables import attribute_cells, column_names, section_cells, sentence_norm
from exttok.tokenizer import Tokenizer, options_of

Cells = dict[str, list[Any]]  # by column, in order


class TableWriter(Writer):
    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        options = options_of(tokenizer)
        self.names = [*column_names(view.rows, options.tag, options.normalizer is not None), "page"]
        self.names += self.attribute_columns

    def stored(self, file: "Outlet", to_file: bool) -> AbstractContextManager[Callable[[Cells], None]]:
        """Gives the function that stores rows. The file is completed only if the block ends without an error."""
        raise NotImplementedError

    def encoded(self, document: Document, block: Block) -> bytes:
        passage = Passage(document, block, self.view, self.tokenizer)
        cells = _sentence_cells(passage)
        if self.view.rows == "tokens":
            cells = self._token_cells(passage, cells)
        return marshal.dumps((block.first, {name: cells[name] for name in self.names}))

    @contextmanager
    def output(self, write: Write, to_file: bool) -> Iterator[Write]:
        sentences = 0  # in the blocks of this document so far

        def add(data: bytes) -> None:
            nonlocal sentences
            first, cells = marshal.loads(data)
            sentences = 0 if first else sentences
            if cells["sentence"]:
                cells["sentence"] = [sentences + number for number in cells["sentence"]]
                sentences = cells["sentence"][-1] + 1
                store(cells)

        with Outlet(write) as file, self.stored(file, to_file) as store:
            try:
                yield add
            except BaseException:
                file.abandon()
                raise

    def _token_cells(self, passage: Passage, of_sentences: Cells) -> Cells:
        pieces, starts = passage.pieces, passage.starts()
        own: Cells = {
            "start": starts,
            "end": [start + len(piece.text) for start, piece in zip(starts, pieces, strict=True)],
            "text": [piece.text for piece in pieces],
            "form": list(map(self.view.form, pieces)),
            "type": [piece.type for piece in pieces],
            "rule": [piece.origin.rule for piece in pieces],
            "tag": list(passage.tags),
            "norm": list(passage.norms),
            **{name: attribute_cells(pieces, attribute) for name, attribute in self.attribute_columns.items()},
        }
        numbers = [number for number, share in enumerate(passage.slices()) for _ in range(share.start, share.stop)]
        return own | {name: [cells[at] for at in numbers] for name, cells in of_sentences.items() if name not in own}


def _sentence_cells(passage: Passage) -> Cells:
    spans = list(passage.sentences())
    return {
        "doc": [passage.block.name] * len(spans),
        "sentence": list(range(len(spans))),
        "start": [span.start for span in spans],
        "end": [span.end for span in spans],
        "text": [span.text for span in spans],
        "norm": [sentence_norm(passage.norms[span.tokens]) for span in spans],
        "page": [passage.page_at(span.start) for span in spans],
        **section_cells(passage.sections()),
    }


class Outlet(io.RawIOBase):
    """The output as a file for a library. It cannot seek, so a pipe and a file get the same bytes."""

    def __init__(self, write: Write) -> None:
        self._write = write
        self.abandoned = False

    def abandon(self) -> None:
        """A library completes its file when it is closed, and half a table must not pass for a whole one."""
        self.abandoned = True

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        data = bytes(data)
        if not self.abandoned:
            try:
                self._write(data)
            except BaseException:
                self.abandon()
                raise
        return len(data)

    def close(self) -> None:
        """It stays open, since a library that failed may write once more when it is collected."""
