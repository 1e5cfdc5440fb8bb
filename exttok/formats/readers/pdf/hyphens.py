"""Joins the lines of a paragraph. The rest of the text tells whether a hyphen at a line's end belongs to its word."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from functools import cache
from itertools import pairwise

from exttok.files.locations import RULES

_WORD = re.compile(r"\w++(?:[-‐]\w++)*+")
_HYPHEN = re.compile("[-‐]")
_BROKEN = re.compile(r"(\w+)[-‐]$")
_REST = re.compile(r"\w+")
_REST_OF_A_RANGE = re.compile(r"[a-z]{2,3} \d+[-‐][^\W\d]")  # 2- to 3-fold
# A line may end after these with no space left out: a dash or a slash in a word, an address, Chinese and Japanese.
_UNSPACED = re.compile(
    r"(?:[^\s/][-‐–]|\S[—/]|\xad|(?:://|www\.)\S*[_=?&#]|[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef])$"
)
_ADDRESS = re.compile(r"(?:://|www\.)\S*$|\bhttps?:$")
_LOOK_BACK = 100
_LONGER_THAN_ENDINGS = 6


class Joiner:
    def __init__(self, lines: Iterable[str]) -> None:
        self._words: Counter[str] = Counter()  # also those in compounds
        self._compounds: Counter[tuple[str, str]] = Counter()
        breaks = []
        head = None
        for line in lines:
            words = _WORD.findall(line.lower())
            if head and (rest := _REST.match(line)):
                breaks.append((head[1].lower(), rest[0].lower()))
                words = words[1:]
            head = _broken_word(line[-_LOOK_BACK:])
            for word in words[:-1] if head else words:
                parts = _HYPHEN.split(word)
                self._words.update(parts)
                self._compounds.update(pairwise(parts))
        self._sorted = sorted(self._words)
        self._firsts = {first for first, _ in self._compounds}
        self._lasts = {last for _, last in self._compounds}
        divided = sum(first + last in self._words for first, last in breaks)
        self._divides_words = divided >= sum(pair in self._compounds for pair in breaks) / 4

    def before(self, line: str, following: str, gap: str) -> str:
        """The line as it stands before the next one. `gap` is what parts two words."""
        end = line[-_LOOK_BACK:]
        if (head := _broken_word(end)) and (rest := _REST.match(following)) and not _ADDRESS.search(end):
            is_chained = end[: head.start()].endswith(("-", "‐")) or following.startswith(("-", "‐"), rest.end())
            if rest[0] in _listed() and not is_chained and not self._starts_a_word((head[1] + rest[0]).lower()):
                return line + gap  # pre- and postnatal
            if head[1].isdigit() and _REST_OF_A_RANGE.match(following):
                return line + gap
            return line if self._is_compound(head[1], rest[0], is_chained) else line[:-1]
        if end[-1] == "–" and following.partition(" ")[0] in _listed():
            return line + gap
        if _ADDRESS.search(end) and end[-1] in ".:" and re.match(r"[a-z/]\S*[./]\w", following):
            return line
        return line if _UNSPACED.search(end) or (end[-1] == "-" and following[0] in "/,;)") else line + gap

    def _is_compound(self, head: str, rest: str, is_chained: bool) -> bool:
        """`is_chained` says that the word has another hyphen."""
        first, last = head.lower(), rest.lower()
        if not (head[-1].isalpha() and rest[0].isalpha()) or (head[-1].islower() and rest[0].isupper()):
            return True
        whole, hyphenated = self._words[first + last], self._compounds[first, last]
        if whole or hyphenated:
            return hyphenated > whole
        in_capitals = head.isupper() and rest.isupper() and len(head + rest) > 7
        if min(len(head), len(rest)) < 2 or not head.isalpha() or not ((head[1:] + rest).islower() or in_capitals):
            return True
        if self._starts_a_word(first + last[: max(3, len(last) - 3)]):
            return False
        is_word = last in self._words or len(last) >= _LONGER_THAN_ENDINGS
        if f"-{last}" in _listed() or (f"{first}-" in _listed() and is_word) or not self._divides_words:
            return True
        if first not in self._words or not is_word:
            return False
        if last not in self._words:
            return first in self._firsts and len(first) > 3
        is_a_part = first in self._firsts or last in self._lasts
        return is_chained or min(len(first), len(last)) > (2 if is_a_part else 4)

    def _starts_a_word(self, start: str) -> bool:
        at = bisect_left(self._sorted, start)
        return at < len(self._sorted) and self._sorted[at].startswith(start)


def _broken_word(end: str) -> re.Match[str] | None:
    return _BROKEN.search(end) if end.endswith(("-", "‐")) else None


@cache
def _listed() -> frozenset[str]:
    lines = (RULES / "pdf" / "hyphens.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(word for line in lines for word in line.partition("#")[0].split())
