"""The authoring commands: the times of an edit, of learn and of diff, and how good the suggestions are."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from timing import CORPUS, argument_parser, build_name, in_fresh_process, json_lines, print_header, print_row

import exttok
from exttok.authoring.suggest.definitions import find_definitions
from exttok.testing.running import run_tests
from exttok.training.gold import read_gold, score_all, tally

EDIT = """format: 1
extends: [en-biomed]
repositories:
  mine: {type: Term, entries: [wild-type, in situ]}
rules:
  - {id: dose, rule: if Number Unit then merge as MultiToken}
"""
LAB = """format: 1
extends: [{parent}]
rules:
  - id: place
    rule: if "{word}" Number then merge
    examples:
      - in {word} 7 now => in | {word} 7 | now
"""
CORRECTIONS = {
    "join": ("lot QX~41 failed => lot | QX~41 | failed", "see B~7 => see | B~7"),
    "merge": ("in bay 3 now => in | bay 3 | now", "to bay 12 => to | bay 12"),
    "replace": ("no sob today => no | sob -> breathlessness | today",),
    "break": ("rest >> fluids => rest | >> || fluids", "walk >> eat => walk | >> || eat"),
}


def processor_seconds(*arguments: object) -> float:
    command = [sys.executable, "-m", "exttok", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime


def edit(pack: Path, parent: str, word: str) -> None:
    pack.write_text(LAB.format(parent=parent, word=word), encoding="utf-8")


def watched_edit(pack: Path, parent: str) -> tuple[float, float]:
    """The seconds of a full compile; then, as `test --watch` does it, those from an edit to its test results."""
    edit(pack, parent, "bay")
    began = time.process_time()
    tokenizer = exttok.load(pack)
    compiling = time.process_time() - began
    run_tests(tokenizer)
    edit(pack, parent, "cot")
    began = time.process_time()
    if run_tests(exttok.load(pack)).failures:
        raise SystemExit(f"the tests of {pack} failed")
    return compiling, time.process_time() - began


def time_edits(folder: Path, repeats: int) -> None:
    print_header("a pack on", "full compile", "edit, with `--watch`", "ratio", "edit, new command", "ratio")
    pack = folder / "lab.yaml"
    for parent in ("en", "en-biomed", "en-notes"):
        runs = []
        for _ in range(repeats):
            os.environ["EXTTOK_CACHE"] = tempfile.mkdtemp(dir=folder)
            full, watched = in_fresh_process(watched_edit, pack, parent)
            edit(pack, parent, "den")
            command = processor_seconds("test", pack)
            runs.append((full, watched, watched / full, command, command / full))
        print_row(f"`{parent}`", *(f"{median(column):.2f}" for column in zip(*runs, strict=True)))


def time_learn(repeats: int) -> None:
    print_header("`learn`", *CORRECTIONS)
    for pack in ("en", "en-notes"):
        exttok.load(pack)  # so that it is compiled
        runs = (
            [processor_seconds("learn", "-p", pack, *each) for _ in range(repeats)] for each in CORRECTIONS.values()
        )
        print_row(f"`{pack}`", *(f"{median(seconds):.1f}" for seconds in runs))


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
    records = json_lines(corpora / "medline-dev.jsonl.gz")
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
    parser.add_argument("--only", choices=["edit", "learn", "diff", "acronyms", "fixes"])
    options = parser.parse_args()
    print(f"exttok is {build_name()}.")
    with tempfile.TemporaryDirectory() as folder:
        if options.only in (None, "edit"):
            time_edits(Path(folder), options.repeats)
        if options.only in (None, "learn"):
            time_learn(options.repeats)
        if options.only in (None, "diff"):
            time_diff(options.corpora, Path(folder), options.repeats)
        if options.only in (None, "acronyms"):
            score_acronyms(options.corpora)
        if options.only in (None, "fixes"):
            score_fixes(options.corpora, Path(folder))


if __name__ == "__main__":
    main()
