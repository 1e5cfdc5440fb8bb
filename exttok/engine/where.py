"""Evaluates `where` clauses and the `$n` references of actions."""

import math
import operator
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from exttok.engine.attributes import attribute_value
from exttok.engine.classifier import Classifier
from exttok.engine.pieces import GLUED, LINE_END, Piece
from exttok.engine.ruleset import Call, Expression, Reference

Captures = list[tuple[int, Piece]]  # each consumed token, after the number of its element


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan  # every comparison with it fails


# Name: what it gives, and how.
TEXT_FUNCTIONS: dict[str, tuple[str, Callable[[str], str | float]]] = {
    "capitals": ("text", lambda text: "".join(filter(str.isupper, text))),
    "initials": ("text", lambda text: "".join(word[0] for word in text.split())),
    "length": ("number", len),
    "lower": ("text", str.lower),
    "number": ("number", _number),
    "upper": ("text", str.upper),
}
# These look at all tokens from their first argument to their last.
SPAN_FUNCTIONS: dict[str, tuple[str, Callable[[Sequence[Piece]], bool | float]]] = {
    "count": ("number", len),
    "glued": ("truth", lambda pieces: all(piece.spacing == GLUED for piece in pieces[:-1])),
    "inline": ("truth", lambda pieces: not any(piece.spacing & LINE_END for piece in pieces[:-1])),
    "spaced": ("truth", lambda pieces: all(piece.spacing != GLUED for piece in pieces[:-1])),
}
COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def selected(reference: Reference, captures: Captures) -> list[Piece]:
    return [piece for element, piece in captures if reference.first <= element <= reference.last]


def joined_text(pieces: Sequence[Piece]) -> str:
    return "".join(piece.text + piece.gap for piece in pieces[:-1]) + pieces[-1].text if pieces else ""


def joined_form(pieces: Sequence[Piece], spaced: bool = True) -> str:
    """The forms, with one space wherever the text had any, or with none."""
    form = pieces[0].form if pieces else ""
    for left, right in pairwise(pieces):
        form += " " * ((spaced and left.spacing != GLUED) or would_fuse(left, right)) + right.form
    return form.rstrip(" ")


def would_fuse(left: Piece, right: Piece) -> bool:
    """A word put in for a sign, as "per" for "/", is never run into the word beside it."""
    return left.form[-1:].isalnum() and right.form[:1].isalnum() and (_is_spelled_sign(left) or _is_spelled_sign(right))


def _is_spelled_sign(piece: Piece) -> bool:
    return piece.form != piece.text and piece.form[:1].isalpha() and not any(map(str.isalnum, piece.text))


def merged_form(pieces: Sequence[Piece]) -> str:
    """The same, with a space too where a replaced form would run into a word: "mg per kg"."""
    form = pieces[0].form if pieces else ""
    for left, right in pairwise(pieces):
        replaced = left.form != left.text or right.form != right.text
        apart = left.spacing != GLUED or (replaced and left.form[-1:].isalnum() and right.form[:1].isalnum())
        form += " " * apart + right.form
    return form.rstrip(" ")


def read(reference: Reference, captures: Captures) -> str:
    pieces = selected(reference, captures)
    if reference.attribute[0] == "@":
        return " ".join(filter(None, [attribute_value(each.attributes, reference.attribute[1:]) for each in pieces]))
    if reference.attribute == "type":
        return " ".join(piece.type for piece in pieces)
    return joined_text(pieces) if reference.attribute == "text" else joined_form(pieces)


class Evaluator:
    """The compiler has checked the kinds of all values, so nothing here can fail."""

    def __init__(self, classifier: Classifier) -> None:
        self._classifier = classifier

    def value(self, expression: Expression, captures: Captures) -> Any:
        if isinstance(expression, Reference):
            return read(expression, captures)
        if not isinstance(expression, Call):
            return expression
        name, arguments = expression
        if name in SPAN_FUNCTIONS:
            assert isinstance(arguments[0], Reference)
            return SPAN_FUNCTIONS[name][1](selected(arguments[0], captures))
        values = (self.value(argument, captures) for argument in arguments)
        if name in ("and", "or"):
            return all(values) if name == "and" else any(values)
        if name == "not":
            return not next(values)
        if name in TEXT_FUNCTIONS:
            return TEXT_FUNCTIONS[name][1](next(values))
        left, right = values
        if name == "matches":
            return right.fullmatch(left) is not None
        if name == "in":
            return any(entry.meaning.repository == right for entry in self._classifier.entries(left))
        return COMPARISONS[name](left, right)
