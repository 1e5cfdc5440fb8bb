from pathlib import Path

import click

from exttok.authoring import training
from exttok.authoring.gold import Gold
from exttok.cli import say
from exttok.cli.gold_options import column_option, gold_options
from exttok.files import atomic_write

_BASE = ("base",)
_OUTPUT = click.Path(dir_okay=False, path_type=Path)

_model_option = click.option("-o", "--output", required=True, type=_OUTPUT, help="The model file to write.")
_packs_option = click.option(
    "-p", "--pack", "packs", multiple=True, metavar="PACK", help="The pack that will use the model.  [default: base]"
)
_credit_option = click.option("--credit", default="", help="Who made the corpus, and its licence. The model keeps it.")


@click.group("train")
def command() -> None:
    """Train a model from an annotated corpus.

    A corpus is CoNLL-U, dTagger's three rows or MedPost's word_TAG lines, gzipped or not.
    """


def _write(path: Path, data: bytes) -> None:
    with atomic_write(path) as file:
        file.write(data)


@command.command()
@gold_options
@_model_option
@_packs_option
@column_option
@_credit_option
def tagger(golds: list[Gold], output: Path, packs: tuple[str, ...], column: str | None, credit: str) -> None:
    """Train the HMM that tags tokens and chooses among readings."""
    stack, column = training.stack_for_training(packs or _BASE), column or training.tag_column(golds)
    _write(output, training.train_tagger(golds, column, credit, stack.model_settings.get("tags", "").split()))
    used, total = sum(1 for _ in training.tagged_sentences(golds, column)), sum(len(gold.lines) for gold in golds)
    say(f"{output}: trained on {used:,} of {total:,} sentences. A pack names it under models, as its tagger.")


@command.command()
@gold_options
@_model_option
@_packs_option
@click.option("--only", type=click.Choice(training.PARTS), help="Train one of the two models.")
@click.option(
    "--transducer/--no-transducer",
    default=None,
    help="Let the token model cut chunks itself.  [default: yes, if the pack adds no token rule to base]",
)
@_credit_option
def boundaries(
    golds: list[Gold], output: Path, packs: tuple[str, ...], only: str | None, transducer: bool | None, credit: str
) -> None:
    """Train the CRFs that end sentences and tokens."""
    stack = training.stack_for_training(packs or _BASE)
    if transducer is None:
        transducer = training.has_no_rules(stack)
    parts = [only] if only else training.PARTS
    _write(output, training.train_boundaries(golds, stack, parts, transducer, credit))
    role = " The token model acts as a transducer." if transducer and "tokens" in parts else ""
    total = sum(len(gold.lines) for gold in golds)
    say(f"{output}: trained on {total:,} sentences.{role} A pack names it under models, as its boundaries.")
