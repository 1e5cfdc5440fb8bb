"""The sentence CRF at work: it gives the chance of a break at each boundary that rules left open."""

from itertools import accumulate
from typing import Any

from exttok.engine.lexicon import Lexicon
from exttok.engine.sentences import Boundaries
from exttok.models.crf import Chain, probability
from exttok.models.sentence_features import Describer
from exttok.models.sentence_words import Vocabulary, numbered


class SentenceCrf:
    def __init__(self, content: Any, lexicon: Lexicon) -> None:
        """The file has the features in order, each as its distance from the one before."""
        weights = zip(accumulate(content["features"]), content["weights"], strict=True)
        self._chain = Chain({"weights": weights, "transitions": content["transitions"]})
        self._weights: dict[int, float] = self._chain.weights
        self._plain = min(max(float(content["plain"]), 0.0), 1.0)
        self._rules = numbered(content["rules"])
        self._vocabulary = Vocabulary(content["vocabulary"], lexicon)

    def probabilities(self, boundaries: Boundaries) -> dict[int, float]:
        """It says nothing where the deciding rule is one that training gave no cause to doubt; its word stands."""
        describer = Describer(boundaries, self._vocabulary, self._rules)
        plain, runs = describer.questions()
        chances = dict.fromkeys(plain, self._plain)
        for run in runs:
            if len(run) == 1:
                chances[run[0]] = probability(self._score(describer.features(run[0])))
            else:
                odds = self._chain.log_odds([self._score(describer.features(index)) for index in run])
                for place, index in enumerate(run):
                    chances[index] = probability(odds[place])
        return chances

    def _score(self, features: list[int]) -> float:
        total = 0.0
        for feature in features:
            total += self._weights.get(feature, 0.0)
        return total
