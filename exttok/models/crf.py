"""A linear-chain conditional random field with two labels: a boundary, or none.

With two labels, a feature needs one weight: what it adds to the log odds of a boundary.
"""

from collections.abc import Iterable, Sequence
from math import exp, log, log1p
from typing import Any

_LARGEST_WEIGHT = 1e6


class Chain:
    def __init__(self, content: Any) -> None:
        """Raises TypeError or ValueError for content of the wrong shape."""
        self.weights: dict[Any, float] = dict(content["weights"])
        (stay, rise), (fall, repeat) = content["transitions"]
        # By the label before, and then the label; 1 is a boundary.
        self.transitions = [[float(stay), float(rise)], [float(fall), float(repeat)]]
        numbers = [*self.weights.values(), *self.transitions[0], *self.transitions[1]]
        if set(map(type, numbers)) != {float} or max(map(abs, numbers)) > _LARGEST_WEIGHT:
            raise ValueError

    def score(self, features: Iterable[str]) -> float:
        total, weights = 0.0, self.weights
        for feature in features:
            total += weights.get(feature, 0.0)
        return total

    def log_odds(self, scores: Sequence[float]) -> list[float]:
        """The forward-backward algorithm: the log odds of a boundary at each item, given the whole sequence."""
        (stay, rise), (fall, repeat) = self.transitions
        odds = [scores[0]]
        for score in scores[1:]:
            odds.append(score + _log_sum(rise, odds[-1] + repeat) - _log_sum(stay, odds[-1] + fall))
        ahead = 0.0
        for index in range(len(scores) - 1, 0, -1):
            ahead += scores[index]
            ahead = _log_sum(fall, repeat + ahead) - _log_sum(stay, rise + ahead)
            odds[index - 1] += ahead
        return odds

    def best_labels(self, scores: Sequence[float]) -> list[tuple[float, list[bool]]]:
        """The best labelling that ends with no boundary and the best that ends with one, with their scores."""
        (stay, rise), (fall, repeat) = self.transitions
        without, with_one = (0.0, [False]), (scores[0], [True])
        for score in scores[1:]:
            joined = max((without[0] + stay, without[1]), (with_one[0] + fall, with_one[1]))
            cut = max((without[0] + rise, without[1]), (with_one[0] + repeat, with_one[1]))
            without, with_one = (joined[0], [*joined[1], False]), (cut[0] + score, [*cut[1], True])
        return [without, with_one]


def _log_sum(first: float, second: float) -> float:
    return max(first, second) + log1p(exp(-abs(first - second)))


def probability(log_odds: float) -> float:
    return 1 / (1 + exp(min(-log_odds, 700.0)))


def logit(chance: float) -> float:
    return log(chance / (1 - chance))
