"""One run of `exttok tokenize`: blocks of input in, bytes of output out."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from exttok.document import Document
from exttok.engine.columns import Columns
from exttok.errors import InputError, RuleError
from exttok.formats.inputs import Block, InputOptions, Inputs, as_in_file, document_of
from exttok.formats.passages import View
from exttok.formats.statistics import Statistics
from exttok.formats.writers import Writer, make_writer
from exttok.tokenizer import Tokenizer


class Settings(NamedTuple):
    """All that decides the output, besides the tokenizer."""

    format: str
    view: View
    reading: InputOptions


class Rendered(NamedTuple):
    block: Block  # without its text, unless the format stores that apart
    data: bytes
    statistics: Statistics | None
    failure: str


class Job:
    """It pickles, so that workers both tokenize and format, and the parent only reads and writes."""

    def __init__(self, tokenizer: Tokenizer, settings: Settings, counting: bool) -> None:
        self.tokenizer = tokenizer
        self.settings = settings
        self.counting = counting

    def __reduce__(self) -> tuple[object, ...]:
        return Job, (self.tokenizer, self.settings, self.counting)

    @cached_property
    def writer(self) -> Writer:
        return make_writer(self.settings.format, self.tokenizer, self.settings.view)

    def __call__(self, block: Block) -> Rendered:
        try:
            document, failure = document_of(self.tokenizer, block), ""
        except RuleError as error:
            document, failure = Document(block.text, Columns()), f"{block.place}: {error}"
        document, block = as_in_file(document, block)
        data = self.writer.encoded(document, block)
        statistics = Statistics.of(document) if self.counting else None
        return Rendered(block if self.settings.format == "brat" else block.without_text(), data, statistics, failure)

    def rendered(self, inputs: Inputs, jobs: int, totals: Statistics) -> Iterator[Rendered]:
        blocks = inputs.blocks_for(self.tokenizer, total=False)
        blocks = self.writer.prepared(blocks)
        if jobs > 1:
            from exttok.engine.parallel import ordered_map

            results = ordered_map(self, blocks, jobs, size=lambda block: len(block.text))
        else:
            results = map(self, blocks)
        for result in results:
            if result.failure:
                inputs.report(InputError(result.failure))
            if result.statistics:
                totals.add(result.statistics)
            totals.documents += result.block.first
            yield result

    def write(self, inputs: Inputs, write: Callable[[bytes], object], to_file: bool, jobs: int = 1) -> Statistics:
        totals = Statistics()
        with self.writer.output(write, to_file) as add:
            for result in self.rendered(inputs, jobs, totals):
                if totals.documents > 1 and self.settings.format == "brat":
                    place = result.block.place
                    raise InputError(f"{place}: brat keeps each document in files of its own; use --out-dir")
                add(result.data)
        inputs.check()
        return totals
