import json
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

import click

from exttok.cli.options import files_argument, input_options, newlines_option, opened_output, output_option
from exttok.formats.inputs import Block, InputOptions, Inputs
from exttok.normalization.normalizer import load_normalizer
from exttok.normalization.stop_lists import stop_list_named
from exttok.normalization.switches import STEMMERS, normalize_text
from exttok.tokenizer import load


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
    blocks = inputs.blocks(splitter._cut if splitter else _whole_lines)
    if jobs > 1:
        from exttok.parallel import ordered_map

        results = ordered_map(render, blocks, jobs, size=lambda block: len(block.text))
    else:
        results = map(render, blocks)
    with opened_output(output) as file:
        for data in results:
            file.write(data)


def _whole_lines(stream: Iterable[str]) -> Iterator[str]:
    waiting: list[str] = []
    for text in stream:
        # A carriage return at the very end may be half of a line end.
        end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        if end:
            yield "".join([*waiting, text[:end]])
            waiting.clear()
        waiting.append(text[end:])
    if rest := "".join(waiting):
        yield rest


def _render(normalize: Callable[[str], list[list[str]]], format_name: str, block: Block) -> bytes:
    rows = normalize(block.text)
    if format_name == "jsonl":
        lines = [json.dumps({"doc": block.name, "words": words}, ensure_ascii=False) for words in rows if words]
    else:
        lines = list(map(" ".join, rows))
    return "".join(line + "\n" for line in lines).encode(errors="backslashreplace")
