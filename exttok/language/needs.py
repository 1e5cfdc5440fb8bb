"""Works out which ASCII characters a pattern needs, so that the engine can skip it on most words.

The answer errs only toward "it might match", and it is that for any syntax that is not understood here.
"""

import re
from functools import lru_cache
from operator import or_
from typing import NamedTuple

import regex

from exttok.lattice.patterns import ALL_ASCII, ANYTHING, CLAUSES, LEADING, Needs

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
    short: frozenset[int] = frozenset({0})  # the lengths under LEADING that a match can have
    leading: tuple[int, ...] = (0,) * LEADING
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
    shortest = min(summary.short - {0}, default=LEADING)
    leading = summary.leading[:shortest] + (ALL_ASCII,) * (LEADING - shortest)
    return Needs(leading, summary.alphabet, summary.clauses)


def _either(one: _Summary, other: _Summary) -> _Summary:
    return _Summary(
        one.short | other.short,
        tuple(map(or_, one.leading, other.leading)),
        one.alphabet | other.alphabet,
        _best(tuple(left | right for left in one.clauses for right in other.clauses)),
    )


def _both(first: _Summary, second: _Summary) -> _Summary:
    leading = list(first.leading)
    for length in first.short:
        leading[length:] = map(or_, leading[length:], second.leading)
    return _Summary(
        frozenset(left + right for left in first.short for right in second.short if left + right < LEADING),
        tuple(leading),
        first.alphabet | second.alphabet,
        _best(first.clauses + second.clauses),
    )


def _alternatives(source: str, position: int, caseless: bool) -> tuple[_Summary, int]:
    whole, position = _series(source, position, caseless)
    while source.startswith("|", position):
        other, position = _series(source, position + 1, caseless)
        whole = _either(whole, other)
    return whole, position


def _series(source: str, position: int, caseless: bool) -> tuple[_Summary, int]:
    whole = _Summary()
    while position < len(source) and source[position] not in "|)":
        item, position = _item(source, position, caseless)
        least, most = 1, 1
        if repeat := _QUANTIFIER.match(source, position):
            position = repeat.end()
            least, most = int(repeat[2] or bool(repeat[1])), 1 if repeat[0][0] == "?" else LEADING
        for count in range(most):
            whole = _both(whole, item if count < least else _either(item, _Summary()))
    return whole, position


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
    return _Summary(frozenset({1}), (members, *_Summary().leading[1:]), members, _best((members,))), end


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
