"""Tag accuracy of the taggers that are not English, on gold words, as the table of docs/models.md.

The shipped taggers have seen all of their corpora, so each file is dealt into folds and the tagger is trained anew.
"""

import argparse
import sys
import tomllib
from pathlib import Path

from timing import print_header, print_row

import exttok
from exttok.files.locations import RULES
from exttok.models.choosers import Models
from exttok.models.files import ModelFile
from exttok.tokenizer import Options, Tokenizer
from exttok.training import trainers
from exttok.training.evaluate import Evaluation
from exttok.training.folds import split_into_folds
from exttok.training.gold import read_gold

LANGUAGES = ("de", "fr", "es", "it", "pt", "nl")
FOLDS = 5


def cross_validated(pack: str, corpora: Path) -> Evaluation:
    recipe = tomllib.loads((RULES / pack / "recipe.toml").read_text(encoding="utf-8"))["tagger"]
    stack, result = trainers.stack_for_training([pack]), Evaluation(recipe["tags"])
    by_file = [split_into_folds(read_gold([corpora / name], "whole"), FOLDS) for name in recipe["corpora"]]
    for fold in zip(*by_file, strict=True):
        data = trainers.train_tagger([gold for rest, _ in fold for gold in rest], recipe["tags"])
        models = Models(stack, None, True, {"tagger": ModelFile(data, "tagger", "a fold's tagger")})
        result.add_all(Tokenizer(stack, Options(tag=True), models), [gold for _, part in fold for gold in part])
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds the corpora")
    parser.add_argument("--pack", action="append", choices=LANGUAGES, help="only these")
    options = parser.parse_args()
    print_header("pack", "words", "accuracy", "on unseen words")
    for pack in options.pack or LANGUAGES:
        result = cross_validated(pack, options.corpora)
        print_row(
            f"`{pack}`", f"{result.tags.total:,}", f"{result.tags.percent:.2f}", f"{result.unseen_tags.percent:.1f}"
        )


if __name__ == "__main__":
    try:
        main()
    except (exttok.ExttokError, OSError) as error:
        sys.exit(str(error))
