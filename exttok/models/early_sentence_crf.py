"""The sentence CRF of model format 1, which knows nothing of layout. Such models still run, but none is trained.

A boundary is described by a few clues, each a small tuple, and a clue always gives the same features. So the sum of
a clue's weights can be cached, and an ordinary boundary costs a few look-ups. Stored models hold the features' names,
so none may change within a format.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from exttok import limits
from exttok.engine.lexicon import Lexicon
from exttok.engine.pieces import EDGE, GLUED, LINE_END, NEWLINE, WRAPPED, Origin, Piece
from exttok.engine.ruleset import Ruleset
from exttok.engine.sentences import Boundaries
from exttok.engine.trace import Mark
from exttok.models.crf import Chain, probability
from exttok.models.shapes import shape_of

Clue = tuple[Any, ...]  # its kind, the id of the rule that opened the boundary, and what the kind needs

_NOTHING = Piece("", "", EDGE, "", "Edge", Origin("", -1))
_NEIGHBOURS = 2  # open boundaries this few tokens apart, as in "J. Biol. Chem.", are labelled as one sequence
_SHORT = 4  # farther words count by their type unless they are this short, as function words are
_LONG = 6
_DISTANCES = (0, 1, 2, 3, 4, 5, 5, 7, 7, 7, 10, 10, 10, 10, 10, 15)
_FAR = len(_DISTANCES) - 1


class EarlySentenceCrf:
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
            score = self._scores[clue] = self._chain.score(_features_of(clue, self._lexicon))
        return score

    def probabilities(self, boundaries: Boundaries) -> dict[int, float]:
        """It says nothing where the deciding rule is one that it hardly met in training; that rule's word stands."""
        pieces = boundaries.pieces
        # No rule left a bare line end open when it was trained, so those must not count in its distances.
        marks = {
            index: mark
            for index, mark in boundaries.marks.items()
            if not mark.firm and (mark.origin.rule in self._rules or not pieces[index].spacing & LINE_END)
        }
        chances: dict[int, float] = {}
        for indexes, items in _sequences_of(pieces, marks, self._stand_ins):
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


def _sequences_of(
    pieces: Sequence[Piece], marks: Mapping[int, Mark], stand_ins: dict[str, str]
) -> Iterator[tuple[list[int], list[list[Clue]]]]:
    """Each run of open boundaries: their indexes and clues. `stand_ins` has a type for each that training never met."""
    padded = [*pieces, _NOTHING, _NOTHING]
    indexes = [0, *marks, len(pieces) - 1]
    run: list[int] = []
    clues: list[list[Clue]] = []
    for number in range(1, len(indexes) - 1):
        index = indexes[number]
        since, until = index - indexes[number - 1], indexes[number + 1] - index
        if run and since > _NEIGHBOURS:
            yield run, clues
            run, clues = [], []
        run.append(index)
        around = padded[index - 2 : index + 3] if index > 1 else [_NOTHING, *padded[:4]]
        for piece in around:
            if piece.type in stand_ins:
                around = _familiar(around[:3], stand_ins)[-3:] + _familiar(around[3:], stand_ins)[:2]
                break
        clues.append(_clues(around, marks[index], _DISTANCES[min(since, _FAR)], _DISTANCES[min(until, _FAR)]))
    if run:
        yield run, clues


def _familiar(pieces: list[Piece], stand_ins: dict[str, str]) -> list[Piece]:
    """The tokens as training would have met them, before a later pack merged or retyped them."""
    found = []
    for piece in pieces:
        for part in piece.parts if piece.parts and piece.type in stand_ins else (piece,):
            type_name = stand_ins.get(part.type, part.type)
            found.append(Piece(part.text, part.gap, part.spacing, part.form, type_name, part.origin))
    return found


def _clues(around: list[Piece], mark: Mark, since: int, until: int) -> list[Clue]:
    earlier, word, last, following, later = around
    rule, glued = mark.origin.rule, word.spacing == GLUED
    sign = last.form if len(last.form) <= _SHORT and not last.form.isalnum() else last.type
    spacing = NEWLINE if last.spacing == WRAPPED else last.spacing
    longest = limits.CACHED_CHUNK_CHARACTERS
    return [
        ("pattern", rule, mark.breaks, word.type, glued, sign, spacing, following.type, later.type),
        ("distances", rule, since, until, following.type),
        ("earlier", rule, earlier.form if len(earlier.form) <= _SHORT else "", earlier.type, word.type),
        ("word", rule, word.form[:longest], word.type, following.type),
        ("last", rule, last.form[:longest], last.type, following.type),
        ("next", rule, following.form[:longest], following.type, sign),
        ("later", rule, later.form if len(later.form) <= _SHORT else "", later.type, following.type),
    ]


def _features_of(clue: Clue, lexicon: Lexicon) -> list[str]:
    kind, rule = clue[0], clue[1]
    if kind == "pattern":
        _, _, breaks, word, glued, sign, spacing, following, later = clue
        return [
            "bias",
            f"verdict {breaks}",
            f"rule {rule} {breaks}",
            f"spacing {rule} {glued} {spacing}",
            f"sign {sign} {spacing} {following}",
            f"word-sign {word} {glued} {sign}",
            f"three {word} {sign} {following}",
            f"four {word} {sign} {following} {later}",
        ]
    if kind == "distances":
        _, _, since, until, following = clue
        return [f"since {rule} {since}", f"until {rule} {until}", f"since-type {since} {following}"]
    _, _, form, type_name, other = clue
    lower = form.lower()
    features = [f"{kind}-type {rule} {type_name}", f"{kind} {lower}", f"{kind}-with {form} {type_name} {other}"]
    if kind in ("earlier", "later"):
        return [*features, f"{kind}-types {type_name} {other}"]
    shape = shape_of(form)
    features += [
        f"{kind}-rule {rule} {form}",
        f"{kind}-size {shape} {min(len(form), _LONG)} {other}",
        f"{kind}-ending {shape} {lower[-2:]}",
    ]
    for entry in lexicon.find(form):
        features.append(f"{kind}-listed {entry.meaning.repository}")
    return features
