"""Guesses the tags of an unseen word from rare words that have its shape and its ending.

The reverse trie is a table: a node's key is a shape, a space and an ending, and its parent's key is that of a more
general description. A word is judged by the deepest node on its way.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from math import log

from exttok.models.memo import Memo
from exttok.models.shapes import shape_of

TagCounts = Mapping[int, float]
Chances = dict[int, float]

_RARE = 10
_LONGEST_SUFFIX = 10
_PARENT_WEIGHT = 4.0  # how many words' worth the more general description counts for
_FRUITFUL = 0.3  # the least gain in log likelihood that keeps a leaf
_NEGLIGIBLE = 1e-4
_UNPRUNED_SUFFIX = 2
_SHAPE_DEPTH = 4  # the nodes from the root to that of a whole shape


def _keys(word: str) -> Iterator[str]:
    """From the most general description of a word to the most exact."""
    shape = shape_of(word)
    yield f"{shape[:1]}~"
    yield f"{shape[:1]}~{shape[-1:]}~"
    yield f"{shape} "
    if word[-1:].isalpha():
        for length in range(1, min(len(word), _LONGEST_SUFFIX) + 1):
            yield f"{shape} {word[-length:]}"


def _refined(parent: Chances, counts: TagCounts) -> Chances:
    total = sum(counts.values()) + _PARENT_WEIGHT
    share = _PARENT_WEIGHT / total
    chances = {tag: chance * share for tag, chance in parent.items() if chance * share > _NEGLIGIBLE}
    for tag, count in counts.items():
        chances[tag] = chances.get(tag, 0.0) + count / total
    return chances


def build_trie(words: Mapping[str, TagCounts]) -> dict[str, TagCounts]:
    """Count the rare words at each node, and prune the endings that tell no more than a shorter one."""
    fewest = min(sum(tags.values()) for tags in words.values())
    nodes: dict[str, Counter[int]] = {"": Counter()}
    parents: dict[str, str] = {}
    for word, tags in words.items():
        if sum(tags.values()) <= max(_RARE, fewest):
            parent = ""
            nodes[""].update(tags.keys())
            for key in _keys(word):
                nodes.setdefault(key, Counter()).update(tags.keys())
                parents[key], parent = parent, key
    chances = {"": _refined({}, nodes[""])}
    kept = {""}
    for key, parent in parents.items():  # a parent comes before its children
        chances[key] = own = _refined(chances[parent], nodes[key])
        gain = sum(count * log(own[tag] / chances[parent][tag]) for tag, count in nodes[key].items())
        if gain >= _FRUITFUL or len(key.rpartition(" ")[2]) <= _UNPRUNED_SUFFIX or " " not in key:
            while key not in kept:
                kept.add(key)
                key = parents[key]
    return {key: nodes[key] for key in kept}


class Guesser:
    def __init__(self, trie: Mapping[str, object], counts_of: Callable[[object], TagCounts]) -> None:
        """`counts_of` unpacks a node."""
        self._trie = trie
        self._counts_of = counts_of
        self._nodes: Memo[tuple[str, ...], tuple[Chances, float]] = Memo(self._judge)

    def guess(self, word: str) -> tuple[Chances, float]:
        """The chance of each tag, and the number of rare words of its shape."""
        path = [""]
        for key in _keys(word):
            if key not in self._trie:
                break
            path.append(key)
        alike = self._nodes[tuple(path[:_SHAPE_DEPTH])][1] if len(path) >= _SHAPE_DEPTH else 0.5
        return self._nodes[tuple(path)][0], alike

    def _judge(self, path: tuple[str, ...]) -> tuple[Chances, float]:
        counts = self._counts_of(self._trie.get(path[-1]))
        return _refined(self._nodes[path[:-1]][0] if len(path) > 1 else {}, counts), sum(counts.values())
