"""The sentence CRF at work: it gives the chance of a break at each boundary that rules left open."""

from collections.abc import Mapping, Sequence
from typing import Any

from exttok import limits
from exttok.engine.pieces import Piece
from exttok.engine.ruleset import Ruleset
from exttok.engine.trace import Mark
from exttok.models.crf import Chain, probability
from exttok.models.sentence_features import Clue, features_of, sequences_of


class SentenceCrf:
    def __init__(self, content: Any, ruleset: Ruleset) -> None:
        self._chain = Chain(content)
        self._rules = frozenset(map(str, content["rules"]))
        met = frozenset(content.get("types", ruleset.types))
        self._stand_ins = {
            name: next((ancestor for ancestor in kind.lineage if ancestor in met), name)
            for name, kind in ruleset.types.items()
            if name not in met
        }
        self._lexicon = ruleset.lexicon
        self._scores: dict[Clue, float] = {}  # not a Memo: compiled code reads a plain dictionary quicker

    def _score(self, clue: Clue) -> float:
        score = self._scores.get(clue)
        if score is None:
            if len(self._scores) >= limits.CACHED_CHUNKS:
                self._scores.clear()
            score = self._scores[clue] = self._chain.score(features_of(clue, self._lexicon))
        return score

    def probabilities(self, pieces: Sequence[Piece], marks: Mapping[int, Mark]) -> dict[int, float]:
        """It says nothing where the deciding rule is one that it hardly met in training; that rule's word stands."""
        chances: dict[int, float] = {}
        for indexes, items in sequences_of(pieces, marks, self._stand_ins):
            scores = []
            for clues in items:
                score = 0.0
                for clue in clues:
                    score += self._score(clue)
                scores.append(score)
            for index, odds in zip(indexes, self._chain.log_odds(scores) if len(scores) > 1 else scores, strict=True):
                if marks[index].origin.rule in self._rules:
                    chances[index] = probability(odds)
        return chances
