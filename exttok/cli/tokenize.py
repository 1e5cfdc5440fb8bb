import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from exttok.cli.options import chooser_option, newlines_option, opened_output, output_option, packs_option
from exttok.decoding import decode, read_bytes
from exttok.formats.statistics import Statistics
from exttok.formats.writers import WRITERS, Passage, View
from exttok.tokenizer import Tokenizer, load


class _Block(NamedTuple):
    name: str
    offset: int
    text: str


@click.command("tokenize")
@click.argument("files", nargs=-1, type=click.Path(path_type=Path), metavar="[FILE]...")
@packs_option
@click.option("--text", help="Tokenize this text instead of files.")
@click.option("-f", "--format", "format_name", type=click.Choice(list(WRITERS)), default="text", show_default=True)
@output_option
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
    blocks = _blocks(tokenizer, files, text)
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


def _blocks(tokenizer: Tokenizer, files: tuple[Path, ...], text: str | None) -> Iterator[_Block]:
    for name, whole in [("text", text)] if text is not None else map(_read, files or [Path("-")]):
        offset = 0
        for block in tokenizer._cut([whole]):
            yield _Block(name, offset, block)
            offset += len(block)


def _read(path: Path) -> tuple[str, str]:
    if str(path) == "-":
        return "stdin", decode(sys.stdin.buffer.read(), "stdin")
    return str(path), decode(read_bytes(path), str(path))


def _render(tokenizer: Tokenizer, format_name: str, view: View, stats: bool, block: _Block) -> tuple[bytes, Statistics]:
    document = tokenizer(block.text)
    written = WRITERS[format_name](Passage(document, block.name, block.offset, view, tokenizer._stack.ruleset.types))
    return written.encode(errors="backslashreplace"), Statistics.of(
        document, not block.offset
    ) if stats else Statistics()
