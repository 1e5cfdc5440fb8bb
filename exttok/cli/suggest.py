from dataclasses import asdict
from pathlib import Path

import click

from exttok.authoring.suggest import KINDS, suggest
from exttok.authoring.suggest.records import Proposal
from exttok.cli.corpus import gold_option, has_gold, read_passages
from exttok.cli.options import (
    files_argument,
    force_output_option,
    input_options,
    newlines_option,
    opened_output,
    output_option,
    packs_option,
    refuse_existing,
    tuned_for_a_long_run,
)
from exttok.cli.printing import json_option, json_text
from exttok.formats.inputs import InputOptions
from exttok.tokenizer import load


@click.command("suggest")
@files_argument
@packs_option
@click.option(
    "--kind",
    "kinds",
    type=click.Choice(KINDS),
    multiple=True,
    help="What to look for. Repeatable.  [default: fixes with gold, else the other three]",
)
@gold_option
@click.option("--min-count", type=click.IntRange(1), default=2, show_default=True, help="The least count or net gain.")
@click.option(
    "--limit", type=click.IntRange(0), default=25, show_default=True, help="The most of each kind; 0 for all."
)
@output_option
@force_output_option
@json_option
@newlines_option
@input_options
def command(
    files: tuple[Path, ...],
    packs: tuple[str, ...],
    kinds: tuple[str, ...],
    gold: bool,
    min_count: int,
    limit: int,
    output: Path | None,
    force: bool,
    as_json: bool,
    newlines: str,
    reading: InputOptions,
) -> None:
    """Propose entries, transducers and rules for some texts, as YAML to paste into a pack."""
    gold = has_gold(files, gold, reading)
    if "fixes" in kinds and not gold:
        raise click.UsageError("fixes are learned from annotated files; give some, with --gold")
    refuse_existing(output, force)
    tokenizer = load(*packs, newlines=newlines)
    passages = read_passages(files, gold, reading, tokenizer, output)
    with tuned_for_a_long_run():
        proposal = suggest(tokenizer, passages, kinds or (KINDS[-1:] if gold else KINDS[:-1]), min_count, limit or None)
    with opened_output(output) as file:
        file.write((json_text(_data(proposal)) if as_json else proposal.yaml).encode())
    for layer, (old, new) in _f1(proposal).items():
        click.echo(f"{layer.replace('_f1', ' F1')} on these files: {old:.2f} -> {new:.2f}", err=True)


def _f1(proposal: Proposal) -> dict[str, tuple[float, float]]:
    if proposal.scores is None:
        return {}
    old, new = proposal.scores
    return {"token_f1": (old.tokens.f1, new.tokens.f1), "sentence_f1": (old.sentences.f1, new.sentences.f1)}


def _data(proposal: Proposal) -> dict[str, object]:
    scores = {layer: {"old": old, "new": new} for layer, (old, new) in _f1(proposal).items()}
    return {"suggestions": list(map(asdict, proposal.suggestions)), "yaml": proposal.yaml, **scores}
