"""Words and phrases to leave out."""

import os
import re
from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from exttok import limits
from exttok.errors import ExttokError, InputError, did_you_mean
from exttok.files.decoding import decode, read_bytes
from exttok.normalization.normalizer import Normalizer, recipe_of
from exttok.normalization.word_files import file_entries, is_table


class StopList:
    """An entry is found in any letter case, as it was typed and as the normalizer's tokenizer spells it."""

    def __init__(self, entries: Iterable[str], normalizer: Normalizer) -> None:
        self._phrases: set[tuple[str, ...]] = set()
        for entry in entries:
            for words in (entry.split(), normalizer.tokenize(entry)):
                self._phrases.add(tuple(word.casefold() for word in words))
        self._longest: dict[str, int] = {}  # by first word
        for phrase in filter(None, self._phrases):
            self._longest[phrase[0]] = max(len(phrase), self._longest.get(phrase[0], 0))

    def remove_from(self, words: list[str]) -> list[str]:
        folded = [word.casefold() for word in words]
        kept, stopped_until = [], 0
        for start, word in enumerate(folded):
            for end in range(start + self._longest.get(word, 0), start, -1):
                if tuple(folded[start:end]) in self._phrases:
                    stopped_until = max(stopped_until, end)
                    break
            if start >= stopped_until:
                kept.append(words[start])
        return kept


def stop_list_named(name: str | PathLike[str], normalizer: Normalizer) -> StopList | None:
    """`name` is "none", "default" for the normalizer's own, or a file."""
    if name == "none":
        return None
    if name == "default":
        if not normalizer.stop_words:
            raise ExttokError(f"the normalizer '{recipe_of(normalizer).name}' has no list 'stop-words'")
        return StopList(normalizer.stop_words, normalizer)
    if not os.path.exists(name):
        hint = did_you_mean(os.fspath(name), ["none", "default"]) or " Give none, default or a file."
        raise InputError(f"there is no stop list '{name}'.{hint}")
    return StopList(read_stop_list(Path(name)), normalizer)


def read_stop_list(path: Path) -> list[str]:
    """A table's column of words; else an entry a line, or entries between commas, semicolons or tabs."""
    text = decode(read_bytes(path, limits.REPOSITORY_BYTES), str(path))
    if is_table(path) and len(text.strip().splitlines()) > 1:
        entries = [(entry.line, entry.word) for entry in file_entries(text, path)]
    else:
        lines = file_entries(text.replace("\t", ","), path.with_suffix(".txt"))
        entries = [(each.line, word.strip(' "')) for each in lines for word in re.split("[,;]", each.word)]
    for line, entry in entries:
        if len(entry.split()) > limits.STOP_PHRASE_WORDS:
            raise InputError(
                f"{path}:{line}: this entry has more than {limits.STOP_PHRASE_WORDS} words; "
                "put each stop word on a line of its own, or commas between them"
            )
    if not (found := [entry for _, entry in entries if entry]):
        raise InputError(f"{path}: the stop list is empty")
    return found
