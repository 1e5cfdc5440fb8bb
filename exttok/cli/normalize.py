import json
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import click

from exttok import limits
from exttok.cli import VISIBLE
from exttok.cli.options import (
    files_argument,
    input_options,
    newlines_option,
    opened_output,
    output_option,
    tuned_for_a_long_run,
)
from exttok.cli.progress import Progress
from exttok.files.tables import read_lines
from exttok.formats.inputs import InputOptions, Inputs
from exttok.normalization.normalizer import load_normalizer
from exttok.normalization.stop_lists import stop_list_named
from exttok.normalization.switches import STEMMERS, normalize_text
from exttok.tokenizer import load, pipeline_of


@click.command("normalize")
@files_argument
@click.option("--text", help="Normalize this text instead of files.")
@click.option("-n", "--normalizer", "name", default="biomed", show_default=True, help="A normalizer's name or path.")
@click.option("--sentences/--no-sentences", default=False, help="Write a sentence a line, not a line for each line.")
@click.option("--tokenizer/--no-tokenizer", default=True, help="Without it, words are what stands between spaces.")
@click.option(
    "--stemmer",
    type=click.Choice(STEMMERS, case_sensitive=False),
    default="biomedical",
    show_default=True,
    help="biomedical: the normalizer's own.",
)
@click.option("--stop-list", default="none", show_default=True, metavar="none|default|FILE", help="Words to leave out.")
@click.option(
    "-p", "--pack", "packs", multiple=True, metavar="PACK", help="The packs for --sentences.  [default: en-biomed]"
)
@newlines_option
@click.option("-f", "--format", "format_name", type=click.Choice(["text", "jsonl"]), default="text", show_default=True)
@output_option
@input_options
@click.option("--jobs", type=click.IntRange(min=1), default=1, help="Work in this many processes.")
def command(
    files: tuple[Path, ...],
    text: str | None,
    name: str,
    sentences: bool,
    tokenizer: bool,
    stemmer: str,
    stop_list: str,
    packs: tuple[str, ...],
    newlines: str,
    format_name: str,
    output: Path | None,
    reading: InputOptions,
    jobs: int,
) -> None:
    """Turn files, or standard input, into lowercase stems for searching and matching."""
    if text is not None and files:
        raise click.UsageError("give either files or --text, not both")
    if not sentences and (packs or newlines != "auto"):
        raise click.UsageError("--pack and --newlines only say how sentences are split; add --sentences")
    normalizer = load_normalizer(name)
    splitter = load(*packs or ["en-biomed"], newlines=newlines) if sentences else None
    normalize = partial(
        normalize_text,
        normalizer=normalizer,
        splitter=splitter,
        tokenize=tokenizer,
        stemmer=stemmer,
        stop_list=stop_list_named(stop_list, normalizer),
    )
    render = partial(_render, normalize, format_name)
    inputs = Inputs(files, reading, text, outputs=[output] if output else [])
    passages = (
        ((block.name, block.text) for block in inputs.blocks(pipeline_of(splitter).cut)) if splitter else _lines(inputs)
    )
    with (
        tuned_for_a_long_run(),
        opened_output(output) as file,
        Progress(inputs.sources, file is sys.stdout.buffer) as inputs.progress,
    ):
        if jobs > 1:
            from exttok.engine.parallel import ordered_map

            results = ordered_map(render, passages, jobs, size=lambda passage: len(passage[1]))
        else:
            results = map(render, passages)
        on_terminal = file.isatty()
        for written in results:
            file.write((written.translate(VISIBLE) if on_terminal else written).encode(errors="backslashreplace"))


def _lines(inputs: Inputs) -> Iterator[tuple[str, str]]:
    """Each document's name with some of its lines, none of them cut."""
    for record in inputs.records():
        for section in record.sections:
            batch, size = [], 0
            for _, line in read_lines(section, record.place, inputs.report):
                batch.append(line)
                if (size := size + len(line)) >= limits.BLOCK_CHARACTERS:
                    yield record.name, "".join(batch)
                    batch, size = [], 0
            yield record.name, "".join(batch)


def _render(normalize: Callable[[str], list[list[str]]], format_name: str, passage: tuple[str, str]) -> str:
    name, text = passage
    rows = normalize(text)
    if format_name == "jsonl":
        return "".join(json.dumps({"doc": name, "words": words}, ensure_ascii=False) + "\n" for words in rows if words)
    return "".join(" ".join(words) + "\n" for words in rows)
