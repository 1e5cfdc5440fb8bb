"""Sentences on rough text, and the ties of the lattice, as the tables of docs/accuracy.md and docs/models.md.

The roughening here is plainer than that of training, and shares no code with it. Words and gold sentences stay.
"""

import gc
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

import peers
from accuracy import NOT_MEASURED, installed_peers, retrained, segmenter, treebank
from peers import Segmenter
from timing import corpora_parser, json_lines, print_header, print_row, run_main

import exttok
from exttok.models.choosers import CHOOSERS
from exttok.training.gold import Gold, Tally, tally

Text = list[tuple[str, str]]  # its sentences, each with the gap after it


class Trial(NamedTuple):
    pack: str
    corpus: str
    language: str = "en"
    retrain_on: str | None = None  # the shipped model has seen `corpus`
    compared: bool = False  # with the peers, and with the other choosers


TRIALS = (
    Trial("en-biomed", "craft-dev", compared=True),
    Trial("en-notes", "craft-dev"),
    Trial("en-notes", "primock-dev", compared=True),
    Trial("en", "ewt-dev", compared=True),
    Trial("de", "de-gsd-dev", "de", "de-pud"),
    Trial("fr", "fr-gsd-dev", "fr", "fr-pud"),
    Trial("es", "es-gsd-dev", "es", "es-pud"),
    Trial("es-notes", "es-spaccc-dev", "es"),
)
RIVALS = ("pySBD", "PyRuSH", "syntok", "NLTK", "BlingFire")
TABLES = ("packs", "peers", "choosers", "ties")


@cache
def texts_of(corpora: Path, name: str, language: str) -> list[Text]:
    """From a treebank, or from JSON lines that hold a text and the spans of its sentences."""
    if (path := corpora / f"{name}.jsonl.gz").exists():
        return [_cut(each["text"], each["sentences"]) for each in json_lines(path)]
    return documents(treebank(corpora, name, language))


def documents(golds: Sequence[Gold]) -> list[Text]:
    texts: list[Text] = []
    for gold in golds:
        if gold.starts_document or not texts:
            texts.append([])
        texts[-1] += _cut(gold.text + "\n\n", gold.sentences)
    return texts


def _cut(text: str, spans: Sequence[Sequence[int]]) -> Text:
    following = [start for start, _ in spans[1:]] + [len(text)]
    return [(text[start:end], text[end:stop]) for (start, end), stop in zip(spans, following, strict=True)]


def joined(text: Text) -> tuple[str, list[tuple[int, int]]]:
    spans, length = [], 0
    for sentence, gap in text:
        spans.append((length, length + len(sentence)))
        length += len(sentence) + len(gap)
    return "".join(sentence + gap for sentence, gap in text), spans


def wrapped(text: Text, random: Random) -> Text:
    whole, spans = joined(text)
    line = re.compile(rf"(?=.{{{(width := random.randint(50, 90)) + 1}}})(.{{1,{width}}}|\S+) (?=.)")
    return _cut(line.sub("\\1\n", whole), spans)


def pasted(text: Text, random: Random) -> Text:
    return [(sentence, re.sub("\n+", "\n", gap)) for sentence, gap in wrapped(text, random)]


def recased(change: Callable[[str], str]) -> Callable[[Text, Random], Text]:
    return lambda text, _: [(change(sentence), gap) for sentence, gap in text]


def run_on(text: Text, random: Random) -> Text:
    return [(each, "" if each[-1] + gap == ". " and random.random() < 0.2 else gap) for each, gap in text]


ROUGHENINGS = {
    "clean": lambda text, _: text,
    "wrapped": wrapped,
    "pasted": pasted,
    "capitals": recased(str.upper),
    "lower": recased(str.lower),
    "run-on": run_on,
}


def tallies(segment: Segmenter, texts: Sequence[Text]) -> Iterator[Tally]:
    for roughen in ROUGHENINGS.values():
        total, random = Tally(), Random(0)
        for each in texts:
            text, spans = joined(roughen(each, random))
            total = total.plus(tally(segment(text).sentences, spans))
        yield total


def scores(segment: Segmenter, texts: Sequence[Text]) -> Iterator[str]:
    return (f"{total.f1:.1f}" if total.found else NOT_MEASURED for total in tallies(segment, texts))


def print_sentences(corpora: Path, rows: Iterator[tuple[Trial, str, Segmenter]]) -> None:
    print_header("corpus", "splitter", *ROUGHENINGS)
    for trial, name, segment in rows:
        print_row(trial.corpus, name, *scores(segment, texts_of(corpora, trial.corpus, trial.language)))


def pack_rows(corpora: Path, trials: Sequence[Trial]) -> Iterator[tuple[Trial, str, Segmenter]]:
    for trial in trials:
        golds = treebank(corpora, trial.retrain_on, trial.language) if trial.retrain_on else None
        yield trial, f"`{trial.pack}`", segmenter(retrained(trial.pack, golds) if golds else exttok.load(trial.pack))


def peer_rows(trials: Sequence[Trial]) -> Iterator[tuple[Trial, str, Segmenter]]:
    names = installed_peers(RIVALS)
    return ((trial, peers.label(name), peers.load(name)) for trial in trials if trial.compared for name in names)


def chooser_rows(trials: Sequence[Trial]) -> Iterator[tuple[Trial, str, Segmenter]]:
    for trial in (each for each in trials if each.compared):
        yield from ((trial, f"`{each}`", segmenter(exttok.load(trial.pack, chooser=each))) for each in CHOOSERS)


class Tie(NamedTuple):
    """One edit to a sentence: a pattern for the place, what is written there, and the form that should come of it."""

    name: str
    place: str
    written: str
    form: str


TIES = (
    Tie("`ap-`/`plied`", r"(?<= )([a-z]{4})([a-z]{4,})(?= )", "\\1-\n\\2", "\\1\\2"),
    Tie("`dose-`/`related`", r"(?<= )([a-z]{3,})-([a-z]{3,})(?= )", "\\1-\n\\2", "\\1-\\2"),
    Tie("`prox. fibula`", r"(?<= )([a-z]{3}[^\WA-Z\daeiouy])[a-z]{4,}(?= [a-z])", "\\1.", "\\1."),
    Tie("`items.Count`", r"(?<= )([a-z]{5,}) (?=[a-z]{5,} )([a-z]+)", "\\1.\\2", "\\1.\\2"),
)


def tie_score(tokenizer: exttok.Tokenizer, tie: Tie, sentences: Sequence[str]) -> str:
    """The share of edited sentences that have the wanted token."""
    right, place = [], re.compile(tie.place)
    for sentence in sentences:
        if found := place.search(sentence):
            written, form = (
                re.sub(r"(?<=\.)\w", lambda letter: letter[0].upper(), found.expand(each)) for each in tie[2:]
            )
            tokens = tokenizer(sentence[: found.start()] + written + sentence[found.end() :]).tokens
            right.append(any(token.start == found.start() and token.form == form for token in tokens))
    return f"{100 * sum(right) / len(right):.1f}"


def print_ties(corpora: Path, trials: Sequence[Trial]) -> None:
    print_header("corpus", "chooser", *(tie.name for tie in TIES))
    for trial in (each for each in trials if each.compared and each.pack != "en-notes"):
        sentences = [sentence for text in texts_of(corpora, trial.corpus, trial.language) for sentence, _ in text]
        for chooser in CHOOSERS:
            tokenizer = exttok.load(trial.pack, chooser=chooser)
            print_row(trial.corpus, f"`{chooser}`", *(tie_score(tokenizer, tie, sentences) for tie in TIES))


def main() -> None:
    parser = corpora_parser(__doc__)
    parser.add_argument("--table", action="append", choices=TABLES, help="print only these tables")
    parser.add_argument("--pack", action="append", choices=sorted({each.pack for each in TRIALS}), help="only these")
    options = parser.parse_args()
    gc.set_threshold(100_000)
    trials = [trial for trial in TRIALS if not options.pack or trial.pack in options.pack]
    for table in options.table or TABLES:
        if table == "ties":
            print_ties(options.corpora, trials)
        elif table == "packs":
            print_sentences(options.corpora, pack_rows(options.corpora, trials))
        else:
            print_sentences(options.corpora, peer_rows(trials) if table == "peers" else chooser_rows(trials))


if __name__ == "__main__":
    run_main(main)
