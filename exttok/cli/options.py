"""Options and output handling that several commands share."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import click

from exttok.choosers import CHOOSERS
from exttok.files import atomic_write
from exttok.tokenizer import NEWLINE_MODES

FINDINGS = 1

packs_option = click.option(
    "-p",
    "--pack",
    "packs",
    multiple=True,
    metavar="PACK",
    help="A pack's name or path. Repeat it to stack packs; the last one wins.  [default: en]",
)
newlines_option = click.option(
    "--newlines",
    type=click.Choice(NEWLINE_MODES),
    default="auto",
    show_default=True,
    help="What a single line break means. auto: a sentence break only around list items and headings.",
)
chooser_option = click.option(
    "--chooser",
    type=click.Choice(CHOOSERS),
    help="The model that settles what the rules leave open.  [default: the pack's]",
)
output_option = click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write to this file."
)


@contextmanager
def opened_output(path: Path | None) -> Iterator[BinaryIO]:
    if path is None or str(path) == "-":
        yield sys.stdout.buffer
    else:
        with atomic_write(path) as file:
            yield file
