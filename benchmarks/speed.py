"""exttok against its peers, side by side. A ratio is the median of paired runs, each in a fresh process on one core."""

import gzip
import json
import time
from collections.abc import Callable, Sequence
from functools import partial
from importlib.metadata import version
from pathlib import Path
from statistics import median

import peers
from timing import (
    Job,
    argument_parser,
    build_name,
    exttok_job,
    in_fresh_process,
    one_pass,
    paragraphs,
    print_header,
    print_row,
)

PACKS = ("en-biomed", "en", "en-notes")
Passes = tuple[int, float, float]  # tokens, and the seconds of the first pass, with empty caches, and of the second
Spans = tuple[Sequence[object], Sequence[object]]


def notes(corpora: Path) -> list[str]:
    with gzip.open(corpora / "primock-dev.jsonl.gz", "rt", encoding="utf-8") as lines:
        typed = [json.loads(line)["text"] for line in lines]
    return typed + [file.read_text("utf-8") for file in sorted((corpora / "clinical-notes").glob("*.txt"))]


def spacy_job() -> Job:
    """It reads each token's attributes, as exttok's job does."""
    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")
    return lambda text: _spans_of(nlp(text))


def medspacy_job() -> Job:
    import medspacy
    from loguru import logger

    logger.remove()  # PyRuSH logs every token
    nlp = medspacy.load(medspacy_enable=["medspacy_tokenizer", "medspacy_pyrush", "medspacy_sectionizer"])

    def job(text: str) -> Spans:
        doc = nlp(text)
        tokens, sentences = _spans_of(doc)
        return tokens, [*sentences, *[(each.category, each.title_start, each.body_end) for each in doc._.sections]]

    return job


def _spans_of(doc) -> Spans:
    tokens = [(token.text, token.idx, token.idx + len(token)) for token in doc]
    return tokens, [(sentence.start_char, sentence.end_char) for sentence in doc.sents]


def blingfire_job() -> Job:
    segment = peers.load("BlingFire")

    def job(text: str) -> Spans:
        tokens, sentences = segment(text)
        return [(text[start:end], start, end) for start, end in tokens], sentences

    return job


def two_passes(make_job: Callable[[], Job], read_texts: Callable[[], list[str]]) -> Passes:
    texts, job = read_texts(), make_job()
    (tokens, first), (_, second) = one_pass(job, texts), one_pass(job, texts)
    return tokens, first, second


def two_tables(read_texts: Callable[[], list[str]]) -> Passes:
    import exttok

    texts, tokenizer = read_texts(), exttok.load("en-biomed")
    tokenizer.table([])  # imports pyarrow
    times = [time.process_time()]
    for _ in range(2):
        rows = tokenizer.table(texts).num_rows
        times.append(time.process_time())
    return rows, times[1] - times[0], times[2] - times[1]


def compare(peer: str, theirs: Callable[[], Passes], ours: dict[str, Callable[[], Passes]], repeats: int) -> None:
    """In turns, so that a slow spell of the machine falls on both. A ratio is of the times for the same text."""
    rounds = [[in_fresh_process(run) for run in (theirs, *ours.values())] for _ in range(repeats)]
    for column, name in enumerate([peer, *ours]):
        cells = []
        for which in (1, 2):
            speed = median(runs[column][0] / runs[column][which] for runs in rounds)
            ratio = median(runs[0][which] / runs[column][which] for runs in rounds)
            cells += [f"{speed / 1000:,.0f}k", f"{ratio:.1f}" if column else ""]
        print_row(name, *cells)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--peer", action="append", choices=("spaCy", "BlingFire", "medspaCy"), help="only these")
    options = parser.parse_args()
    articles, typed_notes = partial(paragraphs, options.corpora), partial(notes, options.corpora)

    def passes(make_job: Callable[[], Job], texts: Callable[[], list[str]] = articles) -> Callable[[], Passes]:
        return partial(two_passes, make_job, texts)

    packs = {f"`{pack}`": passes(partial(exttok_job, pack)) for pack in PACKS}
    packs["`en-biomed` with tags"] = passes(partial(exttok_job, "en-biomed", tag=True))
    sections = passes(partial(exttok_job, "en-notes", sections=True), typed_notes)
    contests = {
        "spaCy": (passes(spacy_job), packs),
        "BlingFire": (passes(blingfire_job), {"`tokenizer.table`": partial(two_tables, articles)}),
        "medspaCy": (passes(medspacy_job, typed_notes), {"`en-notes` with sections": sections}),
    }
    print(f"exttok is {build_name()}.")
    print_header("tokenizer", "first pass, tokens/s", "× peer", "second pass, tokens/s", "× peer")
    for peer in options.peer or contests:
        compare(f"{peer} {version(peer)}", *contests[peer], options.repeats)


if __name__ == "__main__":
    main()
