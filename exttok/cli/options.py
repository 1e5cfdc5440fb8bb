"""Options and output handling that several commands share."""

import gc
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from pathlib import Path
from typing import Any, BinaryIO

import click

from exttok.errors import InputError
from exttok.files.decoding import codec_named
from exttok.files.writing import atomic_output
from exttok.formats.inputs import READERS, InputOptions
from exttok.models.choosers import CHOOSERS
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
force_output_option = click.option("--force", is_flag=True, help="Let the output replace a file.")
_INPUT_PATH = click.Path(readable=False, path_type=Path)
files_argument = click.argument("files", nargs=-1, type=_INPUT_PATH, metavar="[FILE]...")


def corpus_option(metavar: str, help_text: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    return click.option("--corpus", multiple=True, type=_INPUT_PATH, metavar=metavar, help=help_text)


def _known_encoding(context: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None and not codec_named(name):
        raise click.BadParameter(f"{name!r} is not an encoding; common ones are utf-8, utf-16, cp1252 and mac-roman")
    return name and codec_named(name)


encoding_option = click.option(
    "--encoding", callback=_known_encoding, metavar="NAME", help="The input's encoding, instead of a guess."
)


def input_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds the options that say how files are read. The command gets them as one argument, `reading`."""

    @click.option(
        "-i",
        "--input-format",
        type=click.Choice(list(READERS), case_sensitive=False),
        help="lines: a document a line.  [default: by each file's name and content]",
    )
    @encoding_option
    @click.option(
        "--text-field", multiple=True, metavar="NAME", help="The JSON key or table column with text. Repeatable."
    )
    @click.option("--id-field", metavar="NAME", help="The key or column that names each document.")
    @click.option("--skip-errors", is_flag=True, help="Report and count bad records, and go on.")
    @click.option("--keep-markup", is_flag=True, help="Take HTML and RTF in a cell or field as plain text.")
    @wraps(command)
    def gathered(*context: click.Context, **given: Any) -> None:
        names = ("input_format", "encoding", "text_field", "id_field", "skip_errors", "keep_markup")
        reading = InputOptions(*map(given.pop, names))
        command(*context, reading=reading, **given)

    return gathered


@contextmanager
def opened_output(path: Path | None) -> Iterator[BinaryIO]:
    if path is None or str(path) in ("-", "/dev/stdout"):
        yield sys.stdout.buffer
    else:
        with atomic_output(path) as file:
            yield file


@contextmanager
def tuned_for_a_long_run() -> Iterator[None]:
    """The collector leaves the packs alone and runs seldom."""
    thresholds = gc.get_threshold()
    gc.freeze()
    gc.set_threshold(50_000, 20, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.unfreeze()


def refuse_existing(output: Path | None, force: bool) -> None:
    if output and os.path.isfile(output) and not force:
        raise InputError(f"{output}: it exists; choose another name or add --force")
