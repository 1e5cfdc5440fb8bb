"""Deals a gold corpus into runs of sentences."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise

from exttok.errors import InputError
from exttok.training.gold import Gold


def split_into_folds(golds: Sequence[Gold], folds: int) -> Iterator[tuple[list[Gold], Sequence[Gold]]]:
    """The rest and the held-out part of each fold. A fold is a run of sentences, so few texts are on both sides."""
    total = sum(len(gold.sentences) for gold in golds)
    if total < folds:
        raise InputError(f"{golds[0].file}: {folds} folds need as many sentences, and there are {total}")
    parts: list[list[Gold]] = [[] for _ in range(folds)]
    before = 0
    for gold in golds:
        owners = [(before + number) * folds // total for number in range(len(gold.sentences))]
        firsts = [bisect_left(owners, fold) for fold in sorted(set(owners))]
        for first, stop in pairwise([*firsts, len(owners)]):
            parts[owners[first]].append(_sentences(gold, first, stop))
        before += len(owners)
    for part in parts:
        yield [gold for other in parts if other is not part for gold in other], part


def _sentences(gold: Gold, first: int, stop: int) -> Gold:
    if stop - first == len(gold.sentences):
        return gold
    start, end = gold.sentences[first][0], gold.sentences[stop - 1][1]
    tokens = slice(bisect_left(gold.tokens, (start,)), bisect_left(gold.tokens, (end,)))
    return Gold(
        gold.file,
        gold.starts_document and not first,
        gold.text[start:end],
        [(left - start, right - start) for left, right in gold.tokens[tokens]],
        [(left - start, right - start) for left, right in gold.sentences[first:stop]],
        gold.words[tokens],
        gold.lines[first:stop],
    )
