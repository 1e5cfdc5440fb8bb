"""Suggests transducers, as the lattice paper finds them: sort the chunks that nothing handles into classes."""

from collections import Counter, defaultdict
from functools import lru_cache

import regex

from exttok.authoring.suggest.records import Suggestion, keep_snippet
from exttok.document import Document, columns_of
from exttok.engine.pieces import GLUED
from exttok.engine.transducers import FALLBACK
from exttok.formats.display import counted

_RUN = regex.compile(r"(?P<digit>\p{Nd}+)|(?P<letter>[\pL\pM]+)|.", regex.DOTALL)
# No run of letters is in two of these, so that each suggestion can be kept or dropped by itself.
_LETTERS = (
    (regex.compile(r"\p{Ll}+"), "{lower}++"),
    (regex.compile(r"\p{Lu}+"), "{upper}++"),
    (regex.compile(r"\p{Lu}+\p{Ll}.*"), "{upper}++{lower}{letter}*+"),
    (regex.compile(r"\p{Ll}+\p{Lu}.*"), "{lower}++{upper}{letter}*+"),
)
_LONGEST, _SAMPLES = 40, 4


@lru_cache(maxsize=10_000)
def shape_of(text: str) -> tuple[str, ...]:
    """A pattern in parts: a class for each run of letters or digits, and every other character itself."""
    parts = []
    for run in _RUN.finditer(text):
        if run["letter"]:
            parts.append(next((pattern for test, pattern in _LETTERS if test.fullmatch(run[0])), "{letter}++"))
        else:
            parts.append("{digit}++" if run["digit"] else literal(run[0]))
    return tuple(parts)


def literal(text: str) -> str:
    """A pattern for a text, escaped no more than it must be."""
    return "".join(
        f"\\U{ord(each):08x}" if not each.isprintable() else "\\" + each if each in ".^$*+?()[]{}|\\" else each
        for each in text
    )


class ShapeCounter:
    """Counts the glued runs of tokens that the fallback has cut, without the punctuation around them."""

    def __init__(self) -> None:
        self._texts: defaultdict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
        self._examples: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)

    def add(self, document: Document) -> None:
        pieces, starts = columns_of(document).pieces, columns_of(document).starts
        first = 0
        for last, piece in enumerate(pieces):
            if piece.spacing == GLUED:
                continue
            if last - first > 1:
                words = [index for index in range(first, last + 1) if any(map(str.isalnum, pieces[index].text))]
                if words and any(each.origin.rule == FALLBACK.rule for each in pieces[words[0] : words[-1] + 1]):
                    self._count(document.text, starts[words[0]], starts[words[-1]] + len(pieces[words[-1]].text))
            first = last + 1

    def _count(self, text: str, start: int, end: int) -> None:
        word = text[start:end]
        balanced = all(word.count(left) == word.count(right) for left, right in ("()", "[]"))
        if len(word) <= _LONGEST and balanced and len(word.split()) == 1:
            self._texts[shape_of(word)][word] += 1
            keep_snippet(self._examples[shape_of(word)], text, start, end)

    def suggestions(self, min_count: int) -> list[Suggestion]:
        found = []
        for shape, texts in sorted(self._texts.items(), key=lambda item: (-item[1].total(), item[0])):
            if texts.total() >= min_count:
                samples = [text for text, _ in texts.most_common(_SAMPLES)]
                note = f"{counted(texts.total(), 'time')}, {len(texts):,} different: {'  '.join(samples)}"
                settings = {"match": " ".join(shape), "not-followed-by": "{alnum}"}
                found.append(
                    Suggestion("shapes", f"like-{samples[0]}", settings, texts.total(), note, self._examples[shape])
                )
        return found
