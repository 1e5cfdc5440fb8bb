"""Fits a chain with python-crfsuite, and reads its weights out so that tokenizing does not need the library."""

import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from exttok.errors import ExttokError

Feature = str | int
Item = tuple[Sequence[Feature], bool]  # features, and whether there is a boundary
_LABELS = ("none", "boundary")
_DIGITS = 3
_CERTAIN = 5.0


class Penalties(NamedTuple):
    l1: float
    l2: float
    iterations: int


def crfsuite() -> Any:
    try:
        import pycrfsuite  # type: ignore[import-untyped]
    except ImportError:
        raise ExttokError("training boundary models needs python-crfsuite: pip install 'exttok[train]'") from None
    return pycrfsuite


def train_chain(
    sequences: Iterable[Sequence[Item]], penalties: Penalties, bias: Feature = "bias"
) -> dict[str, Any] | None:
    """The content of a `Chain`; None if there is nothing to learn from. Each item must have the feature `bias`."""
    library = crfsuite()
    settings = {"c1": penalties.l1, "c2": penalties.l2, "max_iterations": penalties.iterations}
    trainer = library.Trainer("lbfgs", settings | {"feature.possible_transitions": True}, verbose=False)
    # The library gets numbers for names: its dump of a model cannot show every character.
    numbers: dict[Feature, str] = {}
    labels: set[bool] = set()
    for sequence in sequences:
        items = [
            [numbers.get(name) or numbers.setdefault(name, str(len(numbers))) for name in features]
            for features, _ in sequence
        ]
        trainer.append(items, [_LABELS[label] for _, label in sequence])
        labels.update(label for _, label in sequence)
    if not labels:
        return None
    if len(labels) == 1:
        return {"weights": {bias: _CERTAIN if True in labels else -_CERTAIN}, "transitions": [[0.0, 0.0]] * 2}
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "model")
        trainer.train(path)
        tagger = library.Tagger()
        with tagger.open(path):
            learned = tagger.info()
    names = list(numbers)
    weights: dict[Feature, float] = {}
    for (number, label), weight in learned.state_features.items():
        name = names[int(number)]
        weights[name] = weights.get(name, 0.0) + (weight if label == _LABELS[True] else -weight)
    return {
        "weights": {name: rounded for name, weight in weights.items() if (rounded := round(weight, _DIGITS))},
        "transitions": [
            [round(learned.transitions.get((before, label), 0.0), _DIGITS) for label in _LABELS] for before in _LABELS
        ],
    }
