"""A trigram hidden Markov model, kept as counts and smoothed when a score is first needed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log
from typing import Any

from exttok import limits
from exttok.errors import ModelError
from exttok.models.files import pack_model, unpack_model
from exttok.models.suffixes import count_endings, guess

BOUNDARY = 0  # the tag before and after a sentence
NO_TAG = -1  # in a history: not known
_GUESS_WEIGHT = 0.5  # how many sightings a guess by shape and ending counts for
_NEGLIGIBLE = 1e-3


def train_hmm(sentences: Iterable[Sequence[tuple[str, str]]], credit: str) -> bytes:
    """Return the model file for sentences of (word, tag) pairs."""
    numbers = {"": BOUNDARY}
    words: dict[str, Counter[int]] = {}
    trigrams: Counter[tuple[int, ...]] = Counter()
    for sentence in sentences:
        tags = [numbers.setdefault(tag, len(numbers)) for _, tag in sentence]
        for (word, _), number in zip(sentence, tags, strict=True):
            words.setdefault(word, Counter())[number] += 1
        padded = [BOUNDARY, BOUNDARY, *tags, BOUNDARY]
        trigrams.update(zip(padded, padded[1:], padded[2:], strict=False))
    if not words:
        raise ModelError("the corpus has no tagged words")
    content = {
        "credit": credit,
        "tags": list(numbers),
        "trigrams": sorted([*trigram, count] for trigram, count in trigrams.items()),
        "words": {word: sorted(tags.items()) for word, tags in words.items()},
        "endings": {key: sorted(tags.items()) for key, tags in count_endings(words).items()},
    }
    return pack_model("tagger", content)


class Hmm:
    def __init__(self, data: bytes, name: str) -> None:
        content = unpack_model(data, "tagger", name)
        try:
            self._read(content)
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            raise ModelError(f"{name}: the model file is damaged") from None
        self._transitions: dict[tuple[int, int], list[float]] = {}
        self._emissions: dict[tuple[str, tuple[str, ...]], list[tuple[int, float]]] = {}

    def _read(self, content: Any) -> None:
        self.tags: list[str] = content["tags"]
        self._words = {word: dict(tags) for word, tags in content["words"].items()}
        self._endings = {key: dict(tags) for key, tags in content["endings"].items()}
        self._following: dict[tuple[int, ...], Counter[int]] = {}
        for first, second, third, count in content["trigrams"]:
            for history in ((), (second,), (first, second)):
                self._following.setdefault(history, Counter())[third] += count
        counts = self._following[()]
        self._size = counts.total()
        self._prior = {tag: counts[tag] / self._size for tag in range(1, len(self.tags))}
        # Each token multiplies a path's probability by about this little. Giving it back makes
        # paths of different lengths comparable.
        frequencies = (sum(tags.values()) / self._size for tags in self._words.values())
        self.token_bonus = -sum(frequency * log(frequency) for frequency in frequencies)

    def transitions(self, history: tuple[int, int]) -> list[float]:
        """The log probability of each tag after two others, with Witten-Bell smoothing."""
        scores = self._transitions.get(history)
        if scores is None:
            chances = [1 / len(self.tags)] * len(self.tags)
            for known in ((), history[1:], history):
                if counts := self._following.get(known):
                    reserve, total = 4 * len(counts), counts.total()
                    chances = [
                        (counts[tag] + reserve * chance) / (total + reserve) for tag, chance in enumerate(chances)
                    ]
            scores = self._transitions[history] = list(map(log, chances))
        return scores

    def emissions(self, word: str, allowed: tuple[str, ...]) -> list[tuple[int, float]]:
        """Each likely tag with log P(word | tag) plus the token bonus. `allowed` narrows the tags."""
        scores = self._emissions.get((word, allowed))
        if scores is None:
            chances, sightings = self._tag_chances(word)
            chances = {tag: chance for tag, chance in chances.items() if self.tags[tag] in allowed} or chances
            total, floor = sum(chances.values()), max(chances.values()) * _NEGLIGIBLE
            weight = log(sightings / self._size) + self.token_bonus
            scores = [
                (tag, log(chance / total / self._prior[tag]) + weight)
                for tag, chance in chances.items()
                if chance >= floor
            ]
            if len(self._emissions) >= limits.CACHED_CHUNKS:
                self._emissions.clear()
            self._emissions[word, allowed] = scores
        return scores

    def _tag_chances(self, word: str) -> tuple[dict[int, float], int]:
        guessed, alike = guess(word, self._endings, self._prior)
        counts = self._words.get(word) or self._words.get(word.lower())
        if not counts:
            return guessed, alike
        weight = _GUESS_WEIGHT if word in self._words else 4 * _GUESS_WEIGHT
        return {tag: counts.get(tag, 0) + weight * chance for tag, chance in guessed.items()}, sum(counts.values())
