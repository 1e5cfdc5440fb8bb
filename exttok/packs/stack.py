"""A stack of packs, compiled: all that a tokenizer and the authoring commands need."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from exttok.engine.ruleset import Ruleset
from exttok.errors import Place


class PackInfo(NamedTuple):
    name: str
    description: str
    file: Path  # its pack.yaml, or the one file that is the pack
    shipped: bool


class ExpectedToken(NamedTuple):
    text: str
    form: str | None
    type: str | None
    ends_sentence: bool


class Example(NamedTuple):
    owner: str | None  # the id of its rule, transducer or repository; None for the pack's own examples
    layer: int
    place: Place
    text: str
    tokens: tuple[ExpectedToken, ...] | None
    sentences: tuple[str, ...] | None
    counter: bool  # the owner must make no difference to this text
    expansions: tuple[tuple[str, str], ...] = ()  # a token's text, and the words that it stands for
    tags: tuple[tuple[str, str], ...] = ()  # a token's text, and the tags that the rules allow it
    sections: tuple[tuple[str, str], ...] = ()  # words of the text, and the kind of their section, or "none"
    attributes: tuple[tuple[str, str, str], ...] = ()  # a token's text, a name, and its value


class Named(NamedTuple):
    name: str
    place: Place


class Declarations(NamedTuple):
    """What the last pack of a stack says itself. Only the authoring commands read it."""

    rules: tuple[Named, ...]
    transducers: tuple[Named, ...]
    repositories: tuple[Named, ...]
    disabled: tuple[Named, ...]
    overrides: tuple[Named, ...]
    tests: tuple[Named, ...]  # not looked for until they run, so a pack works without them
    spelled_out: tuple[str, ...]  # the repositories that some pattern uses as {@name}

    @property
    def ids(self) -> dict[str, Place]:
        return dict((*self.repositories, *self.transducers, *self.rules))


@dataclass(frozen=True, slots=True)
class Stack:
    packs: tuple[PackInfo, ...]  # base packs first; the index is the layer
    ruleset: Ruleset
    examples: tuple[Example, ...]
    model_files: dict[str, Path]
    model_settings: dict[str, str]
    digests: dict[Path, str]  # of every file that it was compiled from
    declarations: Declarations
