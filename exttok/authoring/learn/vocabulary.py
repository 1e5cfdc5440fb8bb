"""What a learned rule can name: the types and lists of the stack, some of `base` if it is there, and kinds of word."""

from collections.abc import Sequence
from functools import cache, cached_property
from typing import NamedTuple

import yaml

from exttok.engine.pieces import Piece
from exttok.files.locations import RULES
from exttok.tokenizer import Tokenizer, pipeline_of, stack_of

_SMALL_WORDS = "sentence-starters"
_MOST_LISTS = 3


class WordKind(NamedTuple):
    name: str
    words: tuple[str, ...]

    @property
    def source(self) -> str:
        """As a rule lists them. Words that always have a capital keep it, so that "May" is not "may"."""
        return f"[{', '.join(self.words)}]" + "i" * self.words[0].islower()

    def holds(self, word: str) -> bool:
        return (word.lower() if self.words[0].islower() else word) in self.words


@cache
def _word_kinds() -> list[WordKind]:
    kinds = yaml.safe_load((RULES / "word-kinds.yaml").read_text(encoding="utf-8"))
    return [WordKind(name, tuple(line.split())) for name, lines in kinds.items() for line in lines]


def kind_of(words: Sequence[str]) -> WordKind | None:
    return next((kind for kind in _word_kinds() if words and all(map(kind.holds, words))), None)


class Vocabulary:
    def __init__(self, tokenizer: Tokenizer) -> None:
        self._stack = stack = stack_of(tokenizer)
        self._entries = pipeline_of(tokenizer).classifier.entries
        self.types = stack.ruleset.types
        self.has_base = any(pack.shipped and pack.name == "base" for pack in stack.packs)
        self.number = "number" if self.has_base else 'digits, optional ("." or ",", digits)'
        self.small_words = f"@{_SMALL_WORDS}" if self.has_base else ""

    def is_a(self, piece: Piece | None, name: str) -> bool:
        return piece is not None and name in self.types[piece.type].lineage

    def shared_type(self, pieces: Sequence[Piece]) -> str:
        """The narrowest that all of them have."""
        return next(
            name for name in self.types[pieces[0].type].lineage if all(self.is_a(each, name) for each in pieces)
        )

    def is_small_word(self, word: str) -> bool:
        """One such as "the" or "on", which says little about the word beside it."""
        return _SMALL_WORDS in self.lists_of(word.capitalize())

    def lists_of(self, word: str) -> list[str]:
        return [entry.meaning.repository for entry in self._entries(word) if not entry.meaning.lexical]

    def shared_lists(self, words: Sequence[str]) -> list[str]:
        """Small words are in many lists, and none of those says what they have in common."""
        if all(map(self.is_small_word, words)):
            return []
        lists = [self.lists_of(word) for word in words]
        return [name for name in dict.fromkeys(lists[0]) if all(name in each for each in lists)][:_MOST_LISTS]

    def is_ordinary(self, word: str) -> bool:
        """Whether it is also used with no period, as far as the packs and their examples tell."""
        return word.lower() in self._words or self.is_small_word(word)

    @cached_property
    def _words(self) -> set[str]:
        return {word for example in self._stack.examples for word in example.text.lower().split()}
