import math
from pathlib import Path
from typing import Any

import click

from exttok.cli import say
from exttok.cli.gold_options import FILE, column_option, gold_options, refuse_overwriting
from exttok.cli.options import encoding_option, files_argument, input_options, packs_option
from exttok.files.writing import atomic_write
from exttok.formats.inputs import InputOptions, Inputs
from exttok.formats.specialist import TAG_SETS
from exttok.tokenizer import load, pipeline_of
from exttok.training import lexicons, trainers
from exttok.training.gold import Gold, read_gold
from exttok.training.roughening import STYLES
from exttok.training.sentences import PENALTY, ROUGH_PENALTY, Recipe

_BASE = ("base",)
_OUTPUT = click.Path(dir_okay=False, path_type=Path)

_model_option = click.option("-o", "--output", required=True, type=_OUTPUT, help="The model file to write.")
_packs_option = click.option(
    "-p", "--pack", "packs", multiple=True, metavar="PACK", help="The pack that will use the model.  [default: base]"
)
_credit_option = click.option("--credit", default="", help="Who made the corpus, and its licence. The model keeps it.")


class _Positive(click.FloatRange):
    def __init__(self) -> None:
        super().__init__(0.001, 1000)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        number: float = super().convert(value, param, ctx)
        if math.isnan(number):  # it passes every range check
            self.fail(f"{value} is not a number", param, ctx)
        return number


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
@click.option("--new-words", type=_OUTPUT, help="Write the words that the pack's lexicons lack to this .lex file.")
@click.option("--inconsistencies", type=_OUTPUT, help="Write the tags that look wrong to this file.")
def tagger(
    golds: list[Gold],
    output: Path,
    packs: tuple[str, ...],
    column: str | None,
    credit: str,
    new_words: Path | None,
    inconsistencies: Path | None,
) -> None:
    """Train the HMM that tags tokens and chooses among readings."""
    stack, column = trainers.stack_for_training(packs or _BASE), column or trainers.tag_column(golds)
    _write(output, trainers.train_tagger(golds, column, credit, stack.model_settings.get("tags", "").split()))
    sentences = list(trainers.tagged_sentences(golds, column))
    used, total = len(sentences), sum(len(gold.lines) for gold in golds)
    say(f"{output}: trained on {used:,} of {total:,} sentences. A pack names it under models, as its tagger.")
    if new_words:
        words = lexicons.new_words(sentences, stack.ruleset)
        _write(new_words, lexicons.as_lex(words).encode())
        say(f"{new_words}: {len(words):,} new words")
    if inconsistencies:
        lines = lexicons.inconsistencies(sentences, stack.ruleset)
        _write(inconsistencies, "".join(f"{line}\n" for line in lines).encode(errors="backslashreplace"))
        say(f"{inconsistencies}: {len(lines):,} inconsistent tags")


@command.command()
@gold_options
@_model_option
@_packs_option
@click.option("--only", type=click.Choice(trainers.PARTS), help="Train one of the two models.")
@click.option(
    "--transducer/--no-transducer",
    default=None,
    help="Let the token model cut chunks itself.  [default: yes, if the pack adds no token rule to base]",
)
@click.option(
    "--sentence-penalty",
    type=_Positive(),
    help="The L2 penalty on the sentence model's weights. Raise it for a noisy corpus.  "
    f"[default: {PENALTY}, or {ROUGH_PENALTY} with --roughen]",
)
@click.option(
    "--roughen",
    type=click.Choice(STYLES),
    help="Also train on copies that are wrapped, pasted, recased and run on: mostly as prose, or mostly as notes.",
)
@_credit_option
def boundaries(
    golds: list[Gold],
    output: Path,
    packs: tuple[str, ...],
    only: str | None,
    transducer: bool | None,
    sentence_penalty: float | None,
    roughen: str | None,
    credit: str,
) -> None:
    """Train the CRFs that end sentences and tokens."""
    stack = trainers.stack_for_training(packs or _BASE)
    if transducer is None:
        transducer = trainers.has_no_rules(stack)
    parts = [only] if only else trainers.PARTS
    recipe = Recipe.of({"sentence-penalty": sentence_penalty, "roughen": roughen})
    model = trainers.train_boundaries(golds, stack, parts, transducer, credit, None, recipe)
    _write(output, model)
    role = " The token model acts as a transducer." if transducer and "tokens" in parts else ""
    total = sum(len(gold.lines) for gold in golds)
    say(f"{output}: trained on {total:,} sentences.{role} A pack names it under models, as its boundaries.")
    if "sentences" in parts and (unreachable := trainers.unreachable_breaks(golds, stack, model)):
        commonest = ", ".join(f"{token[:20]!r} ({count:,})" for token, count in unreachable.most_common(3))
        say(
            f"It cannot find {unreachable.total():,} of the corpus's breaks, since no rule leaves them open. Most come "
            f"after {commonest}. To open a kind, add a rule and train again: "
            'if ":" then maybe no break after'
        )


@command.command()
@click.argument("tables", nargs=-1, required=True, type=FILE, metavar="TABLE...")
@click.option("-o", "--output", required=True, type=_OUTPUT, help="The .lex file to write.")
@click.option("--tag-set", type=click.Choice(TAG_SETS), default="penn", show_default=True)
@click.option(
    "--participles/--no-participles",
    default=True,
    show_default=True,
    help="Allow participles as adjectives, and gerunds as nouns, at a penalty.",
)
@click.option(
    "--corpus", "corpora", multiple=True, type=FILE, help="Also allow a word the tags that this corpus gives it."
)
@encoding_option
def lexicon(
    tables: tuple[Path, ...],
    output: Path,
    tag_set: str,
    participles: bool,
    corpora: tuple[Path, ...],
    encoding: str | None,
) -> None:
    """Import the SPECIALIST lexicon's LRAGR table, or .lex files, as a lexicon of the tagger."""
    refuse_overwriting([*tables, *corpora], output)
    words = lexicons.import_lexicon(tables, tag_set, participles, encoding)
    column = "upos" if tag_set == "universal" else "xpos"
    lexicons.widen(words, list(trainers.tagged_sentences(read_gold(corpora, encoding=encoding), column)))
    _write(output, lexicons.as_lex(words).encode())
    phrases = sum(" " in word for word in words)
    say(f"{output}: {len(words):,} entries, {phrases:,} of several words. Name it in a repository with lexicon: yes.")


@command.command()
@files_argument
@_model_option
@packs_option
@input_options
@click.option("--rounds", type=click.IntRange(1, 100), default=3, show_default=True, help="Tag and recount so often.")
@click.option(
    "--weight",
    type=_Positive(),
    default=0.1,
    show_default=True,
    help="What an untagged word counts for, against 1 for an annotated one.",
)
def tune(
    files: tuple[Path, ...], output: Path, packs: tuple[str, ...], reading: InputOptions, rounds: int, weight: float
) -> None:
    """Tune a pack's tagger on untagged text."""
    from exttok.training import tuning

    refuse_overwriting(list(files), output)
    tokenizer = load(*packs, tag=True)
    blocks = Inputs(files, reading, None, outputs=[output]).blocks(pipeline_of(tokenizer).cut)
    _write(output, tuning.tune(tokenizer, (block.text for block in blocks), rounds, weight))
    say(f"{output}: tuned. Compare it with 'exttok evaluate': tuning does not always help.")
