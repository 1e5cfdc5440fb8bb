"""Works out which ASCII characters a pattern needs, so that the engine can skip it on most words.

The answer errs only toward "it might match", and it is that for any syntax that is not understood here.
"""

import re
from functools import lru_cache
from typing import NamedTuple

import regex

from exttok.lattice.patterns import ALL_ASCII, ANYTHING, CLAUSES, Needs

_ASCII = "".join(map(chr, range(128)))
_PART = re.compile(
    r"""(?P<look>\(\?<?[=!]) | (?P<group>\((?:\?(?:P?<\w+>|[:>]|i-f:))?(?![?*]))
      | (?P<anchor>[$^]|\\[bBAZ])
      | (?P<single>\\[pPN]\{[^}]*\}|\\U\w{8}|\\u\w{4}|\\x\w\w|\\[dDsSwWnrtfv]|\\\W|[^\\\[(){|?*+])""",
    re.VERBOSE,
)
_QUANTIFIER = re.compile(r"(?:[?*]|(\+)|\{(\d+)(?:,\d*)?\})[?+]?")
_SET_PART = re.compile(r"\\.|\[:\^?\w+:\]|(\[\^?\]?)|(\])|.", re.DOTALL)
# How often each character turns up in prose, roughly: a clause of rare characters rules out the most words.
_COMMONNESS = [30 if character.islower() else 3 if character.isalnum() else 1 for character in _ASCII]


class _NotUnderstood(Exception):
    pass


class _Summary(NamedTuple):
    can_be_empty: bool = True
    first: int = 0
    alphabet: int = 0
    clauses: tuple[int, ...] = ()


def needs_of(source: str) -> Needs:
    """`source` is a valid expression."""
    try:
        summary, end = _alternatives(source, 0, False)
    except (_NotUnderstood, RecursionError, regex.error):
        return ANYTHING
    if end < len(source):
        return ANYTHING
    return Needs(summary.first, summary.alphabet, _best(summary.clauses))


def _alternatives(source: str, position: int, caseless: bool) -> tuple[_Summary, int]:
    whole, position = _series(source, position, caseless)
    while source.startswith("|", position):
        other, position = _series(source, position + 1, caseless)
        whole = _Summary(
            whole.can_be_empty or other.can_be_empty,
            whole.first | other.first,
            whole.alphabet | other.alphabet,
            _best(tuple(left | right for left in whole.clauses for right in other.clauses)),
        )
    return whole, position


def _series(source: str, position: int, caseless: bool) -> tuple[_Summary, int]:
    can_be_empty, first, alphabet, clauses = _Summary()
    while position < len(source) and source[position] not in "|)":
        item, position = _item(source, position, caseless)
        if repeat := _QUANTIFIER.match(source, position):
            position = repeat.end()
            if not repeat[1] and not int(repeat[2] or 0):
                item = item._replace(can_be_empty=True, clauses=())
        first |= item.first if can_be_empty else 0
        can_be_empty &= item.can_be_empty
        alphabet |= item.alphabet
        clauses = _best(clauses + item.clauses)
    return _Summary(can_be_empty, first, alphabet, clauses), position


def _item(source: str, position: int, caseless: bool) -> tuple[_Summary, int]:
    if source[position] == "[":
        end = _end_of_set(source, position)
    elif not (part := _PART.match(source, position)):
        raise _NotUnderstood
    elif part["anchor"]:
        return _Summary(), part.end()
    elif part["single"]:
        end = part.end()
    else:
        inner, end = _alternatives(source, part.end(), caseless or part[0] == "(?i-f:")
        if part["look"]:
            inner = _Summary(clauses=inner.clauses if part[0].endswith("=") else ())
        return inner, end + 1
    members = _members(source[position:end], caseless)
    return _Summary(False, members, members, (members,)), end


def _end_of_set(source: str, position: int) -> int:
    depth = 0
    for part in _SET_PART.finditer(source, position):
        depth += bool(part[1]) - bool(part[2])
        if not depth:
            return part.end()
    raise _NotUnderstood


@lru_cache(maxsize=4096)
def _members(single: str, caseless: bool) -> int:
    found = regex.findall(f"(?i-f:{single})" if caseless else single, _ASCII, regex.VERSION1)
    return sum(1 << ord(character) for character in found)


@lru_cache(maxsize=4096)
def _commonness(clause: int) -> int:
    return sum(weight for code, weight in enumerate(_COMMONNESS) if clause >> code & 1)


def _best(clauses: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted({*clauses} - {ALL_ASCII}, key=lambda clause: (_commonness(clause), clause))[:CLAUSES])
