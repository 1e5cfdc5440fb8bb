"""Suggests transducers, as the lattice paper finds them: sort the chunks that nothing handles into classes."""

from collections import Counter, defaultdict

from exttok.authoring.drafting.wording import spelling_of
from exttok.authoring.suggest.records import Suggestion, keep_snippet
from exttok.document import Document, columns_of
from exttok.engine.pieces import GLUED
from exttok.engine.transducers import FALLBACK
from exttok.formats.display import counted

_LONGEST, _SAMPLES = 40, 4


class ShapeCounter:
    """Counts the glued runs of tokens that the fallback has cut, without the punctuation around them."""

    def __init__(self) -> None:
        self._texts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._examples: defaultdict[str, list[str]] = defaultdict(list)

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
            self._texts[spelling_of(word)][word] += 1
            keep_snippet(self._examples[spelling_of(word)], text, start, end)

    def suggestions(self, min_count: int) -> list[Suggestion]:
        found = []
        for shape, texts in sorted(self._texts.items(), key=lambda item: (-item[1].total(), item[0])):
            if texts.total() >= min_count:
                samples = [text for text, _ in texts.most_common(_SAMPLES)]
                note = f"{counted(texts.total(), 'time')}, {len(texts):,} different: {'  '.join(samples)}"
                settings = {"spelled": shape, "whole-word": "yes"}
                said = f"Keep words such as {samples[0]} in one token."
                name, examples = f"like-{samples[0]}", self._examples[shape]
                found.append(Suggestion("shapes", name, settings, texts.total(), note, examples, description=said))
        return found
