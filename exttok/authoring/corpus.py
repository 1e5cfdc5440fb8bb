"""The texts that `diff` and `suggest` read, plain or with gold."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from exttok.engine.sections import START, Context
from exttok.formats.inputs import Inputs
from exttok.tokenizer import Tokenizer, pipeline_of
from exttok.training.gold import Gold, read_gold


class Passage(NamedTuple):
    """A document, or a stretch of one that starts at `offset` and on its line `line`."""

    name: str
    text: str
    offset: int = 0
    line: int = 1
    gold: Gold | None = None
    context: Context = START


def is_treebank(file: Path) -> bool:
    """No one means a CoNLL-U file to be read as plain text, so it needs no --gold."""
    return file.name.lower().removesuffix(".gz").endswith(".conllu")


def gold_passages(files: Iterable[Path]) -> Iterator[Passage]:
    for file in files:
        yield from (Passage(gold.file, gold.text, gold=gold) for gold in read_gold([file]))


def plain_passages(inputs: Inputs, tokenizer: Tokenizer) -> Iterator[Passage]:
    line = 1
    for block in inputs.blocks(pipeline_of(tokenizer).cut):
        line = 1 if block.first else line
        yield Passage(block.name, block.text, block.offset, line, context=block.context)
        line += block.text.count("\n")
