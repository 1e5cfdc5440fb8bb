"""A normalizer as plain data."""

from pathlib import Path
from typing import NamedTuple

from exttok.errors import Place
from exttok.normalization.steps import Step


class Example(NamedTuple):
    place: Place
    owner: str | None  # the id of its step; None for the file's own examples
    stage: str | None  # "tokenizer", "stemmer", or None for both
    text: str
    expected: list[str] | None  # None for a counterexample


class Recipe(NamedTuple):
    """A normalizer's files, compiled."""

    name: str
    file: Path
    tokenizer: tuple[Step, ...]
    stemmer: tuple[Step, ...]
    stop_words: tuple[str, ...]
    examples: tuple[Example, ...]  # of the last file only
    digests: dict[Path, str]  # of every file that it was compiled from
