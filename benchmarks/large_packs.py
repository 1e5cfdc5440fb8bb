"""What a repository of 500,000 phrases, and 1,000 extra rules, cost."""

import csv
import json
import os
import random
import re
import tempfile
import time
from collections import Counter
from pathlib import Path
from statistics import median

from timing import (
    argument_parser,
    build_name,
    exttok_job,
    in_fresh_process,
    one_pass,
    paragraphs,
    print_header,
    print_row,
)

BASE = "en-biomed"
ENTRIES = 500_000
RULES = 1_000
RULE_SHAPES = [
    'if "{0}" "{1}" then merge as Term',
    'if "{0}"i Number Unit then merge as Term',
    'if Capitalized+ "{0}" "{1}" then merge as Term',
    'if /{0}[0-9]+/ followed by "{1}" then type as Term',
    'if "{0}" glued "." followed by Number then no break after',
]


def write_repository_pack(folder: Path, words: list[str]) -> Path:
    """Phrases of two to four of the corpus's own words, so that nearly every word in it starts one."""
    choose, phrases = random.Random(1), set[str]()
    while len(phrases) < ENTRIES:
        phrases.add(" ".join(choose.choices(words, k=choose.randint(2, 4))))
    with (folder / "terms.csv").open("w", newline="") as file:
        csv.writer(file).writerows([("entry", "type"), *((phrase, "Term") for phrase in sorted(phrases))])
    return _write_pack(folder / "repository.yaml", repositories={"many-terms": {"file": "terms.csv"}})


def write_rules_pack(folder: Path, words: list[str]) -> Path:
    """Nine in ten are token and sentence rules, of five shapes; the others are transducers."""
    choose, rules, transducers = random.Random(1), [], []
    for number in range(RULES):
        pair = choose.sample(words, 2)
        if number % 10:
            rules.append({"id": f"extra-{number}", "rule": choose.choice(RULE_SHAPES).format(*pair)})
        else:
            transducers.append({"id": f"extra-{number}", "match": f"{pair[0]}-{{digit}}+"})
    return _write_pack(folder / "rules.yaml", rules=rules, transducers=transducers)


def _write_pack(path: Path, **sections: object) -> Path:
    path.write_text(json.dumps({"format": 1, "extends": [BASE], **sections}, indent=1))
    return path


def load_and_tokenize(pack: str, corpora: Path) -> tuple[float, float]:
    texts = paragraphs(corpora)
    began = time.process_time()
    job = exttok_job(pack)
    return time.process_time() - began, one_pass(job, texts)[1]


def read_with_csv(path: Path) -> float:
    began = time.process_time()
    with path.open(newline="") as file:
        list(csv.reader(file))
    return time.process_time() - began


def main() -> None:
    options = argument_parser(__doc__).parse_args()
    words = sorted(Counter(re.findall(r"\b[a-z]{2,}\b", " ".join(paragraphs(options.corpora)))))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["EXTTOK_CACHE"] = name
        packs = {
            BASE: BASE,
            f"with {ENTRIES:,} phrases": str(write_repository_pack(folder, words)),
            f"with {RULES:,} rules": str(write_rules_pack(folder, words)),
        }
        uncached = {label: in_fresh_process(load_and_tokenize, pack, options.corpora) for label, pack in packs.items()}
        runs: dict[str, list[tuple[float, float]]] = {label: [] for label in packs}
        for _ in range(options.repeats):
            for label, pack in packs.items():
                runs[label].append(in_fresh_process(load_and_tokenize, pack, options.corpora))
        reading = median(in_fresh_process(read_with_csv, folder / "terms.csv") for _ in range(options.repeats))
    print(f"exttok is {build_name()}. Reading the phrases with csv takes {reading:.2f} s.")
    print_header("pack", "first load", "cached load", "first pass", f"× {BASE}")
    plain = median(seconds for _, seconds in runs[BASE])
    for label in packs:
        load, seconds = map(median, zip(*runs[label], strict=True))
        print_row(label, f"{uncached[label][0]:.1f} s", f"{load:.2f} s", f"{seconds:.2f} s", f"{seconds / plain:.2f}")


if __name__ == "__main__":
    main()
