import click

from exttok.cli import VISIBLE
from exttok.cli.gold_options import column_option, gold_options
from exttok.cli.options import chooser_option, packs_option
from exttok.cli.printing import json_option, print_json, print_lines
from exttok.packs.cache import load_stack
from exttok.tokenizer import Options
from exttok.training import evaluation_report as report
from exttok.training.gold import Gold
from exttok.training.trainers import stack_for_training
from exttok.training.trials import run_trials


@click.command("evaluate")
@gold_options
@packs_option
@chooser_option
@click.option("--compare", is_flag=True, help="Score every chooser, and splitting at whitespace.")
@click.option("--folds", type=click.IntRange(min=2), metavar="K", help="Cross-validate: retrain the models K times.")
@click.option("--errors", type=click.IntRange(min=0), default=0, metavar="N", help="List the N commonest of each kind.")
@column_option
@json_option
def command(
    golds: list[Gold],
    packs: tuple[str, ...],
    chooser: str | None,
    compare: bool,
    folds: int | None,
    errors: int,
    column: str | None,
    as_json: bool,
) -> None:
    """Score a pack's tokens, sentences and tags against a gold corpus.

    A corpus is CoNLL-U, dTagger's three rows or MedPost's word_TAG lines, gzipped or not.
    """
    if compare and (chooser or errors):
        raise click.UsageError("--compare scores every chooser, so it goes with neither --chooser nor --errors")
    stack = (stack_for_training if folds else load_stack)(packs or ["en"])
    results = run_trials(stack, golds, Options(chooser=chooser), compare, folds or 0, column, errors > 0)
    name, first = next(iter(results.items()))
    if as_json:
        data = [{"chooser": name} | report.as_data(each, errors) for name, each in results.items()]
        print_json(data if compare else data[0])
    elif compare:
        print_lines(report.comparison(results))
    else:
        heading = f"{stack.packs[-1].name}, chooser {name}" + (f", {folds}-fold cross-validation" if folds else "")
        lines = [heading, "", *report.as_text(first), *report.mistake_tables(first, errors)]
        print_lines(line.translate(VISIBLE) for line in lines)
