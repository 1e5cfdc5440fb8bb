"""Makes up texts for a regular expression: some that it should match, and some that should strain it.

They are guesses, and ignore back references and what must not stand nearby. The real pattern judges them.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from random import Random
from typing import NamedTuple

import regex

from exttok import limits
from exttok.language.outlines import end_of_set

_PART = re.compile(
    r"""(?P<flags>\(\?[a-zA-Z-]+\)) | (?P<open>\((?:\?(?:<?[=!]|P?<\w+>|[>|]|[a-zA-Z-]*:))?) | (?P<close>\))
      | (?P<bar>\|) | (?P<anchor>[$^]|\\[bBAZGmMK]) | (?P<set>\[)
      | (?:(?P<sign>[?*+])|\{(?P<least>\d*)(?P<comma>,?)(?P<most>\d*)\})[?+]?
      | (?P<single>\\[pPN]\{[^}]*\}|\\U\w{8}|\\u\w{4}|\\x\w\w|\\.|.)""",
    re.VERBOSE | re.DOTALL,
)
_SIGNS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_ASCII = "".join(map(chr, range(32, 127)))
_LAST_CODE = 0x1FFFF
_STRAINED_REPEATS = 40  # of one pattern


class _Repeat(NamedTuple):
    item: "_Node"
    least: int
    most: int | None


class _Group(NamedTuple):
    options: list[list["_Node"]]
    silent: bool = False  # a look-around that must not match


_Node = str | _Repeat | _Group  # a string is the source of a test of one character


class Specimens:
    def __init__(self, source: str, forbidden: str) -> None:
        """No specimen holds a character of `forbidden`."""
        self._repeats: list[_Repeat] = []
        self._tree = self._parse(source)
        self._forbidden = forbidden
        self._random = Random(0)

    def ordinary(self, count: int) -> list[str]:
        return list(dict.fromkeys("".join(self._spell(self._tree, None)) for _ in range(count)))

    def straining(self) -> Iterator[str]:
        """A start that fits, then one repetition's body over and over, then a character that spoils the match."""
        for repeat in [each for each in self._repeats if each.most is None or each.most > 8][:_STRAINED_REPEATS]:
            for _ in range(4):
                lead = "".join(takewhile(bool, self._spell(self._tree, repeat)))
                body = "".join(self._spell(repeat.item, None))
                if body:
                    for spoiler in "\0!":
                        yield (lead + body * limits.CHUNK_CHARACTERS)[: limits.CHUNK_CHARACTERS - 1] + spoiler

    def _spell(self, node: _Node, goal: _Repeat | None) -> Iterator[str]:
        """With a goal, the way leads there, and an empty string marks the arrival."""
        if isinstance(node, str):
            members = _members(node, self._forbidden)
            yield from self._random.choice(members) if members else ""
        elif node is goal:
            yield ""
        elif isinstance(node, _Repeat):
            times = node.least + self._random.choice((0, 0, 1, 1, 2, 4))
            for _ in range(max(times if node.most is None else min(times, node.most), _holds(node, goal))):
                yield from self._spell(node.item, goal)
        elif not node.silent:
            leading = [option for option in node.options if any(_holds(each, goal) for each in option)] if goal else []
            for each in self._random.choice(leading or node.options):
                yield from self._spell(each, goal)

    def _parse(self, source: str) -> _Group:
        groups, position = [_Group([[]])], 0
        while part := _PART.match(source, position):
            position, series = part.end(), groups[-1].options[-1]
            if part["open"]:
                groups.append(_Group([[]], part[0].endswith("!")))
                series.append(groups[-1])
            elif part["close"] and len(groups) > 1:
                groups.pop()
            elif part["bar"]:
                groups[-1].options.append([])
            elif part["set"]:
                position = end_of_set(source, part.start()) or len(source)
                series.append(source[part.start() : position])
            elif part["single"]:
                series.append(part[0])
            elif series and (part["sign"] or part["least"] or part["comma"]):
                least = int(part["least"] or 0)
                most = int(part["most"]) if part["most"] else None if part["comma"] else least
                self._repeats.append(_Repeat(series.pop(), *_SIGNS.get(part["sign"], (least, most))))
                series.append(self._repeats[-1])
        return groups[0]


def _holds(node: _Node, goal: _Repeat | None) -> bool:
    if goal is None or isinstance(node, str):
        return False
    if isinstance(node, _Repeat):
        return node is goal or _holds(node.item, goal)
    return any(_holds(each, goal) for option in node.options for each in option)


@lru_cache(maxsize=1)
def _all_characters() -> str:
    return "".join(map(chr, (*range(0xD800), *range(0xE000, _LAST_CODE))))


@lru_cache(maxsize=4096)
def _members(single: str, forbidden: str) -> str:
    """Plain characters if the test allows any, so that a specimen can be read."""
    if len(single) == 1 and single != ".":
        return single * (single not in forbidden)
    try:
        pattern = regex.compile(single, regex.VERSION1)
    except regex.error:  # a back reference
        return ""
    found = [each for each in pattern.findall(_ASCII) if each not in forbidden]
    return "".join(found or [each for each in pattern.findall(_all_characters())[:100] if each not in forbidden])
