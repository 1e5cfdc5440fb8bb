"""The entries of all repositories, in one index."""

import re
import sys
from collections.abc import Iterator
from typing import NamedTuple
from unicodedata import normalize

from exttok.engine.pieces import Attributes, Origin, Sense
from exttok.errors import Place

_Codes = int | tuple[int, ...]
_LINE_SHIFT = 24
_LETTERS = re.compile(r"[^\W\d_]*")


class Meaning(NamedTuple):
    """What an entry says. Most entries of a repository say the same, and share one."""

    repository: str
    layer: int
    file: str
    makes_tokens: bool
    maybe: bool
    priority: int
    type: str | None
    expansion: str
    tags: tuple[str, ...]
    can_end: bool
    cuts: tuple[int, ...]  # where the entry is split into several tokens
    lexical: bool = False  # it belongs to a lexicon of the tagger
    attributes: Attributes = ()
    senses: tuple[Sense, ...] = ()  # if there are any, the other fields say what holds when none is chosen


class Entry(NamedTuple):
    meaning: Meaning
    line: int

    @property
    def origin(self) -> Origin:
        meaning = self.meaning
        return Origin(meaning.repository, meaning.layer, Place(meaning.file, self.line), bool(meaning.cuts))


def key_of(text: str) -> str:
    """Accents typed as one character or as two are the same entry."""
    return text if text.isascii() else normalize("NFC", text)


class Lexicon:
    """Entries by their text. An entry is packed in an integer, so that a large lexicon loads quickly.

    Large sets are kept as dictionaries of plain values, which the garbage collector does not scan.
    """

    def __init__(self) -> None:
        self.exact: dict[str, _Codes] = {}
        self.caseless: dict[str, _Codes] = {}
        self.meanings: list[Meaning] = []
        self.longest = 0
        # Of entries with several words, in lower case: each run of words that one starts with.
        self.phrase_prefixes: dict[str, None] = {}
        self.followers: dict[str, dict[str, None]] = {}  # for each first word, the heads of the second words
        # Of entries with one word, in lower case: each run of stems that one starts with.
        self.stems: dict[str, None] = {}
        self._meaning_numbers: dict[Meaning, int] = {}

    def add(self, text: str, meaning: Meaning, line: int, ignore_case: bool) -> None:
        key = key_of(text)
        number = self._meaning_numbers.setdefault(meaning, len(self.meanings))
        if number == len(self.meanings):
            self.meanings.append(meaning)
        table, key = (self.caseless, key.lower()) if ignore_case else (self.exact, key)
        code = line << _LINE_SHIFT | number
        table[key] = (*_listed(table[key]), code) if key in table else code
        if meaning.makes_tokens:
            self.longest = max(self.longest, len(text if text.isascii() else normalize("NFD", text)))
            if " " in key:
                self._index_phrase(key.lower())
            else:
                self._index_word(key.lower())

    def with_meanings(self, meanings: list[Meaning]) -> "Lexicon":
        """The same entries, to be read only, with another meaning in the place of each."""
        other = Lexicon()
        other.exact, other.caseless, other.longest = self.exact, self.caseless, self.longest
        other.phrase_prefixes, other.followers, other.stems = self.phrase_prefixes, self.followers, self.stems
        other.meanings = meanings
        return other

    def _index_word(self, word: str) -> None:
        end = 0
        while end < len(word):
            end = end_of_stem(word, end)
            self.stems[word[:end]] = None

    def _index_phrase(self, phrase: str) -> None:
        first, _, rest = phrase.partition(" ")
        self.followers.setdefault(first, {})[sys.intern(head_of(rest))] = None
        while " " in phrase:
            phrase = phrase.rpartition(" ")[0]
            self.phrase_prefixes[phrase] = None

    def find(self, text: str) -> list[Entry]:
        """The entries for a text. Among those of one pack, the one that should win comes last."""
        key = key_of(text)
        caseless, exact = self.caseless.get(key.lower()), self.exact.get(key)
        if caseless is None and exact is None:
            return []
        return [self._unpack(code) for code in _listed(caseless) + _listed(exact)]

    def words_of(self, repository: str) -> tuple[list[str], list[str]]:
        """A repository's entries: those in which case counts, and the others."""
        wanted = {number for number, meaning in enumerate(self.meanings) if meaning.repository == repository}
        return _keys_with(self.exact, wanted), _keys_with(self.caseless, wanted)

    def attribute_names(self) -> list[str]:
        names: dict[str, None] = {}
        for meaning in self.meanings:
            for name, _ in meaning.attributes:
                names[name] = None
            for sense in meaning.senses:
                for name, _ in sense.attributes:
                    names[name] = None
        return list(names)

    def __iter__(self) -> Iterator[tuple[str, Entry]]:
        for table in (self.caseless, self.exact):
            for key, codes in table.items():
                for code in _listed(codes):
                    yield key, self._unpack(code)

    def _unpack(self, code: int) -> Entry:
        line, number = divmod(code, 1 << _LINE_SHIFT)
        return Entry(self.meanings[number], line)


def _keys_with(table: dict[str, _Codes], meanings: set[int]) -> list[str]:
    mask = (1 << _LINE_SHIFT) - 1
    return [
        key
        for key, codes in table.items()
        if (codes & mask in meanings if isinstance(codes, int) else any(code & mask in meanings for code in codes))
    ]


def _listed(codes: _Codes | None) -> tuple[int, ...]:
    return (codes,) if isinstance(codes, int) else codes or ()


def head_of(text: str) -> str:
    """The leading letters, else the first character."""
    if text.isalpha():
        return text
    found = _LETTERS.match(text)
    return (found and found[0]) or text[:1]


def end_of_stem(text: str, start: int) -> int:
    """The end of the run of letters and digits there, else of one character. No entry ends inside a stem."""
    if not text[start].isalnum():
        return start + 1
    if text.isalnum():
        return len(text)
    end = start + 1
    while end < len(text) and text[end].isalnum():
        end += 1
    return end
