"""The options by which `diff` and `suggest` are given their texts."""

import sys
from collections.abc import Iterator
from pathlib import Path

import click

from exttok.authoring.corpus import Passage, gold_passages, is_treebank, plain_passages
from exttok.formats.inputs import InputOptions, Inputs
from exttok.tokenizer import Tokenizer

gold_option = click.option(
    "--gold", is_flag=True, help="The files are annotated: CoNLL-U, dTagger or MedPost.  [default: for .conllu]"
)


def has_gold(files: tuple[Path, ...], gold: bool, reading: InputOptions) -> bool:
    if gold and not files:
        raise click.UsageError("--gold needs files")
    if gold or reading.format:
        return gold
    treebanks = [file for file in files if is_treebank(file)]
    if treebanks and len(treebanks) < len(files):
        raise click.UsageError(f"{treebanks[0]} is a treebank and other files are not; give one kind at a time")
    return bool(treebanks)


def read_passages(
    files: tuple[Path, ...], gold: bool, reading: InputOptions, tokenizer: Tokenizer, output: Path | None
) -> Iterator[Passage]:
    if gold:
        return gold_passages(files)
    if not files and sys.stdin.isatty():
        raise click.UsageError("name the files or folders of text to read")
    return plain_passages(Inputs(files, reading, outputs=[output] if output else []), tokenizer)
