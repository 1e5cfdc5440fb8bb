"""What `exttok check`, `exttok test` and `exttok packs` need of normalizers."""

from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from exttok.errors import Place, RuleError
from exttok.normalization.locate import is_normalizer, locate_normalizer, shipped_normalizers
from exttok.normalization.normalizer import Normalizer, load_normalizer, recipe_of, without_step
from exttok.normalization.recipe import Example
from exttok.packs.positioned import Table, read_yaml

__all__ = ["Outcome", "check_normalizer", "is_normalizer", "list_normalizers", "run_normalizer_examples"]


class Outcome(NamedTuple):
    place: Place
    owner: str | None  # the id of the example's step
    text: str
    expected: list[str]
    found: list[str]
    failure: str | None  # None if it passed


def list_normalizers() -> list[tuple[str, str, Path]]:
    """The name, description and folder of each shipped normalizer."""
    rows = []
    for name in shipped_normalizers():
        file = locate_normalizer(name)
        table = read_yaml(file.read_text(encoding="utf-8"), str(file), [])
        assert isinstance(table, Table)
        rows.append((name, table["description"].strip(), file.parent))
    return rows


def check_normalizer(name: str | PathLike[str]) -> str:
    """Return its name, or raise an error that lists all its mistakes."""
    return recipe_of(load_normalizer(name)).name


def run_normalizer_examples(name: str | PathLike[str]) -> Iterator[Outcome]:
    """Run the examples that the file itself holds, not the inherited ones."""
    normalizer = load_normalizer(name)
    for example in recipe_of(normalizer).examples:
        try:
            expected, found, failure = _judge(example, normalizer)
        except RuleError as error:
            expected, found, failure = example.expected or [], [], str(error)
        yield Outcome(example.place, example.owner, example.text, expected, found, failure)


def _judge(example: Example, normalizer: Normalizer) -> tuple[list[str], list[str], str | None]:
    found = _words(example, normalizer)
    without = _words(example, without_step(normalizer, example.owner)) if example.owner else []
    expected = without if example.expected is None else example.expected
    failure = None
    if found != expected and example.expected is None:
        failure = f"it changes this counterexample\nwith it     {' '.join(found)}\nwithout it  {' '.join(without)}"
    elif found != expected:
        failure = f"expected  {' '.join(expected)}\nfound     {' '.join(found)}"
    elif example.owner and example.expected is not None and found == without:
        failure = f"this passes without '{example.owner}' too, so it does not test that step"
    return expected, found, failure


def _words(example: Example, normalizer: Normalizer) -> list[str]:
    if example.stage == "tokenizer":
        return normalizer.tokenize(example.text)
    stems = map(normalizer.stem, example.text.split()) if example.stage == "stemmer" else normalizer(example.text)
    return " ".join(stems).split()
