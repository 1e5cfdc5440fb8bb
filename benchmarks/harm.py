"""Lists what each everyday pack does to words on corpora that it was not written for.

A score hides a rule that serves one treebank and harms other text. This prints every run of letters that a pack cuts,
and every form that it changes, with the rule that did it. The list is for reading: "do|n't" is meant, "It|s" is not.
"""

import gzip
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import regex
from timing import corpora_parser, json_lines, print_header, print_row, run_main

import exttok
from exttok.training.gold import read_gold

ENGLISH = (
    "craft-mentions-dev.jsonl.gz",
    "medline-dev.jsonl.gz",
    "primock-dev.jsonl.gz",
    "disease-names.txt.gz",
    "ewt-dev.conllu.gz",
)
GERMAN = ("de-letters-dev.jsonl.gz", "de-pud.conllu.gz")
FRENCH = ("fr-pud.conllu.gz",)
SPANISH = ("es-spaccc-dev.jsonl.gz", "es-pud.conllu.gz")
CORPORA = {"en": ENGLISH, "en-biomed": ENGLISH, "en-notes": ENGLISH, "de": GERMAN, "fr": FRENCH, "es": SPANISH}
_LAST_LETTERS, _FIRST_LETTERS = regex.compile(r"(?r)\p{L}+$"), regex.compile(r"\p{L}+")


class Change(NamedTuple):
    kind: str
    shown: str
    rule: str


def texts_of(path: Path) -> list[str]:
    if path.name.endswith(".conllu.gz"):
        return [gold.text for gold in read_gold([path])]
    if path.name.endswith(".jsonl.gz"):
        return [each["text"] for each in json_lines(path)]
    return gzip.decompress(path.read_bytes()).decode().rstrip("\n").split("\n")


def changes_in(document: exttok.Document) -> Iterator[Change]:
    tokens = list(document.tokens)
    rules = [token.rule for token in tokens]
    for (left, right), rule in zip(pairwise(tokens), rules, strict=False):
        if left.end == right.start and (last := _LAST_LETTERS.search(left.text)):
            first = _FIRST_LETTERS.match(right.text)
            if first:
                yield Change("cut", f"{last[0]} + {first[0]}", rule)
    for token, rule in zip(tokens, rules, strict=True):
        if token.form.split() != token.text.split():
            yield Change("form", f"{' '.join(token.text.split())} → {token.form}", rule)


def print_changes(pack: str, paths: list[Path]) -> None:
    tokenizer = exttok.load(pack)
    counts = Counter(change for path in paths for text in texts_of(path) for change in changes_in(tokenizer(text)))
    by_rule: dict[tuple[str, str], list[str]] = {}
    for (kind, shown, rule), count in counts.most_common():
        by_rule.setdefault((kind, rule), []).append(f"{shown} ({count})")
    for (kind, rule), found in sorted(by_rule.items()):
        print_row(f"`{pack}`", kind, f"`{rule}`", ", ".join(found))
    if not counts:
        print_row(f"`{pack}`", "nothing", "", "")


def main() -> None:
    parser = corpora_parser(__doc__)
    parser.add_argument("--pack", action="append", choices=CORPORA, help="only these")
    options = parser.parse_args()
    print_header("pack", "change", "rule", "cases")
    for pack in options.pack or CORPORA:
        print_changes(pack, [options.corpora / name for name in CORPORA[pack]])


if __name__ == "__main__":
    run_main(main)
