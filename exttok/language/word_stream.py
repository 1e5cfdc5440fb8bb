"""Cuts a spelling into its words, and hands them out one by one."""

import re
from functools import lru_cache
from typing import NamedTuple

from exttok.language.syntax import CURLY_QUOTES, Mistake, stray_mark

_QUOTED = r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
_WORD = re.compile(
    rf"""(?P<text>(?:{_QUOTED})(?:i\b)?) | (?P<list>\[(?:{_QUOTED}|[^\]"'])*\](?:i\b)?)
       | (?P<regex>/(?:[^/\\]|\\.)+/(?:i\b)?) | (?P<repository>@\w[\w-]*) | (?P<number>-?[0-9]+(?:\.[0-9]+)?(?!\w))
       | (?P<name>\w[\w-]*) | (?P<mark>[(),]) | (?P<stray>\S)""",
    re.VERBOSE | re.DOTALL,
)
_LIST_ITEM = re.compile(rf"""\s*(?:(?P<text>{_QUOTED})\s*|(?P<bare>[^,"']*))(?:,|\Z)""", re.DOTALL)
_ESCAPE = re.compile(r"""\\(?:u([0-9a-fA-F]{4})|(["'\\]))""")
_STRAYS = {
    '"': "this quote is never closed",
    "'": "this quote is never closed",
    "[": 'this list is never closed. For a bracket itself write "[", and put quotes around an entry with a quote in it',
    "{": "in words, a name needs no braces, as in: 2 digits. For a regular expression, use 'match'",
    "|": "in words, write 'or' between alternatives. For a regular expression, use 'match'",
    "?": "in words, write 'optional' before the part; to match a question mark, write \"?\"",
    "+": 'in words, write a plural, as in: digits; to match a plus sign, write "+"',
    "*": "in words, write 'any number of' before the part; to match a star, write \"*\"",
} | dict.fromkeys("‘’‚“”„", CURLY_QUOTES)


class Word(NamedTuple):
    kind: str  # a group of _WORD, or "end"
    text: str
    offset: int

    @property
    def caseless(self) -> bool:
        return self.text.endswith("i")

    @property
    def inside(self) -> str:
        """What stands between its quotes, slashes or square brackets."""
        return self.text[1 : -1 - self.caseless]

    def unquoted(self) -> str:
        if not self.inside:
            raise Mistake(self.offset, "there is nothing between these quotes")
        return _unescaped(self.inside)

    def entries(self) -> list[str]:
        entries: list[str] = []
        position, inside = 0, self.inside.rstrip()
        while position < len(inside) or not entries:
            item = _LIST_ITEM.match(inside, position)
            entry = item and (_unescaped(item["text"][1:-1]) if item["text"] else item["bare"].strip())
            if not item or not entry:
                raise Mistake(self.offset + 1 + position, "a list has a comma between its entries, as in: [Mon, Tue]")
            if not item["text"] and re.search(r"\s", entry):
                message = f'put a comma between the entries of a list, or quotes around "{entry}" if it is one'
                raise Mistake(self.offset + 1 + item.start("bare"), message)
            entries.append(entry)
            position = item.end()
        return entries


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: found[2] or chr(int(found[1], 16)), text)


@lru_cache(maxsize=256)
def _by_first_word(phrases: tuple[str, ...]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for phrase in phrases:
        found.setdefault(phrase.partition(" ")[0], []).append(phrase)
    return found


class WordStream:
    def __init__(self, text: str, offset: int) -> None:
        self._words = [Word(each.lastgroup or "", each[0], offset + each.start()) for each in _WORD.finditer(text)]
        for kind, mark, at in self._words:
            if kind == "stray":
                raise Mistake(at, _STRAYS.get(mark) or stray_mark(mark))
        self._end = Word("end", "", offset + len(text.rstrip()))
        self._position = 0

    def peek(self, ahead: int = 0) -> Word:
        at = self._position + ahead
        return self._words[at] if at < len(self._words) else self._end

    def next(self) -> Word:
        word = self.peek()
        self._position += 1
        return word

    def sees(self, *phrases: str, ahead: int = 0) -> str | None:
        """The first of the phrases that comes next."""
        word = self.peek(ahead).text
        for phrase in _by_first_word(phrases).get(word, ()):
            if all(self.peek(at).text == each for at, each in enumerate(phrase.split(), ahead)):
                return phrase
        return None

    def takes(self, *phrases: str) -> str | None:
        phrase = self.sees(*phrases)
        self._position += len(phrase.split()) if phrase else 0
        return phrase
