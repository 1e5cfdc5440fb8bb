"""Tokens a second for exttok and its peers, each in a fresh process on one core."""

from collections.abc import Sequence
from pathlib import Path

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

PACKS = ("en-biomed", "en")
PEERS = ("NLTK", "SoMaJo", "BlingFire")
SLOW_PEERS = ("NLTK", "SoMaJo")  # run once
SPACY = "spaCy, token by token"


def spacy_job() -> Job:
    """The baseline: it reads each token's attributes, as exttok's job does. The peer reads them as one array."""
    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")

    def job(text: str) -> tuple[Sequence[object], Sequence[object]]:
        doc = nlp(text)
        tokens = [(token.text, token.idx, token.idx + len(token)) for token in doc]
        return tokens, [(sentence.start_char, sentence.end_char) for sentence in doc.sents]

    return job


def peer_job(name: str) -> Job:
    segment = peers.load(name, "en")

    def job(text: str) -> tuple[Sequence[object], Sequence[object]]:
        tokens, sentences = segment(text)
        return [(text[start:end], start, end) for start, end in tokens], sentences

    return job


def two_passes(name: str, tag: bool, corpora: Path) -> tuple[int, float, float]:
    """Tokens, and the seconds of the first pass, which starts with empty caches, and of the second."""
    texts = paragraphs(corpora)
    job = exttok_job(name, tag=tag) if name in PACKS else spacy_job() if name == SPACY else peer_job(name)
    (tokens, first), (_, second) = one_pass(job, texts), one_pass(job, texts)
    return tokens, first, second


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--peer", action="append", choices=PEERS, help="besides spaCy, measure only these")
    options = parser.parse_args()
    systems = [(name, False) for name in (SPACY, "spaCy", *(options.peer or PEERS), *PACKS)]
    runs: dict[tuple[str, bool], list[tuple[int, float, float]]] = {}
    for repeat in range(options.repeats):
        for system in systems + [(pack, True) for pack in PACKS]:
            if not repeat or system[0] not in SLOW_PEERS:
                runs.setdefault(system, []).append(in_fresh_process(two_passes, *system, options.corpora))
    best = {system: tuple(map(min, zip(*results, strict=True))) for system, results in runs.items()}
    spacy_tokens, *spacy_seconds = best[systems[0]]
    print(f"exttok is {build_name()}.")
    print_header("tokenizer", "first pass, tokens/s", "× spaCy", "second pass, tokens/s", "× spaCy", "time with tags")
    for name, _ in systems:
        tokens, *passes = best[name, False]
        cells = []
        for seconds, baseline in zip(passes, spacy_seconds, strict=True):
            cells += [f"{tokens / seconds / 1000:,.0f}k", f"{tokens / seconds / (spacy_tokens / baseline):.2f}"]
        if name in PACKS:
            print_row(f"`{name}`", *cells, f"{best[name, True][1] / passes[0]:.1f} ×")
        else:
            print_row(name if name == SPACY else peers.label(name), *cells, "")


if __name__ == "__main__":
    main()
