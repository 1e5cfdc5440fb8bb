"""The arguments by which `train` and `evaluate` are given a gold corpus."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from exttok.cli.options import encoding_option
from exttok.training.gold import CONTRACTION_MODES, read_gold

FILE = click.Path(readable=False, path_type=Path)

column_option = click.option(
    "--tags",
    "column",
    type=click.Choice(["xpos", "upos"]),
    help="The column of CoNLL-U that holds the tags.  [default: xpos, if it is filled]",
)


def gold_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets the paragraphs as one argument, `golds`."""

    @click.argument("corpora", nargs=-1, type=FILE, metavar="CORPUS...")
    @click.option(
        "--aligned",
        type=(FILE, FILE),
        multiple=True,
        metavar="SENTENCES TOKENS",
        help="JULIE's pair of files: a sentence a line, and the same with spaces between tokens.",
    )
    @click.option(
        "--contractions",
        type=click.Choice(CONTRACTION_MODES),
        default="auto",
        show_default=True,
        help="Whether a CoNLL-U token of several words is split (do|n't) or stays whole (zum).",
    )
    @encoding_option
    @wraps(command)
    def gathered(
        corpora: tuple[Path, ...],
        aligned: tuple[tuple[Path, Path], ...],
        contractions: str,
        encoding: str | None,
        **given: Any,
    ) -> None:
        if not corpora and not aligned:
            raise click.UsageError("give a gold corpus, or a pair of files with --aligned")
        refuse_overwriting([*corpora, *(path for pair in aligned for path in pair)], *given.values())
        command(golds=read_gold(corpora, contractions, aligned, encoding), **given)

    return gathered


def refuse_overwriting(inputs: list[Path], *values: object) -> None:
    """Each path among `values` is an output. It must not be an input, and its folder must be there."""
    taken = {path.resolve() for path in inputs}
    for output in (value for value in values if isinstance(value, Path) and str(value) != "-"):
        if output.resolve() in taken:
            raise click.UsageError(f"{output} is named twice; writing it would lose what it holds")
        if not output.resolve().parent.is_dir():
            raise click.UsageError(f"{output} cannot be written: there is no folder {output.parent}")
        taken.add(output.resolve())
