"""Scores the stemmers on the plural nouns of the SPECIALIST lexicon, and arrowsmith on the original's output.

python benchmarks/normalization.py LRAGR.gz [arrowsmith.tsv.gz]
"""

import gzip
import re
import sys
from collections import defaultdict

import exttok
from exttok.normalization.switches import normalize_text


def plural_nouns(path: str, parity: int) -> dict[str, set[str]]:
    """Each lowercase plural with its singulars, from the entries with even or with odd numbers."""
    singulars = defaultdict(set)
    with gzip.open(path, "rt", encoding="utf-8", errors="replace") as file:
        for entry, plural, category, _, singular, *_ in (line.split("|") for line in file):
            if category == "noun" and int(entry[1:]) % 2 == parity and re.fullmatch("[a-z]+", plural + singular):
                singulars[plural].add(singular)
    return singulars


def main(lexicon: str, original: str | None = None) -> None:
    nouns = plural_nouns(lexicon, parity=1)  # biomed's lists were written with only the even entries in view
    print(f"{len(nouns):,} plurals: share with their singular's stem")
    for name, stemmer in [("arrowsmith", "biomedical"), ("biomed", "biomedical"), ("biomed", "porter")]:
        normalizer = exttok.load_normalizer(name)
        words = sorted({*nouns, *(word for each in nouns.values() for word in each)})
        stems = dict(zip(words, normalize_text("\n".join(words), normalizer, stemmer=stemmer), strict=True))
        linked = sum(any(stems[plural] == stems[each] for each in singulars) for plural, singulars in nouns.items())
        print(f"  {name if stemmer == 'biomedical' else stemmer:<10}  {linked / len(nouns):.1%}")
    if original:
        normalizer = exttok.load_normalizer("arrowsmith")
        with gzip.open(original, "rt", encoding="utf-8") as file:
            rows = [line.rstrip("\n").split("\t") for line in file]
        same = sum(
            (normalizer.tokenize(text), normalizer(text)) == (words.split(), stems.split())
            for text, words, stems in rows
        )
        print(f"arrowsmith equals the original on {same:,} of {len(rows):,} lines")


if __name__ == "__main__":
    main(*sys.argv[1:])
