"""The authoring commands: the time of diff, the F1 of suggested acronyms, and the gain from suggested fixes."""

import gzip
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import CORPUS, argument_parser, build_name, print_header, print_row

import exttok
from exttok.authoring.suggest.definitions import find_definitions
from exttok.training.gold import read_gold, score_all, tally

EDIT = """format: 1
extends: [en-biomed]
repositories:
  mine: {type: Term, entries: [wild-type, in situ]}
rules:
  - {id: dose, rule: if Number Unit then merge as MultiToken}
"""


def processor_seconds(*arguments: object) -> float:
    command = [sys.executable, "-m", "exttok", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime


def time_diff(corpora: Path, folder: Path, repeats: int) -> None:
    def quickest(*arguments: object) -> float:
        runs = (processor_seconds(*arguments, corpora / CORPUS, "--text-field", "text") for _ in range(repeats + 1))
        return min(runs)  # the first run may have to compile a pack

    edited = folder / "edited.yaml"
    edited.write_text(EDIT, encoding="utf-8")
    once = quickest("tokenize", "-p", "en-biomed")
    print_header("command", "processor seconds", "ratio")
    print_row("`tokenize -p en-biomed`", f"{once:.2f}", "1")
    for label, other in (("en-biomed", "en-biomed"), ("EDITED", edited), ("en", "en")):
        seconds = quickest("diff", "en-biomed", other)
        print_row(f"`diff en-biomed {label}`", f"{seconds:.2f}", f"{seconds / once:.2f}")


def score_acronyms(corpora: Path) -> None:
    with gzip.open(corpora / "medline-dev.jsonl.gz", "rt", encoding="utf-8") as lines:
        records = list(map(json.loads, lines))
    print_header("records", "precision", "recall", "F1")
    for name, part in (("all", records), ("every second, not used in tuning", records[1::2])):
        texts = {record["id"]: f"{record['title']}\n\n{record['text']}" for record in part}
        found = tally(
            ((key, each.short, each.long) for key, text in texts.items() for each in find_definitions(text)),
            ((record["id"], short.strip(), long.strip()) for record in part for short, long in record["abbreviations"]),
        )
        print_row(name, *(f"{each:.1f}" for each in (found.precision, found.recall, found.f1)))


def score_fixes(corpora: Path, folder: Path) -> None:
    learned = folder / "learned.yaml"
    seconds = processor_seconds("suggest", "-p", "en", corpora / "craft-train.conllu.gz", "-o", learned)
    golds = read_gold([corpora / "craft-dev.conllu.gz"])
    print_header("on craft-dev", "token F1", "sentence F1")
    for name, packs in (("`en`", ["en"]), (f"with the fixes from craft-train ({seconds:.0f} s)", ["en", learned])):
        score = score_all(exttok.load(*packs), golds)
        print_row(name, f"{score.tokens.f1:.2f}", f"{score.sentences.f1:.2f}")


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--only", choices=["diff", "acronyms", "fixes"])
    options = parser.parse_args()
    print(f"exttok is {build_name()}.")
    with tempfile.TemporaryDirectory() as folder:
        if options.only in (None, "diff"):
            time_diff(options.corpora, Path(folder), options.repeats)
        if options.only in (None, "acronyms"):
            score_acronyms(options.corpora)
        if options.only in (None, "fixes"):
            score_fixes(options.corpora, Path(folder))


if __name__ == "__main__":
    main()
