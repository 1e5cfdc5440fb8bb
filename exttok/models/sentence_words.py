"""What the sentence model knows of a token, as small numbers: its look, its use in the corpus, and its lists.

It goes by the text alone and not by types, so a later pack that retypes or merges tokens does not blind it.
"""

from bisect import bisect_left
from typing import Any, Final
from unicodedata import category

import regex
from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.lexicon import Lexicon, key_of

# Shapes. Those from MARK on have no letter or digit.
NOTHING: Final = 0
SMALL_WORD: Final = 1
SMALL_LETTER: Final = 2
SMALL_NAME: Final = 3  # mRNA, p53
CAPITALIZED: Final = 4
CAPITAL_WORD: Final = 5
CAPITAL_LETTER: Final = 6
CAPITAL_NAME: Final = 7  # CD4, McKay
DOTTED: Final = 8  # U.S., e.g.
COUNT: Final = 9  # one or two digits
NUMBER: Final = 10
OTHER_WORD: Final = 11
MARK: Final = 12
PERIOD: Final = 13
END_MARK: Final = 14
ELLIPSIS: Final = 15
COLON: Final = 16
COMMA: Final = 17
OPENER: Final = 18
CLOSER: Final = 19
QUOTE: Final = 20
DASH: Final = 21

MOSTLY_SMALL: Final = 1  # of `Word.capital`
OFTEN_DOTTED: Final = 3  # of `Word.dotted`
ENDING_LETTERS: Final = 3
LARGEST_NUMBER: Final = 4095  # of a word, tag, list or rule: a feature packs several into one integer

_CATEGORIES: Final = {"Ps": OPENER, "Pe": CLOSER, "Pi": QUOTE, "Pf": QUOTE, "Pd": DASH}
_PROPERTIES: Final = regex.compile(r"(\p{Sentence_Terminal})|(\p{Quotation_Mark})|(\p{Terminal_Punctuation})")
_UNKNOWN: Final = [0] * 6
_LONGEST: Final = 7


@mypyc_attr(acyclic=True)
class Word:
    def __init__(self, shape: int, number: int, length: int, usage: list[int]) -> None:
        self.shape = shape
        self.number = number  # among the commonest words, or 0
        self.length = length
        # Grades, from the corpus or else from words that end alike; 0 where nothing is known.
        self.tag = usage[0]
        self.opens = usage[1]  # how often it starts a sentence
        self.closes = usage[2]
        self.capital = usage[3]  # how often it has a capital inside a sentence
        self.dotted = usage[4]  # how often a period after it ends no sentence
        self.seen = usage[5]
        self.has_period = False
        self.clipped = False  # longer words of the corpus start with it
        self.ending = 0  # the code of its last letter
        self.lists: list[int] = []  # the repositories that have it, in any case
        self.lists_with_period: list[int] = []


NO_WORD: Final = Word(NOTHING, 0, 0, _UNKNOWN)


class Vocabulary:
    def __init__(self, content: Any, lexicon: Lexicon) -> None:
        """Raises TypeError or ValueError for content of the wrong shape."""
        self._numbers = numbered(content["commonest"])
        self._lists = numbered(content["lists"])
        self._usages: dict[str, list[int]] = {}
        self.abbreviations: set[str] = set()  # by the corpus's use of them
        for grades, words in content["usages"]:
            usage = [int(grade) for grade in grades]
            if len(usage) != len(_UNKNOWN):
                raise ValueError
            self._usages.update(dict.fromkeys(words.split(" "), usage))
            if usage[4] >= OFTEN_DOTTED:
                self.abbreviations.update(words.split(" "))
        self._sorted: list[str] = []
        self._lexicon = lexicon
        self._words: dict[str, Word] = {}

    def word(self, text: str) -> Word:
        word = self._words.get(text)
        if word is None:
            word = self._describe(text[: limits.CACHED_CHUNK_CHARACTERS])
            if len(text) <= limits.CACHED_CHUNK_CHARACTERS:
                if len(self._words) >= limits.CACHED_CHUNKS:
                    self._words.clear()
                self._words[text] = word
        return word

    def _describe(self, text: str) -> Word:
        if not text:
            return NO_WORD
        stem = key_of(text).rstrip(".") or text
        key, shape = stem.lower(), shape_of(stem)
        usage = self._usages.get(key) or self._usages.get(ending_of(key)) or _UNKNOWN
        word = Word(shape, self._numbers.get(key, 0), min(len(stem), _LONGEST), usage)
        if shape < MARK:
            word.has_period = text[-1] == "."
            word.ending = min(ord(key[-1]), LARGEST_NUMBER) if key[-1].isalpha() else 0
            word.clipped = len(key) < _LONGEST and self._starts_longer_word(key)
            word.lists = self._lists_of(key)
            if len(key) <= _LONGEST:
                word.lists_with_period = self._lists_of(key + ".")
        return word

    def _starts_longer_word(self, key: str) -> bool:
        if not self._sorted:
            self._sorted = sorted(self._usages)
        place = bisect_left(self._sorted, key)
        return any(len(word) > len(key) + 2 and word.startswith(key) for word in self._sorted[place : place + 4])

    def _lists_of(self, key: str) -> list[int]:
        found: list[int] = []
        for entry in self._lexicon.find(key) + self._lexicon.find(key.capitalize()):
            number = self._lists.get(entry.meaning.repository, 0)
            if number and number not in found:
                found.append(number)
        return found


def numbered(names: Any) -> dict[str, int]:
    return {str(name): number for number, name in enumerate(names[:LARGEST_NUMBER], 1)}


def ending_of(key: str) -> str:
    """The key under which the vocabulary has the rare words that end as this one does."""
    return "-" + key[-ENDING_LETTERS:]


def shape_of(text: str) -> int:
    first = text[0]
    if text.isalpha():
        if first.islower():
            return SMALL_LETTER if len(text) == 1 else SMALL_WORD if text.islower() else SMALL_NAME
        if len(text) == 1:
            return CAPITAL_LETTER if first.isupper() else OTHER_WORD
        if text.isupper():
            return CAPITAL_WORD
        return CAPITALIZED if text.istitle() else CAPITAL_NAME if first.isupper() else OTHER_WORD
    if first.isalpha():
        if "." in text[:3] and text.replace(".", "").isalpha():
            return DOTTED
        return SMALL_NAME if first.islower() else CAPITAL_NAME
    if first.isdigit():
        return COUNT if len(text) <= 2 and text.isdigit() else OTHER_WORD if text[-1].isalpha() else NUMBER
    return OTHER_WORD if any(character.isalnum() for character in text) else _shape_of_mark(text)


def _shape_of_mark(text: str) -> int:
    if text == ".":
        return PERIOD
    if text[0] == "…" or text[:2] == "..":
        return ELLIPSIS
    if text[0] == ":":
        return COLON
    found = _PROPERTIES.match(text)
    if found is None:
        return _CATEGORIES.get(category(text[0]), MARK)
    return END_MARK if found[1] else QUOTE if found[2] else COMMA
