"""Finds acronyms that a text defines, as in "cerebrospinal fluid (CSF)".

The candidates are those of Schwartz and Hearst. Their search takes the first alignment of letters that it
finds; this one scores all alignments, and prefers letters that start words and few words that give none.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import regex

_BRACKETED = regex.compile(r"(?<=\s)(?:\(((?:[^()]|\([^()]{1,12}\)){1,120}+)\)|\[([^][]{1,20}+)\])")
_CLAUSE_END = regex.compile(r"[.!?:;]\s|\n\s*\n|\s[(\[][^()\[\]]*$|[)\]],", regex.REVERSE)
_ASIDE = regex.compile(r"[;,]\s")
_WORD = regex.compile(r"[\pL\pM]+|\pN+")
_WINDOW = 250  # characters before the bracket
_LONGEST_SHORT_FORM, _SHORT_FORM_WORDS = 14, 3
_SMALL_WORD = 3  # letters: in most languages such a word is an article or a preposition

# What an alignment earns.
_INITIAL, _RUNS_ON, _INSIDE = 2.0, 0.8, 0.0
_WORD_SKIPPED, _SMALL_WORD_SKIPPED, _PART_SKIPPED, _DIGIT_MISSING = -1.5, -0.3, -0.5, -1.0
_IMPOSSIBLE = 1_000.0
_ENOUGH = 0.3  # for each letter of the short form


class Definition(NamedTuple):
    short: str
    long: str
    start: int  # of whichever comes first
    end: int


def find_definitions(text: str) -> Iterator[Definition]:
    for found in _BRACKETED.finditer(text, overlapped=True):
        inside, *asides = (each.strip() for each in _ASIDE.split(found[1] or found[2]))
        before = text[max(found.start() - _WINDOW, 0) : found.start()].rstrip()
        if clause_end := _CLAUSE_END.search(before):
            before = before[clause_end.start() + 2 :]
        last_word = before.rpartition(" ")[2]
        if _is_short_form(inside) and (long := _long_form(inside, before)):
            yield Definition(inside, long, text.rfind(long, 0, found.start()), found.end())
        elif _is_in_capitals(last_word) and _long_form(last_word, inside) == inside:
            yield Definition(last_word, inside, text.rfind(last_word, 0, found.start()), found.end())
        elif asides and _is_in_capitals(asides[0]) and _long_form(asides[0], inside) == inside:
            yield Definition(asides[0], inside, *found.span())  # (blood-brain barrier, BBB)


def _is_short_form(text: str) -> bool:
    words, letters = text.split(), sum(map(str.isalpha, text))
    if not letters or len(text) > _LONGEST_SHORT_FORM or len(words) > _SHORT_FORM_WORDS or not text[0].isalnum():
        return False
    if regex.search(r"[=<>%]|^\d+(\.\d+)?\s", text):  # a measurement, such as (n = 12) or (5 mg)
        return False
    return any(map(str.isupper, text)) or (len(words) == 1 and 1 < letters <= _SMALL_WORD + 1)


def _is_in_capitals(text: str) -> bool:
    return _is_short_form(text) and sum(map(str.isupper, text)) > 1


def _long_form(short: str, before: str) -> str | None:
    """The best run of words at the end of `before` that holds the short form's characters in order."""
    wanted = [each.lower() for each in short if each.isalnum()]
    starts = [found.start() for found in regex.finditer(r"\S+", before)][-min(len(wanted) + 5, 2 * len(wanted) + 1) :]
    if not starts:
        return None
    window = before[starts[0] :]
    aligner = _Aligner(wanted, window)
    scores = [(aligner.from_word(index), word.start()) for index, word in enumerate(aligner.words)]
    score, start = max(scores, default=(-_IMPOSSIBLE, 0))
    # A definition starts with a whole word, with whatever is hyphenated to its front.
    start = max(window.rfind(" ", 0, start), window.rfind("/", 0, start)) + 1
    long = window[start:].lstrip("\"'“‘")
    if long != window[start:]:
        long = long.rstrip("\"'”’")
    balanced = long.count("(") == long.count(")") and long.count("[") == long.count("]")
    if score < _ENOUGH * len(wanted) or len(long) <= len(short) or short in long.split() or not balanced:
        return None
    return long


class _Aligner:
    def __init__(self, wanted: list[str], window: str) -> None:
        self.words = list(_WORD.finditer(window))
        self._wanted = wanted
        self._texts = [word[0].lower() for word in self.words]
        self._skips = [self._skip_cost(word, window) for word in self.words]
        self._rest = cache(self._best_rest)

    @staticmethod
    def _skip_cost(word: regex.Match[str], window: str) -> float:
        if word[0].isdigit() or len(word[0]) <= _SMALL_WORD:
            return _SMALL_WORD_SKIPPED
        alone = not window[word.start() - 1 : word.start()].strip() and not window[word.end() : word.end() + 1].strip()
        return _WORD_SKIPPED if alone else _PART_SKIPPED

    def from_word(self, index: int) -> float:
        if self._texts[index][0] != self._wanted[0]:
            return -_IMPOSSIBLE
        return _INITIAL + self._rest(1, index, 1)

    def _best_rest(self, done: int, index: int, used: int) -> float:
        """The best score for `wanted[done:]`, after the first `used` characters of a word."""
        if done == len(self._wanted):
            return sum(self._skips[index + 1 :])
        character, skipped = self._wanted[done], 0.0
        best = _DIGIT_MISSING + self._rest(done + 1, index, used) if character.isdigit() else -_IMPOSSIBLE
        for number in range(index, len(self._texts)):
            text, first = self._texts[number], used if number == index else 0
            for position in range(first, len(text)):
                if text[position] == character:
                    earned = _INITIAL if position == 0 else _RUNS_ON if position == first else _INSIDE
                    # A word that gives a letter, but not its first, is half skipped.
                    earned += self._skips[number] / 2 if position and number > index else 0
                    best = max(best, skipped + earned + self._rest(done + 1, number, position + 1))
            skipped += self._skips[number] if number > index else 0
        return best
