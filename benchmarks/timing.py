"""What the benchmarks share: arguments, corpora, tables, and timing in a fresh process on one core."""

import argparse
import gzip
import json
import multiprocessing
import os
import re
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

Result = TypeVar("Result")
Job = Callable[[str], tuple[Sequence[object], Sequence[object]]]
CORPUS = "craft-mentions-train.jsonl.gz"


def corpora_parser(description: str | None, wanted: str = "the corpora") -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("corpora", type=Path, help=f"the folder that holds {wanted}")
    return parser


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = corpora_parser(description, CORPUS)
    parser.add_argument("--repeats", type=int, default=5, help="runs of each measure; the median counts")
    return parser


def run_main(main: Callable[[], None]) -> None:
    """A corpus that is missing or damaged ends the run with one line."""
    import exttok

    try:
        main()
    except (exttok.ExttokError, OSError) as error:
        raise SystemExit(str(error)) from None


def json_lines(path: Path) -> list[Any]:
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        return list(map(json.loads, lines))


def paragraphs(corpora: Path) -> list[str]:
    articles = json_lines(corpora / CORPUS)
    return [each for article in articles for each in re.split(r"\n\s*\n", article["text"]) if each.strip()]


def exttok_job(*packs: str, tag: bool = False, sections: bool = False) -> Job:
    """Every token's text and offsets, and every sentence's span."""
    import exttok

    tokenizer = exttok.load(*packs, tag=tag)

    def job(text: str) -> tuple[Sequence[object], Sequence[object]]:
        document = tokenizer(text)
        tokens = [(token.text, token.start, token.end) for token in document.tokens]
        spans: list[object] = [(sentence.start, sentence.end) for sentence in document.sentences]
        if sections:
            spans += [(section.kind, section.start, section.end) for section in document.sections]
        return tokens, spans

    return job


def one_pass(job: Job, texts: Iterable[str]) -> tuple[int, float]:
    """Tokens and processor seconds."""
    began = time.process_time()
    tokens = sum(len(job(text)[0]) for text in texts)
    return tokens, time.process_time() - began


def in_fresh_process(function: Callable[..., Result], *arguments: Any) -> Result:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), initializer=_keep_to_one_core) as pool:
        return pool.submit(function, *arguments).result()


def _keep_to_one_core() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def build_name() -> str:
    from exttok.engine import paragraphs as engine

    return "plain Python" if engine.__file__.endswith(".py") else "compiled"


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*["---"] * len(cells))
