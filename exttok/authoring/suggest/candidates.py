"""The rules that could mend one error, from the most particular to the most general."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from exttok.authoring.drafting.wording import (
    cuts_by_place,
    cuts_in_words,
    in_series,
    spelling_of,
    token_spelled,
    type_in_words,
)
from exttok.engine.pieces import GLUED, Piece
from exttok.language.shapes import quoted

_MOST_VARIED = 3  # in a longer series, all words are named or all are typed
_MOST_JOINED = 9


class TokenTest(NamedTuple):
    kind: str  # form, type or shape
    value: str

    @property
    def source(self) -> str:
        """As a rule writes it."""
        if self.kind == "shape":
            return token_spelled(self.value)
        return quoted(self.value) if self.kind == "form" else self.value

    @property
    def words(self) -> str:
        return type_in_words(self.value) if self.kind == "type" else "a " * (self.kind == "shape") + self.source

    def passes(self, piece: Piece) -> bool:
        return self.value == (spelling_of(piece.form) if self.kind == "shape" else getattr(piece, self.kind))


class Candidate(NamedTuple):
    """`tests` are those of its tokens and its context, in order. They find where it is worth trying."""

    rule: str
    tests: tuple[TokenTest, ...]
    verb: str
    description: str

    @property
    def generality(self) -> tuple[int, int]:
        return sum({"form": 0, "shape": 1, "type": 2}[test.kind] for test in self.tests), -len(self.tests)


def _named(piece: Piece) -> TokenTest:
    return TokenTest("form", piece.form)


def _tests(piece: Piece) -> list[TokenTest]:
    """Punctuation is always named: one mark says little about another."""
    return [_named(piece), TokenTest("type", piece.type)] if any(map(str.isalnum, piece.form)) else [_named(piece)]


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
        said = f"Keep {in_series([test.words for test in tests])} in one token"
        yield Candidate(f"if {condition} then join", tests, "join", f"{said}.")
        for context in _tests(following)[-1:] if following else ():
            rule = f"if {condition} followed by {context.source} then join"
            yield Candidate(rule, (*tests, context), "join", f"{said}, before {context.words}.")


def splits(piece: Piece, cuts: Sequence[int]) -> Iterator[Candidate]:
    """`cuts` are offsets in the token's text."""
    text = piece.text
    if piece.form != text or len(text.split()) > 1:
        return
    where = next(cuts_in_words(text, cuts), None)
    tests = [*_tests(piece), TokenTest("shape", spelling_of(text))] if where else [_named(piece)]
    for test in tests:
        rule = f"if {test.source} then split {where or cuts_by_place(text, cuts)}"
        yield Candidate(rule, (test,), "split", f"Split {test.words} {where or 'into its parts'}.")


def breaks(before: Piece | None, last: Piece, following: Piece, wanted: bool) -> Iterator[Candidate]:
    """For a boundary after `last` that gold has (`wanted`) and the pack lacks, or the other way round."""
    verb, action = ("break", "End") if wanted else ("no break", "Do not end")
    lefts: list[tuple[TokenTest, ...]] = [(_named(last),)]
    lefts += [(test, _named(last)) for test in _tests(before)] if before else []
    for left in lefts:
        condition = " ".join(test.source for test in left)
        said = f"{action} the sentence after {in_series([test.words for test in left])}"
        yield Candidate(f"if {condition} then {verb} after", left, verb, f"{said}.")
        for right in _tests(following):
            rule = f"if {condition} followed by {right.source} then {verb} after"
            yield Candidate(rule, (*left, right), verb, f"{said}, before {right.words}.")
