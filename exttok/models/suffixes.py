"""Guesses the tags of an unseen word from rare words that have its shape and its ending."""

from collections import Counter
from collections.abc import Mapping
from itertools import groupby

TagCounts = Mapping[int, int]

_RARE = 5
_LONGEST_SUFFIX = 5
_FEWEST_WORDS = 2
_LONGEST_SHAPE = 5
_PARENT_WEIGHT = 8.0  # how many words' worth the shorter ending counts for


def shape_of(word: str) -> str:
    """ "IL-2" is "A-0", "Cells" is "Aa" and "0.123" is "0.0"."""
    kinds = ("A" if each.isupper() else "a" if each.isalpha() else "0" if each.isdigit() else each for each in word)
    shape = "".join(kind for kind, _ in groupby(kinds))
    return shape if len(shape) <= _LONGEST_SHAPE else f"{shape[:2]}~{shape[-2:]}"


def _keys(word: str) -> list[str]:
    """From the most general description of a word to the most exact."""
    shape = shape_of(word)
    lengths = range(1, min(len(word), _LONGEST_SUFFIX) + 1) if word[-1:].isalpha() else ()
    return ["", shape[:1], f"{shape} ", *(f"{shape} {word[-length:]}" for length in lengths)]


def count_endings(words: Mapping[str, TagCounts]) -> dict[str, TagCounts]:
    endings: dict[str, Counter[int]] = {}
    for word, tags in words.items():
        if sum(tags.values()) <= _RARE:
            for key in _keys(word):
                endings.setdefault(key, Counter()).update(tags.keys())
    return {key: tags for key, tags in endings.items() if tags.total() >= _FEWEST_WORDS}


def guess(word: str, endings: Mapping[str, TagCounts], prior: Mapping[int, float]) -> tuple[dict[int, float], int]:
    """The chance of each tag, and the number of rare words that look most like this one."""
    chances, alike = dict(prior), 1
    for depth, key in enumerate(_keys(word)):
        counts = endings.get(key)
        if counts is None:
            return chances, alike if depth > 2 else 1
        alike = sum(counts.values())
        chances = {
            tag: (counts.get(tag, 0) + _PARENT_WEIGHT * chance) / (alike + _PARENT_WEIGHT)
            for tag, chance in chances.items()
        }
    return chances, alike
