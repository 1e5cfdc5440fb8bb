"""Counts how a corpus uses each word, and grades the counts for the sentence model's vocabulary."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable

import regex

from exttok.engine.lexicon import key_of
from exttok.models.sentence_words import OFTEN_DOTTED, ending_of
from exttok.training.gold import Gold

_CORE = regex.compile(r"\w(?:.*\w)?")
_COMMONEST, _TAGS = 2_000, 60
_FEWEST, _RARE, _FEWEST_OF_AN_ENDING = 2, 10, 20

# The upper ends of the grades.
_RATES = [0.002, 0.007, 0.02, 0.05, 0.12, 0.3]
_CAPITAL_RATES = [0.08, 0.3, 0.75]
_DOTTED_RATES = [0.05, 0.3, 0.7]
_SEEN = [0, 3, 15, 150]
_USUAL_RATE = 0.04  # of starting or ending a sentence; a rare word is taken to be near it


class Usage:
    """Each counter is keyed by the word in small letters."""

    def __init__(self, golds: Iterable[Gold] = ()) -> None:
        self.seen, self.opens, self.closes = Counter[str](), Counter[str](), Counter[str]()
        self.capitals, self.periods, self.dotted = Counter[str](), Counter[str](), Counter[str]()
        self.tags = Counter[tuple[str, str]]()
        self._keys: dict[str, str] = {}
        for gold in golds:
            self._count(gold)

    def add(self, other: "Usage") -> None:
        for name in ("seen", "opens", "closes", "capitals", "periods", "dotted", "tags"):
            getattr(self, name).update(getattr(other, name))

    def commonest(self) -> list[str]:
        return sorted(self.seen, key=lambda key: (-self.seen[key], key))[:_COMMONEST]

    def tag_names(self) -> list[str]:
        totals = Counter[str]()
        for (_, tag), count in self.tags.items():
            totals[tag] += count
        return sorted(totals, key=lambda tag: (-totals[tag], tag))[:_TAGS]

    def graded(self, tag_names: list[str], fewest: int = _FEWEST) -> list[tuple[tuple[int, ...], str]]:
        """Each set of grades, with its words between spaces. The endings of rare words stand in for unknown ones."""
        groups: dict[tuple[int, ...], list[str]] = {}
        numbers = {name: number for number, name in enumerate(tag_names, 1)}
        for usage, least in ((self, fewest), (self._of_endings(), _FEWEST_OF_AN_ENDING)):
            tags = {key: tag for (key, tag), _ in sorted(usage.tags.items(), key=lambda item: (item[1], item[0]))}
            for key, seen in sorted(usage.seen.items()):
                if seen >= least and key.lstrip("-").replace(".", "").isalpha():
                    dotted, known = (self._dotted_grade(key), bisect_left(_SEEN, seen)) if usage is self else (0, 0)
                    grades = (numbers.get(tags.get(key, ""), 0), *usage.place_grades(key), dotted, known)
                    groups.setdefault(grades, []).append(key)
        return [(grades, " ".join(keys)) for grades, keys in sorted(groups.items())]

    def _count(self, gold: Gold) -> None:
        text, tokens = gold.text, list(zip(gold.tokens, gold.words, strict=True))[::-1]
        for _, sentence_end in gold.sentences:
            words: list[tuple[str, int, int]] = []
            while tokens and tokens[-1][0][1] <= sentence_end:
                (start, end), (word, *_) = tokens.pop()
                token = text[start:end]
                if (key := self._keys.get(token)) is None:
                    core = _CORE.search(token)
                    key = self._keys[token] = key_of(core[0] if core else token).lower()
                self.seen[key] += 1
                if (tag := word.xpos if word.upos == "_" else word.upos) != "_":
                    self.tags[key, tag] += 1
                if key[0].isalnum():
                    words.append((key, start, end))
            for place, (key, start, end) in enumerate(words):
                if not place:
                    self.opens[key] += 1
                elif text[start].isupper():
                    self.capitals[key] += 1
                if "." in text[end - 1 : end + 1] and not text.startswith("..", end):
                    self.periods[key] += 1
                    self.dotted[key] += place + 1 < len(words)
            if words:
                self.closes[words[-1][0]] += 1

    def _of_endings(self) -> "Usage":
        endings = Usage()
        rare = {key: ending_of(key) for key, seen in self.seen.items() if seen < _RARE and key.isalpha()}
        for name in ("seen", "opens", "closes", "capitals"):
            own, theirs = getattr(self, name), getattr(endings, name)
            for key, ending in rare.items():
                theirs[ending] += own.get(key, 0)
        for (key, tag), count in self.tags.items():
            if key in rare:
                endings.tags[rare[key], tag] += count
        return endings

    def place_grades(self, key: str) -> tuple[int, int, int]:
        seen, opens = self.seen[key], self.opens[key]
        opening, closing = (
            bisect_left(_RATES, (n + 2 * _USUAL_RATE) / (seen + 2)) + 1 for n in (opens, self.closes[key])
        )
        return opening, closing, bisect_left(_CAPITAL_RATES, (self.capitals[key] + 0.3) / (seen + 1)) + 1

    def _dotted_grade(self, key: str) -> int:
        periods = self.periods[key]
        if not periods:
            return 0
        grade = 1 + bisect_left(_DOTTED_RATES, self.dotted[key] / periods)
        if self.dotted[key] == 1:  # one sentence that runs on after "said." does not make that an abbreviation
            return min(grade, OFTEN_DOTTED - 1)
        return grade + 2 * (grade >= OFTEN_DOTTED and 2 * periods > self.seen[key])  # it seldom lacks its period
