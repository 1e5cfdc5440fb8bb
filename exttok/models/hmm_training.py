"""Counts a tagged corpus into a tagger file."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import log
from typing import Any, NamedTuple

from exttok.errors import ModelError
from exttok.models.files import ModelFile, pack_model
from exttok.models.hmm import BOUNDARY, CAPITAL, context_keys, read_row, spacing_keys, variant_of
from exttok.models.shapes import shape_of
from exttok.models.suffixes import build_trie

_OWN_STATE_WORDS = 150
_OWN_STATE_SIGHTINGS = 20
_SPACING_SIGHTINGS = 10


class Tagged(NamedTuple):
    form: str
    tag: str
    glued: bool = False  # to the next word


class Counts:
    """All that a tagger file holds, in a form that can be added to."""

    def __init__(self, tags: Sequence[str], states: Iterable[tuple[int, str]]) -> None:
        self.tags = list(tags)
        self._numbers = {tag: number for number, tag in enumerate(tags)}
        self.states = {state: number for number, state in enumerate(states)}
        self.words: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(int))
        self.trigrams: dict[tuple[int, ...], float] = defaultdict(int)
        self.spacing: dict[str, Any] = {}
        self.endings: dict[str, Any] = {}

    @classmethod
    def of(cls, file: ModelFile) -> "Counts":
        content = file.section("hmm")
        with file.reading():
            counts = cls(content["tags"], map(tuple, content["states"]))
            for word, row in content["words"].items():
                counts.words[word].update(read_row(row, len(counts.tags)))
            for key, row in content["following"].items():
                if " " in key and key[0] != "t":
                    for state, count in read_row(row, len(counts.states)).items():
                        counts.trigrams[*map(int, key.split()), state] = count
            counts.spacing, counts.endings = content["spacing"], content["endings"]
        return counts

    def add(self, sentence: Sequence[Tagged], weight: float = 1) -> None:
        states = [BOUNDARY, BOUNDARY]
        for form, name, _ in sentence:
            tag = self._numbers[name]
            self.words[form][tag] += weight
            own = self.states.get((tag, form.lower())) or self.states.get((tag, variant_of(form)))
            states.append(own or self.states[tag, ""])
        states.append(BOUNDARY)
        for trigram in zip(states, states[1:], states[2:], strict=False):
            self.trigrams[trigram] += weight

    def pack(self, facts: Mapping[str, object]) -> bytes:
        tag_of = [tag for tag, _ in self.states]
        following: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(int))
        for (first, second, state), count in self.trigrams.items():
            for key in ("", *context_keys((first, second), tag_of)):
                following[key][state] += count
        numbers: dict[str, float] = defaultdict(int)
        for word, tags in self.words.items():
            if any(map(str.isdigit, word)) and not any(map(str.isalpha, word)) and "~" not in shape_of(word):
                numbers[shape_of(word)] += sum(tags.values())
        content = {
            "tags": self.tags,
            "states": list(self.states),
            "words": _rows(self.words),
            "following": _rows(following),
            "endings": self.endings or _rows(build_trie(self.words)),
            "numbers": {shape: round(count, 4) for shape, count in numbers.items()},
            "spacing": self.spacing,
            "bonus": round(self._cost_of_a_token(following), 3),
        }
        return pack_model("tagger", facts, {"hmm": content})

    def _cost_of_a_token(self, following: Mapping[str, Mapping[int, float]]) -> float:
        """Each token makes a path this much less likely, on average. Giving it back ends the bias to fewer tokens."""
        pairs = (row for key, row in following.items() if key.isdecimal())
        words = [count for tags in self.words.values() for count in tags.values()]
        size = sum(words)
        # The entropy of a word and its state, less what the state before tells about them.
        told = _entropy(following[""].values()) - sum(_entropy(row.values()) for row in pairs)
        return max(_entropy(words) - told, 0.0) / size


def _entropy(counts: Iterable[float]) -> float:
    counts = list(counts)
    total = sum(counts)
    return -sum(count * log(count / total) for count in counts)


def _rows(table: Mapping[str, Mapping[int, float]]) -> dict[str, str]:
    return {
        key: " ".join(f"{number} {round(count, 4)}" for number, count in sorted(row.items()))
        for key, row in table.items()
    }


def train_hmm(sentences: Sequence[Sequence[Tagged]], facts: Mapping[str, object]) -> bytes:
    """The bytes of a tagger file. `facts` go into its header."""
    words = [word for sentence in sentences for word in sentence]
    if not words:
        raise ModelError("the corpus has no tagged sentence")
    tags = ["", *sorted({word.tag for word in words})]
    counts = Counts(tags, _states(words, tags))
    for sentence in sentences:
        counts.add(sentence)
    if any(word.glued for word in words):
        counts.spacing = _count_spacing(words)
    return counts.pack(facts)


def _states(words: Sequence[Tagged], tags: Sequence[str]) -> list[tuple[int, str]]:
    numbers = {tag: number for number, tag in enumerate(tags)}
    common = {word for word, _ in Counter(word.form.lower() for word in words).most_common(_OWN_STATE_WORDS)}
    pairs = Counter((numbers[word.tag], word.form.lower()) for word in words if word.form.lower() in common)
    own = {pair for pair, count in pairs.items() if count >= _OWN_STATE_SIGHTINGS}
    capitals = {(numbers[word.tag], CAPITAL) for word in words if variant_of(word.form)}
    return [(tag, "") for tag in range(len(tags))] + sorted(capitals | own)


def _count_spacing(words: Sequence[Tagged]) -> dict[str, str]:
    """How often a word is glued to the next. A word's own counts are kept only if they are enough to tell."""
    spacing: dict[str, Counter[int]] = defaultdict(Counter)
    seams = Counter((word.form, shape_of(following.form[:1]), word.glued) for word, following in pairwise(words))
    for (form, following, glued), count in seams.items():
        for key in spacing_keys(form, following):
            spacing[key][int(glued)] += count
    return _rows({key: row for key, row in spacing.items() if row.total() >= _SPACING_SIGHTINGS or not key})
