"""Prints the figures of docs/models.md: python benchmarks/models.py CORPORA [PART...]

Every model is trained on a train split and scored on the dev split.
"""

import argparse
import gc
import tempfile
from functools import cache
from pathlib import Path

import exttok
from exttok.packs.cache import load_stack
from exttok.tokenizer import Options
from exttok.training import lexicons, trainers
from exttok.training.evaluate import Evaluation
from exttok.training.evaluation_report import comparison
from exttok.training.gold import read_gold
from exttok.training.trials import run_trials
from exttok.training.tuning import tune

# As in the lattice paper, patterns only propose, and a model picks.
OPEN_READINGS = """
transducers:
  - {id: compound, match: '{alnum}++ ([{hyphen}/] {alnum}++)+', maybe: yes}
  - {id: pair, match: '{alnum}++ {hyphen} {alnum}++', maybe: yes}
  - {id: charged, match: '{alnum}++ \\+', maybe: yes}
  - {id: possessive, match: '{apostrophe} s', not-followed-by: '{alnum}', maybe: yes}
"""


@cache
def gold(corpora: Path, name: str):
    return read_gold([corpora / f"{name}.conllu.gz"])


def write_pack(folder: Path, body: str, parent: str = "base") -> Path:
    (folder / "pack.yaml").write_text(f"format: 1\nextends: [{parent}]\n{body}\n", encoding="utf-8")
    return folder


def tag_accuracy(pack: Path | str, golds) -> str:
    result = Evaluation("xpos").add_all(exttok.load(pack, tag=True), golds)
    return f"{result.tags.percent:.2f} (unseen words {result.unseen_tags.percent:.1f})"


def tags(corpora: Path, folder: Path) -> None:
    for pack, name in (("en-craft", "craft"), ("en-genia", "genia"), ("en", "ewt")):
        print(f"{pack} on {name}-dev: {tag_accuracy(pack, gold(corpora, f'{name}-dev'))}")


def crfs(corpora: Path, folder: Path) -> None:
    for name in ("craft", "genia"):
        stack = trainers.stack_for_training(["base"])
        (folder / "b").write_bytes(trainers.train_boundaries(gold(corpora, f"{name}-train"), stack, transducer=True))
        stack = load_stack([write_pack(folder, "models: {boundaries: b}")])
        print(
            f"base on {name}-dev",
            *comparison(run_trials(stack, gold(corpora, f"{name}-dev"), Options(), True)),
            sep="\n",
        )


def choosers(corpora: Path, folder: Path) -> None:
    for name in ("craft", "genia"):
        train = gold(corpora, f"{name}-train")
        write_pack(folder, f"models: {{tagger: t, boundaries: b}}{OPEN_READINGS}")
        (folder / "t").write_bytes(trainers.train_tagger(train, "xpos"))
        (folder / "b").write_bytes(trainers.train_boundaries(train, trainers.stack_for_training([folder])))
        results = run_trials(load_stack([folder]), gold(corpora, f"{name}-dev"), Options(), compare=True)
        print(f"open readings on {name}-dev", *comparison(results), sep="\n")


def tuning(corpora: Path, folder: Path) -> None:
    dev, texts = gold(corpora, "genia-dev"), [each.text for each in gold(corpora, "genia-train")]
    print(f"en on genia-dev: {tag_accuracy('en', dev)}")
    for rounds in (1, 3):
        (folder / "t").write_bytes(tune(exttok.load("en", tag=True), texts, rounds, 0.1))
        print(f"  tuned for {rounds}: {tag_accuracy(write_pack(folder, 'models: {tagger: t}', 'en'), dev)}")


def lexicon(corpora: Path, folder: Path) -> None:
    dev, words = gold(corpora, "genia-dev"), lexicons.import_lexicon([corpora / "specialist-LRAGR.gz"], "penn", True)
    write_pack(folder, "repositories: {specialist: {lexicon: yes, multi-word: single, file: words.lex}}", "en")
    print(f"LRAGR has {len(words):,} entries, {sum(' ' in word for word in words):,} of several words")
    (folder / "words.lex").write_text(lexicons.as_lex(words), encoding="utf-8")
    print(f"en with it on genia-dev: {tag_accuracy(folder, dev)}")
    lexicons.widen(words, list(trainers.tagged_sentences(gold(corpora, "ewt-train"), "xpos")))
    (folder / "words.lex").write_text(lexicons.as_lex(words), encoding="utf-8")
    print(f"  with --corpus ewt-train: {tag_accuracy(folder, dev)}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (tags, crfs, choosers, tuning, lexicon)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(parts)}; by default all")
    arguments = parser.parse_args()
    gc.set_threshold(100_000)
    for part in arguments.parts or parts:
        with tempfile.TemporaryDirectory() as scratch:
            parts[part](arguments.corpora, Path(scratch))
