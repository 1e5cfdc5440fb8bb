"""The rules that could mend one error, from the most particular to the most general."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import regex

from exttok.authoring.suggest.shapes import literal, shape_of
from exttok.engine.pieces import GLUED, Piece

_MOST_VARIED = 3  # in a longer series, all words are named or all are typed
_MOST_JOINED = 9


class TokenTest(NamedTuple):
    source: str  # as a rule writes it
    kind: str  # form, type or shape
    value: object

    def passes(self, piece: Piece) -> bool:
        return self.value == (shape_of(piece.form) if self.kind == "shape" else getattr(piece, self.kind))


class Candidate(NamedTuple):
    """`tests` are those of its tokens and its context, in order. They find where it is worth trying."""

    rule: str
    tests: tuple[TokenTest, ...]
    verb: str

    @property
    def generality(self) -> tuple[int, int]:
        return sum({"form": 0, "shape": 1, "type": 2}[test.kind] for test in self.tests), -len(self.tests)


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _slashed(pattern: str) -> str:
    return "/" + pattern.replace("/", "\\/") + "/"


def _named(piece: Piece) -> TokenTest:
    return TokenTest(_quoted(piece.form), "form", piece.form)


def _tests(piece: Piece) -> list[TokenTest]:
    """Punctuation is always named: one mark says little about another."""
    if any(map(str.isalnum, piece.form)):
        return [_named(piece), TokenTest(piece.type, "type", piece.type)]
    return [_named(piece)]


def joins(pieces: Sequence[Piece], following: Piece | None) -> Iterator[Candidate]:
    if len(pieces) > _MOST_JOINED or any(piece.spacing != GLUED for piece in pieces[:-1]):
        return
    options = [_tests(piece) for piece in pieces]
    if sum(len(each) > 1 for each in options) <= _MOST_VARIED:
        series = list(product(*options))
    else:
        series = [tuple(each[side] for each in options) for side in (0, -1)]
    for tests in series:
        condition = " glued ".join(test.source for test in tests)
        yield Candidate(f"if {condition} then join", tests, "join")
        for context in _tests(following)[-1:] if following else ():
            yield Candidate(f"if {condition} followed by {context.source} then join", (*tests, context), "join")


def splits(piece: Piece, cuts: Sequence[int]) -> Iterator[Candidate]:
    """`cuts` are offsets in the token's text."""
    text = piece.text
    if piece.form != text or len(text.split()) > 1:
        return
    shape = shape_of(text)
    tests = [*_tests(piece), TokenTest(_slashed("".join(shape)), "shape", shape)]
    action = next(_cutters(text, set(cuts)), None)
    if action is None:  # cuts that only their place in this very word explains
        starts = "|".join(literal(text[:cut]) for cut in cuts)
        action, tests = "before " + _slashed(f"(?<=^({starts}))."), tests[:1]
    for test in tests:
        yield Candidate(f"if {test.source} then split {action}", (test,), "split")


def _cutters(text: str, cuts: set[int]) -> Iterator[str]:
    """The ways to write these cuts, the plainest first."""

    def spans_of(pattern: str) -> list[tuple[int, int]]:
        return [found.span() for found in regex.finditer(pattern, text)]

    for mark in dict.fromkeys(each for each in text if not each.isalnum()):
        for side, ends in (("at", (0, 1)), ("before", (0,)), ("after", (1,))):
            if {span[end] for span in spans_of(regex.escape(mark)) for end in ends} - {0, len(text)} == cuts:
                yield f"{side} {_quoted(mark)}"
    if cuts == {len(text) - 1} and not text[-1].isalnum():
        yield f"before {_slashed(literal(text[-1]) + '$')}"
    if {end for _, end in spans_of(r"\p{Nd}(?=\pL)")} == cuts:
        yield "after /{digit}(?={letter})/"
    if {end for _, end in spans_of(r"\pL(?=\p{Nd})")} == cuts:
        yield "after /{letter}(?={digit})/"


def breaks(before: Piece | None, last: Piece, following: Piece, wanted: bool) -> Iterator[Candidate]:
    """For a boundary after `last` that gold has (`wanted`) and the pack lacks, or the other way round."""
    verb = "break" if wanted else "no break"
    lefts: list[tuple[TokenTest, ...]] = [(_named(last),)]
    lefts += [(test, _named(last)) for test in _tests(before)] if before else []
    for left in lefts:
        condition = " ".join(test.source for test in left)
        yield Candidate(f"if {condition} then {verb} after", left, verb)
        for right in _tests(following):
            yield Candidate(f"if {condition} followed by {right.source} then {verb} after", (*left, right), verb)
