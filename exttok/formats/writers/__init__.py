"""Output formats. A writer renders each block by itself, so that blocks can be rendered in any process."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from importlib import import_module
from typing import ClassVar, NamedTuple, TypeVar

from exttok import limits
from exttok.document import Document
from exttok.engine.pieces import Piece
from exttok.files.libraries import Library
from exttok.formats.inputs import Block
from exttok.formats.passages import Passage, View
from exttok.tables import PYARROW, attribute_columns
from exttok.tokenizer import Tokenizer, stack_of

Value = TypeVar("Value")
Write = Callable[[bytes], object]


class Format(NamedTuple):
    writer: str  # its module and class, imported on first use
    suffix: str
    sentence_writer: str = ""  # of a table with a sentence a row
    binary: bool = False
    needs: Library | None = None


FORMATS = {
    "text": Format("plain.TextWriter", ".tok"),
    "tagged": Format("plain.TaggedWriter", ".tagged"),
    "jsonl": Format("jsonl.JsonlWriter", ".jsonl"),
    "passages": Format("packed.PassageWriter", ".passages.jsonl"),
    "conllu": Format("conllu.ConlluWriter", ".conllu"),
    "csv": Format("csv.CsvWriter", ".csv", "csv.SentenceCsvWriter"),
    "xlsx": Format("xlsx.XlsxWriter", ".xlsx", "xlsx.XlsxWriter", binary=True),
    "parquet": Format("parquet.ParquetWriter", ".parquet", "parquet.ParquetWriter", binary=True, needs=PYARROW),
    "vertical": Format("markup.VerticalWriter", ".vert"),
    "bioc": Format("markup.BiocWriter", ".bioc.xml"),
    "brat": Format("brat.BratWriter", ".ann"),
}


class Writer:
    # Whether each token must have a span of its own, which the words of an expansion do not.
    needs_spans: ClassVar[bool] = False
    footer: ClassVar[str] = ""

    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        self.tokenizer = tokenizer
        self.view = view

    @cached_property
    def attribute_columns(self) -> dict[str, str]:
        return attribute_columns(stack_of(self.tokenizer).ruleset.lexicon) if self.view.rows == "tokens" else {}

    def attribute_row(self, piece: Piece) -> list[str]:
        own = dict(piece.attributes)
        return [own.get(attribute, "") for attribute in self.attribute_columns.values()]

    def header(self, to_file: bool) -> str:
        return ""

    def prepared(self, blocks: Iterator[Block]) -> Iterator[Block]:
        """Adds what only the process that sees all the blocks can know."""
        return blocks

    def write(self, document: Document, block: Block) -> str:
        view = self.view._replace(expand=False) if self.needs_spans else self.view
        return self.render(Passage(document, block, view, self.tokenizer))

    def render(self, passage: Passage) -> str:
        raise NotImplementedError

    def encoded(self, document: Document, block: Block) -> bytes:
        """What a worker sends back for a block."""
        return self.write(document, block).encode(errors="backslashreplace")

    @contextmanager
    def output(self, write: Write, to_file: bool) -> Iterator[Write]:
        """Gives the function that takes each encoded block, in order."""
        held = [self.header(to_file).encode()]  # so that a refused file gives no output
        yield lambda data: write(held.pop() + data if held else data)
        write(b"".join(held) + self.footer.encode())


def make_writer(name: str, tokenizer: Tokenizer, view: View) -> Writer:
    chosen = FORMATS[name]
    module, class_name = (chosen.sentence_writer if view.rows == "sentences" else chosen.writer).split(".")
    writer: Writer = getattr(import_module(f"{__name__}.{module}"), class_name)(tokenizer, view)
    return writer


def written(format_name: str, tokenizer: Tokenizer, document: Document, name: str, view: View | None = None) -> str:
    """A whole document in a format that is text."""
    writer = make_writer(format_name, tokenizer, view or View())
    return (
        writer.header(False) + writer.write(document, Block(name, 0, document.text, True, True, name)) + writer.footer
    )


class Spellings(dict[Piece, Value]):
    """How a writer spells each piece. Most pieces recur, so most tokens cost one look-up."""

    def __init__(self, spell: Callable[[Piece], Value]) -> None:
        self._spell = spell

    def __missing__(self, piece: Piece) -> Value:
        spelling = self._spell(piece)
        if len(self) >= limits.CACHED_SPELLINGS:
            self.clear()
        if piece.advance <= limits.CACHED_CHUNK_CHARACTERS and not piece.parts:
            self[piece] = spelling
        return spelling


def as_field(text: str) -> str:
    """For a column or a comment, which can be neither empty nor hold a tab or a line break."""
    return " ".join(text.split()) or "_"
