"""Exact-span F1 of the shipped packs and their peers, as the tables of docs/accuracy.md.

No model is scored on text that it was trained on: where a shipped model has seen the corpus, it is trained anew.
"""

import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import peers
from peers import Segmenter, Spans
from timing import corpora_parser, json_lines, print_header, print_row, run_main

import exttok
from exttok.models.choosers import Models, read_models
from exttok.models.files import ModelFile
from exttok.tokenizer import Options, Tokenizer
from exttok.training import trainers
from exttok.training.gold import Gold, Score, read_gold, tally
from exttok.training.sentences import Recipe


class Trial(NamedTuple):
    pack: str
    corpus: str
    language: str = "en"
    retrain_on: str | None = None  # the shipped models have seen `corpus`
    tokens: bool = True  # False where the corpus follows another convention than the pack
    sentences: bool = True


TRIALS = (
    Trial("en-craft", "craft-dev"),
    Trial("en-genia", "genia-dev"),
    Trial("en-biomed", "craft-dev", tokens=False),
    Trial("en-biomed", "genia-dev", tokens=False),
    Trial("en-biomed", "julie-dev", sentences=False),  # each of its sentences is a paragraph
    Trial("en", "ewt-dev"),
    Trial("en-ewt", "ewt-dev"),
    Trial("de-gsd", "de-gsd-dev", "de", "de-pud"),
    Trial("fr-gsd", "fr-gsd-dev", "fr", "fr-pud"),
    Trial("es-gsd", "es-gsd-dev", "es", "es-pud"),
)
CROSS_VALIDATED = (Trial("en-craft", "craft-train"), Trial("en-genia", "genia-train"))
MENTIONS = "craft-mentions-dev.jsonl.gz"
RIVALS = [name for name in peers.PEERS if name != "PyRuSH"]  # it is made for notes
TABLES = ("packs", "peers", "mentions", "folds")
NOT_MEASURED = "–"


@cache
def treebank(corpora: Path, name: str, language: str) -> list[Gold]:
    """English contractions count as their words (do|n't); elsewhere "zum" or "du" is one token."""
    return read_gold([corpora / f"{name}.conllu.gz"], "split" if language == "en" else "whole")


def segmenter(tokenizer: Tokenizer) -> Segmenter:
    def segment(text: str) -> Spans:
        document = tokenizer(text)
        return Spans(*([(each.start, each.end) for each in layer] for layer in (document.tokens, document.sentences)))

    return segment


def retrained(pack: str, golds: Sequence[Gold]) -> Tokenizer:
    """The pack, with models like its own that have seen only `golds`."""
    stack = trainers.stack_for_training([pack])
    shipped, files = read_models(stack), {}
    if "tagger" in shipped:
        data = trainers.train_tagger(golds, shipped["tagger"].facts["column"])
        files["tagger"] = ModelFile(data, "tagger", "the new tagger")
    if like := shipped.get("boundaries"):
        parts = [part for part in trainers.PARTS if part in like]
        transducer, recipe = like.facts["transducer"], Recipe.of(like.facts)
        data = trainers.train_boundaries(golds, stack, parts, transducer, "", files.get("tagger"), recipe)
        files["boundaries"] = ModelFile(data, "boundaries", "the new boundary model")
    return Tokenizer(stack, Options(), Models(stack, None, False, files))


def measure(segment: Segmenter, golds: Sequence[Gold]) -> Score:
    total = Score()
    for gold in golds:
        found = segment(gold.text)
        total = total.plus(Score(tally(found.tokens, gold.tokens), tally(found.sentences, gold.sentences)))
    return total


def cells(score: Score, trial: Trial) -> list[str]:
    layers = ((score.tokens, trial.tokens), (score.sentences, trial.sentences))
    return [f"{layer.f1:.2f}" if wanted and layer.found else NOT_MEASURED for layer, wanted in layers]


def print_pack_row(trial: Trial, score: Score, golds: Sequence[Gold]) -> None:
    alone = measure(segmenter(exttok.load(trial.pack, chooser="none")), golds)
    print_row(f"`{trial.pack}`", trial.corpus, *cells(score, trial), *cells(alone, trial))


def print_packs(corpora: Path, trials: Sequence[Trial]) -> None:
    print_header("pack", "corpus", "tokens", "sentences", "tokens, rules alone", "sentences, rules alone")
    for trial in trials:
        golds = treebank(corpora, trial.corpus, trial.language)
        if trial.retrain_on:
            tokenizer = retrained(trial.pack, treebank(corpora, trial.retrain_on, trial.language))
        else:
            tokenizer = exttok.load(trial.pack)
        print_pack_row(trial, measure(segmenter(tokenizer), golds), golds)


def folds_by_document(golds: Sequence[Gold], folds: int) -> Iterator[tuple[list[Gold], list[Gold]]]:
    """The rest and the held-out part of each fold. Documents are dealt out in turn, and none is on both sides."""
    owners, documents = [], 0
    for gold in golds:
        documents += gold.starts_document
        owners.append(documents % folds)
    for fold in sorted(set(owners)):
        pairs = list(zip(golds, owners, strict=True))
        yield [gold for gold, owner in pairs if owner != fold], [gold for gold, owner in pairs if owner == fold]


def print_folds(corpora: Path, trials: Sequence[Trial], folds: int) -> None:
    print_header("pack", "corpus", "tokens", "sentences", "tokens, rules alone", "sentences, rules alone")
    for trial in trials:
        golds, total = treebank(corpora, trial.corpus, trial.language), Score()
        for rest, held_out in folds_by_document(golds, folds):
            total = total.plus(measure(segmenter(retrained(trial.pack, rest)), held_out))
        print_pack_row(trial, total, golds)


def installed_peers(wanted: Iterable[str]) -> list[str]:
    names = []
    for name in wanted:
        try:
            peers.load(name)
            names.append(name)
        except peers.Unavailable as error:
            print(f"left out: {error}", file=sys.stderr)
    return names


def print_peers(corpora: Path, trials: Sequence[Trial], names: Sequence[str]) -> None:
    print_header("corpus", *map(peers.label, names))
    for trial in {trial.corpus: trial._replace(tokens=True) for trial in trials}.values():
        golds = treebank(corpora, trial.corpus, trial.language)
        row = [
            " / ".join(cells(measure(peers.load(name, trial.language), golds), trial))
            if trial.language in peers.PEERS[name].languages
            else NOT_MEASURED
            for name in names
        ]
        print_row(trial.corpus, *row)


def mention_scores(segment: Segmenter, articles: Sequence[dict]) -> tuple[float, float] | None:
    """Percentages: of all mentions, those that start and end with a token; of names, those that are one token.

    A name is a mention that has no space and is not plain letters. None if the segmenter makes no tokens.
    """
    reachable, whole = [], []
    for article in articles:
        text = article["text"]
        if not (tokens := set(segment(text).tokens)):
            return None
        starts, ends = map(set, zip(*tokens, strict=True))
        for start, end in article["mentions"]:
            reachable.append(start in starts and end in ends)
            if " " not in text[start:end] and not text[start:end].isalpha():
                whole.append((start, end) in tokens)
    return 100 * sum(reachable) / len(reachable), 100 * sum(whole) / len(whole)


def print_mentions(corpora: Path, names: Sequence[str]) -> None:
    articles = json_lines(corpora / MENTIONS)
    print_header("tokenizer", "reachable", "whole")
    segmenters = {"`en-biomed`": segmenter(exttok.load("en-biomed"))} | {name: peers.load(name) for name in names}
    for name, segment in segmenters.items():
        if scores := mention_scores(segment, articles):
            print_row(name, *(f"{each:.2f}" for each in scores))


def main() -> None:
    parser = corpora_parser(__doc__)
    parser.add_argument("--table", action="append", choices=TABLES, help="print only these tables")
    parser.add_argument("--pack", action="append", choices=sorted({each.pack for each in TRIALS}), help="only these")
    parser.add_argument("--folds", type=int, choices=range(2, 11), default=5, metavar="2..10", help="by default 5")
    options = parser.parse_args()
    tables = options.table or TABLES
    trials, validated = (
        [trial for trial in each if not options.pack or trial.pack in options.pack]
        for each in (TRIALS, CROSS_VALIDATED)
    )
    names = installed_peers(RIVALS) if {"peers", "mentions"}.intersection(tables) else []
    if "packs" in tables:
        print_packs(options.corpora, trials)
    if "peers" in tables:
        print_peers(options.corpora, trials, names)
    if "mentions" in tables:
        print_mentions(options.corpora, names)
    if "folds" in tables:
        print_folds(options.corpora, validated, options.folds)


if __name__ == "__main__":
    run_main(main)
