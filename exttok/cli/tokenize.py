import sys
import time
from functools import partial
from pathlib import Path

import click

from exttok.cli.options import (
    chooser_option,
    files_argument,
    input_options,
    newlines_option,
    opened_output,
    output_option,
    packs_option,
)
from exttok.formats.inputs import Block, InputOptions, Inputs
from exttok.formats.statistics import Statistics
from exttok.formats.writers import WRITERS, Passage, View
from exttok.tokenizer import Tokenizer, load


@click.command("tokenize")
@files_argument
@packs_option
@click.option("--text", help="Tokenize this text instead of files.")
@click.option("-f", "--format", "format_name", type=click.Choice(list(WRITERS)), default="text", show_default=True)
@output_option
@input_options
@click.option("--tag", is_flag=True, help="Add part-of-speech tags.")
@click.option("--expand", is_flag=True, help="Spell abbreviations out.")
@click.option("--no-multi", is_flag=True, help="Show the parts of multi-tokens instead.")
@newlines_option
@chooser_option
@click.option("--jobs", type=click.IntRange(min=1), default=1, help="Work in this many processes.")
@click.option("--stats", is_flag=True, help="Report counts, rule hits and time on standard error.")
def command(
    files: tuple[Path, ...],
    packs: tuple[str, ...],
    text: str | None,
    format_name: str,
    output: Path | None,
    reading: InputOptions,
    tag: bool,
    expand: bool,
    no_multi: bool,
    newlines: str,
    chooser: str | None,
    jobs: int,
    stats: bool,
) -> None:
    """Split files, or standard input, into sentences and tokens."""
    if text is not None and files:
        raise click.UsageError("give either files or --text, not both")
    tokenizer = load(*packs, tag=tag, newlines=newlines, chooser=chooser)
    started, totals = time.perf_counter(), Statistics()
    render = partial(_render, tokenizer, format_name, View(expand, not no_multi), stats)
    blocks = Inputs(files, reading, text).blocks(tokenizer._cut)
    if jobs > 1:
        from exttok.parallel import ordered_map

        results = ordered_map(render, blocks, jobs, size=lambda block: len(block.text))
    else:
        results = map(render, blocks)
    with opened_output(output) as file:
        for data, statistics in results:
            file.write(data)
            totals.add(statistics)
    if stats:
        sys.stdout.flush()
        click.echo(totals.report(time.perf_counter() - started), err=True)


def _render(tokenizer: Tokenizer, format_name: str, view: View, stats: bool, block: Block) -> tuple[bytes, Statistics]:
    document = tokenizer(block.text)
    written = WRITERS[format_name](Passage(document, block.name, block.offset, view, tokenizer._stack.ruleset.types))
    return written.encode(errors="backslashreplace"), Statistics.of(
        document, not block.offset
    ) if stats else Statistics()
