"""Rebuilds the shipped models from a folder of corpora, as each pack's recipe.toml says.

    [tagger]                          # writes tagger.model in the pack's folder
    corpora = ["ewt-train.conllu.gz"]
    credit = "Who made the corpus, and its licence"
    tags = "xpos"                     # optional: the column of CoNLL-U

    [boundaries]                      # writes boundaries.model
    corpora = ["ewt-train.conllu.gz"]
    credit = "..."
    only = "sentences"                # optional: "tokens" or "sentences"
    transducer = false                # optional
    sentence-penalty = 1              # optional: higher for a noisy corpus
    roughen = "prose"                 # optional: "prose" or "notes"

The same corpora and packs give the same bytes.
"""

import argparse
import gc
import sys
import time
import tomllib
from functools import lru_cache
from pathlib import Path
from typing import Any

from exttok.errors import ExttokError
from exttok.files.locations import RULES
from exttok.files.writing import atomic_write
from exttok.packs.locate import locate
from exttok.training import trainers
from exttok.training.gold import Gold, read_gold
from exttok.training.roughening import STYLES
from exttok.training.sentences import Recipe

RECIPE = "recipe.toml"
KEYS = {
    "tagger": {"corpora", "credit", "tags"},
    "boundaries": {"corpora", "credit", "only", "transducer", "sentence-penalty", "roughen"},
}


def read_recipe(folder: Path) -> dict[str, dict[str, Any]]:
    path = folder / RECIPE
    try:
        recipe = tomllib.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        raise ExttokError(f"{path}: {error}") from None
    for kind, table in recipe.items():
        if not isinstance(table, dict) or not {"corpora", "credit"} <= set(table) <= KEYS.get(kind, set()):
            raise ExttokError(f"{path}: [{kind}] is not as 'build_models.py --help' describes")
        if table.get("roughen") not in (None, *STYLES):
            raise ExttokError(f"{path}: roughen is one of {', '.join(STYLES)}")
    return recipe


@lru_cache(maxsize=1)
def corpus(*paths: Path) -> list[Gold]:
    return read_gold(paths)


def build(folder: Path, kind: str, recipe: dict[str, Any], corpora: Path) -> bytes:
    golds, stack = corpus(*(corpora / name for name in recipe["corpora"])), trainers.stack_for_training([folder])
    if kind == "tagger":
        column = recipe.get("tags") or trainers.tag_column(golds)
        return trainers.train_tagger(golds, column, recipe["credit"], stack.model_settings.get("tags", "").split())
    parts = [recipe["only"]] if "only" in recipe else trainers.PARTS
    transducer = recipe.get("transducer", False)
    return trainers.train_boundaries(golds, stack, parts, transducer, recipe["credit"], None, Recipe.of(recipe))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpora", type=Path, help="the folder that holds the corpora")
    parser.add_argument("packs", nargs="*", help="names or folders; by default every shipped pack with a recipe")
    parser.add_argument("--only", choices=KEYS, help="build one kind of model")
    arguments = parser.parse_args()
    folders = [locate(pack).parent for pack in arguments.packs] or [path.parent for path in RULES.glob(f"*/{RECIPE}")]
    recipes = {folder: read_recipe(folder) for folder in sorted(folders)}
    gc.set_threshold(100_000)  # a corpus is millions of objects that stay
    # Taggers come first: a sentence model is trained on the tokens that they choose.
    for kind in [arguments.only] if arguments.only else KEYS:
        for folder, recipe in recipes.items():
            if kind in recipe:
                started, path = time.process_time(), folder / f"{kind}.model"
                data = build(folder, kind, recipe[kind], arguments.corpora)
                state = "unchanged" if path.is_file() and path.read_bytes() == data else "written"
                with atomic_write(path) as file:
                    file.write(data)
                print(
                    f"{path}: {state}, {len(data) // 1000} kB, {time.process_time() - started:.0f} s", file=sys.stderr
                )


if __name__ == "__main__":
    try:
        main()
    except ExttokError as error:
        sys.exit(str(error))
