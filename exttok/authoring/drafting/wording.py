"""Says in the words of the rule language how a text is spelled, and where it is cut."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

import regex

from exttok.language.shapes import quoted

_RUN = regex.compile(r"(?P<digits>\p{Nd}+)|(?P<letters>[\pL\pM]+)|(?P<signs>[^\p{Nd}\pL\pM]+)")
_NUMBER = regex.compile(r"\p{Nd}+(?:[.,]\p{Nd}+)+")
# No run of letters is in two of these.
_CASES = (
    (regex.compile(r"\p{Ll}+"), "small letters"),
    (regex.compile(r"\p{Lu}+"), "capitals"),
    (regex.compile(r"\p{Lu}+\p{Ll}.*"), "capitals, small letter, optional letters"),
    (regex.compile(r"\p{Ll}+\p{Lu}.*"), "small letters, capital, optional letters"),
)
_SEAMS = {
    "after (digit followed by letter)": regex.compile(r"\p{Nd}(?=\pL)"),
    "after (letter followed by digit)": regex.compile(r"\pL(?=\p{Nd})"),
    "after (small letter followed by capital)": regex.compile(r"\p{Ll}(?=\p{Lu})"),
}
_TYPES = {
    "Unit": "a unit",
    "Number": "a number",
    "Integer": "a whole number",
    "PunctuatedNumber": "a number with a point or a comma",
    "Capitalized": "a capitalized word",
    "Uppercase": "a word in capitals",
    "Lowercase": "a word in small letters",
    "Word": "a word",
    "Abbreviation": "an abbreviation",
}

RunKind = Literal["digits", "letters", "signs"]


class Run(NamedTuple):
    kind: RunKind
    text: str


def runs_of(text: str, cuts: Collection[int] | None = None) -> tuple[Run, ...]:
    """Given the offsets at which the text is cut, a number such as 2.5 is one run unless it holds one of them."""
    runs: list[Run] = []
    start = 0
    while found := _RUN.match(text, start):
        kind: RunKind = "digits" if found["digits"] else "letters" if found["letters"] else "signs"
        number = _NUMBER.match(text, start)
        if number and cuts is not None and not any(start < cut < number.end() for cut in cuts):
            found = number
        runs.append(Run(kind, found[0]))
        start = found.end()
    return tuple(runs)


def case_of(letters: str) -> str:
    return next((words for test, words in _CASES if test.fullmatch(letters)), "letters")


@lru_cache(maxsize=10_000)
def spelling_of(text: str) -> str:
    """Its signs as they are, and its letters and digits by their kind: capitals, "-", digits"""
    return ", ".join(
        quoted(each) if kind == "signs" else case_of(each) if kind == "letters" else kind
        for kind, each in runs_of(text)
    )


def token_spelled(spelling: str) -> str:
    return f"token spelled ({spelling})"


def type_in_words(name: str) -> str:
    return _TYPES.get(name, f"a token of the type {name}")


def in_series(words: Sequence[str], link: str = "and") -> str:
    return f"{', '.join(words[:-1])} {link} {words[-1]}" if len(words) > 1 else "".join(words)


def either(options: Sequence[str]) -> str:
    return " or ".join(dict.fromkeys(options))


def cuts_in_words(text: str, cuts: Collection[int]) -> Iterator[str]:
    """The ways in which `split` can name these offsets in a text, the plainest first. There may be none."""
    wanted = set(cuts)
    signs = [run.text for run in runs_of(text) if run.kind == "signs"]
    marks = dict.fromkeys([*signs, *"".join(signs)])
    for words, pattern in (*((quoted(mark), regex.escape(mark)) for mark in marks), ("letters", r"[\pL\pM]+")):
        spans = [found.span() for found in regex.finditer(pattern, text)]
        for side, ends in (("at", (0, 1)), ("before", (0,)), ("after", (1,))):
            if {span[end] for span in spans for end in ends} - {0, len(text)} == wanted:
                yield f"{side} {words}"
    pieces = [text[start:end] for start, end in pairwise([0, *sorted(wanted), len(text)])]
    if len(pieces) == 2 and pieces[1] in marks:
        yield f"before ({quoted(pieces[1])}, end)"
    for words, seam in _SEAMS.items():
        if {found.end() for found in seam.finditer(text)} == wanted:
            yield words


def cuts_by_place(text: str, cuts: Collection[int]) -> str:
    """For cuts that only their place in this very word explains."""
    return f"before (character preceded by (start, {either([quoted(text[:cut]) for cut in sorted(cuts)])}))"
