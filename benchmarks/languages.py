"""Cross-validates the packs whose models have seen all of their corpora, as the tables of docs/accuracy.md.

Each file of a pack's recipe is cut into five runs of sentences. Each run is scored by models trained on the others.
"""

import gc
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import rough
from accuracy import measure, retrained, segmenter
from timing import corpora_parser, print_header, print_row, run_main

from exttok.files.locations import RULES
from exttok.models.choosers import Models
from exttok.models.files import ModelFile
from exttok.tokenizer import Options, Tokenizer
from exttok.training import trainers
from exttok.training.evaluate import Evaluation
from exttok.training.folds import split_into_folds
from exttok.training.gold import Gold, Tally, read_gold

PACKS = {"sentences": ("it", "pt", "nl"), "tags": ("de", "fr", "es", "it", "pt", "nl")}  # by table
FOLDS = 5


class Fold(NamedTuple):
    training: list[Gold]
    held_out: dict[str, Sequence[Gold]]  # by corpus


def recipe_of(pack: str, model: str) -> dict[str, Any]:
    return tomllib.loads((RULES / pack / "recipe.toml").read_text(encoding="utf-8"))[model]


def folds(corpora: Path, files: Sequence[str]) -> Iterator[Fold]:
    for runs in zip(*(split_into_folds(read_gold([corpora / name], "whole"), FOLDS) for name in files), strict=True):
        held_out = {name.removesuffix(".conllu.gz"): run for name, (_, run) in zip(files, runs, strict=True)}
        yield Fold([gold for rest, _ in runs for gold in rest], held_out)


def print_sentences(corpora: Path, packs: Sequence[str]) -> None:
    print_header("pack", "corpus", "tokens", *rough.ROUGHENINGS)
    for pack in packs:
        rows: dict[str, list[list[Tally]]] = {}
        for fold in folds(corpora, recipe_of(pack, "boundaries")["corpora"]):
            segment = segmenter(retrained(pack, fold.training))
            for name, golds in fold.held_out.items():
                sentences = rough.tallies(segment, rough.documents(golds))
                rows.setdefault(name, []).append([measure(segment, golds).tokens, *sentences])
        for name, by_fold in rows.items():
            totals = (Tally(*map(sum, zip(*column, strict=True))) for column in zip(*by_fold, strict=True))
            print_row(f"`{pack}`", name, *(f"{total.f1:.2f}" for total in totals))


def print_tags(corpora: Path, packs: Sequence[str]) -> None:
    print_header("pack", "gold words", "tag accuracy", "on unseen words")
    for pack in packs:
        recipe, stack = recipe_of(pack, "tagger"), trainers.stack_for_training([pack])
        result = Evaluation(recipe["tags"])
        for fold in folds(corpora, recipe["corpora"]):
            tagger = ModelFile(trainers.train_tagger(fold.training, recipe["tags"]), "tagger", "a fold's tagger")
            tokenizer = Tokenizer(stack, Options(tag=True), Models(stack, None, True, {"tagger": tagger}))
            result.add_all(tokenizer, [gold for golds in fold.held_out.values() for gold in golds])
        shares = (f"{share.percent:.1f}" for share in (result.tags, result.unseen_tags))
        print_row(f"`{pack}`", f"{result.tags.total:,}", *shares)


def main() -> None:
    parser = corpora_parser(__doc__)
    parser.add_argument("--table", action="append", choices=PACKS, help="print only these tables")
    parser.add_argument("--pack", action="append", choices=PACKS["tags"], help="only these")
    options = parser.parse_args()
    gc.set_threshold(100_000)  # a corpus is millions of objects that stay
    for table in options.table or PACKS:
        packs = [pack for pack in PACKS[table] if not options.pack or pack in options.pack]
        (print_tags if table == "tags" else print_sentences)(options.corpora, packs)


if __name__ == "__main__":
    run_main(main)
