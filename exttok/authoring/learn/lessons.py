"""Corrected examples, each set on its text and beside what a tokenizer makes of that text."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from operator import itemgetter
from typing import Literal, NamedTuple

from exttok.document import columns_of
from exttok.engine.pieces import Piece
from exttok.errors import InputError, did_you_mean
from exttok.formats.display import one_line, shortened
from exttok.language.syntax import Mistake
from exttok.packs.examples import ARROW, read_tokens
from exttok.packs.names import Names
from exttok.packs.stack import ExpectedToken
from exttok.testing.details import Details
from exttok.tokenizer import Tokenizer, stack_of

_TYPE_NAME = re.compile(r"/([A-Z]\w*)(?=\s+\|\|?(?:\s|$)|\s*$)")
_FORM = re.compile(r" -> .*?(?=\s\|\|?\s|$)", re.DOTALL)


class Wanted(NamedTuple):
    """A token as the user wants it. A form or a type that is None is left to the packs."""

    start: int
    end: int
    form: str | None = None
    type: str | None = None


class Fault(NamedTuple):
    """A token's wrong form or type; or an offset at which a cut or a break is missing, or is one too many."""

    kind: Literal["cut", "form", "type", "break"]
    start: int
    end: int


class Reading:
    """What a tokenizer makes of a text."""

    def __init__(self, tokenizer: Tokenizer, text: str) -> None:
        self.text = text
        self.details = Details(stack_of(tokenizer).ruleset)
        self.columns = columns = columns_of(tokenizer(text))
        self.pieces = columns.pieces
        self.spans = [
            (start, start + len(piece.text)) for start, piece in zip(columns.starts, self.pieces, strict=True)
        ]
        self.at = dict(zip(self.spans, self.pieces, strict=True))
        self.breaks = frozenset(columns.starts[end] for end in columns.sentence_ends[:-1])

    def piece(self, index: int) -> Piece | None:
        return self.pieces[index] if 0 <= index < len(self.pieces) else None

    def covering(self, start: int, end: int) -> tuple[int, int]:
        """The first token that overlaps some offsets, and the one after the last."""
        return bisect_right(self.spans, start, key=itemgetter(1)), bisect_left(self.spans, end, key=itemgetter(0))


@dataclass(frozen=True, eq=False)
class Lesson:
    name: str  # for messages
    text: str
    tokens: tuple[Wanted, ...]
    breaks: frozenset[int]  # the start of each sentence but the first

    def faults(self, reading: Reading, tokenizer: Tokenizer) -> set[Fault]:
        types = stack_of(tokenizer).ruleset.types
        faults = {Fault("break", offset, offset) for offset in self.breaks ^ reading.breaks}
        starts = {token.start for token in self.tokens} ^ {start for start, _ in reading.spans}
        ends = {token.end for token in self.tokens} ^ {end for _, end in reading.spans}
        faults |= {Fault("cut", offset, offset) for offset in starts | ends}
        for start, end, form, kind in self.tokens:
            piece = reading.at.get((start, end))
            if form is not None and not (piece and one_line(piece.form) == form):
                faults.add(Fault("form", start, end))
            if kind is not None and not (piece and kind in types[piece.type].lineage):
                faults.add(Fault("type", start, end))
        return faults

    def expected(self) -> tuple[ExpectedToken, ...]:
        following = [token.start for token in self.tokens[1:]]
        return tuple(
            ExpectedToken(one_line(self.text[start:end]), form, kind, after in self.breaks)
            for (start, end, form, kind), after in zip(self.tokens, [*following, None], strict=True)
        )


def lesson_of(name: str, text: str, tokens: Sequence[ExpectedToken], tokenizer: Tokenizer) -> Lesson:
    """Finds each token in the text. All of the text must be in a token, unless the packs drop it."""
    kept = {offset for start, end in Reading(tokenizer, text).spans for offset in range(start, end)}
    delimiters = stack_of(tokenizer).ruleset.delimiters
    wanted: list[Wanted] = []
    position = 0
    for token in tokens:
        found = re.compile(r"\s+".join(map(re.escape, token.text.split()))).search(text, position)
        if not found or not token.text:
            hint = "; put a space on each side of a |" * ("|" in token.text)
            raise InputError(
                f"{name}: the token {token.text!r} is not in what is left of the text, {text[position:]!r}{hint}"
            )
        wanted.append(Wanted(*found.span(), token.form, token.type))
        position = found.end()
    for start, end in zip(
        [0, *(each.end for each in wanted)], [*(each.start for each in wanted), len(text)], strict=True
    ):
        if any(offset in kept and text[offset] not in delimiters for offset in range(start, end)):
            raise InputError(f"{name}: no token holds {text[start:end].strip()!r}; name every token of the text")
    breaks = frozenset(after.start for token, after in zip(tokens, wanted[1:], strict=False) if token.ends_sentence)
    return Lesson(name, text, tuple(wanted), breaks)


def read_lessons(examples: Sequence[str], tokenizer: Tokenizer) -> tuple[list[Lesson], list[str]]:
    """From examples as a pack writes them. Returns notes too, on what was taken for granted."""
    types = stack_of(tokenizer).ruleset.types
    names = Names([], complete=True)
    names.types = {alias: kind.name for kind in types.values() for alias in (*kind.aliases, kind.name)}
    parts = [example.strip().rpartition(ARROW) for example in examples]
    named = (name for *_, expected in parts for name in _TYPE_NAME.findall(_FORM.sub("", expected)))
    names.types = {name: name for name in named} | names.types
    lessons = []
    for number, (text, arrow, expected) in enumerate(parts, 1):
        name = f"example {number} ({shortened(text or expected, 50)})"
        try:
            tokens = read_tokens(text, expected, 0, names) if arrow else ()
        except Mistake as mistake:
            raise InputError(f"{name}: {mistake.message}") from None
        if not tokens:
            raise InputError(f"{name}: write a text, then => and its tokens, all in quotes: '5mg => 5 | mg'")
        lessons.append(lesson_of(name, text, tokens, tokenizer))
    notes = [
        f"{name} is a new type.{did_you_mean(name, [each for each in types if each[:2] == name[:2]])}"
        for name in dict.fromkeys(token.type for lesson in lessons for token in lesson.tokens)
        if name and name not in types
    ]
    return _as_meant(lessons, tokenizer, notes), notes


def _as_meant(lessons: list[Lesson], tokenizer: Tokenizer, notes: list[str]) -> list[Lesson]:
    """A pack's example may leave breaks and forms unsaid. Here that is a correction only if there is no other."""
    readings = [Reading(tokenizer, lesson.text) for lesson in lessons]
    meant = []
    for lesson, reading in zip(lessons, readings, strict=True):
        faults = [each for each in lesson.faults(reading, tokenizer) if each.kind != "break"]
        if faults and not lesson.breaks and (apart := _breaks_apart(lesson, reading, faults)):
            notes.append(f"{lesson.name} has no ||, so its sentences stay as they are.")
            lesson = replace(lesson, breaks=apart)
        meant.append(lesson)
    if any(lesson.faults(reading, tokenizer) for lesson, reading in zip(meant, readings, strict=True)):
        return meant
    return [
        replace(lesson, tokens=tuple(_as_typed(lesson, reading)))
        for lesson, reading in zip(meant, readings, strict=True)
    ]


def _breaks_apart(lesson: Lesson, reading: Reading, faults: list[Fault]) -> frozenset[int]:
    """The breaks that follow a token which is right as it is."""
    return frozenset(
        after.start
        for token, after in zip(lesson.tokens, lesson.tokens[1:], strict=False)
        if after.start in reading.breaks
        and token[:2] in reading.at
        and not any(fault[1:] == token[:2] for fault in faults)
    )


def _as_typed(lesson: Lesson, reading: Reading) -> Iterator[Wanted]:
    for token in lesson.tokens:
        piece = reading.at[token.start, token.end]
        is_replaced = token.form is None and not piece.parts and one_line(piece.form) != one_line(piece.text)
        yield token._replace(form=one_line(piece.text)) if is_replaced else token


def contradictions(lessons: Sequence[Lesson]) -> Iterator[tuple[Lesson, Lesson]]:
    """Pairs that ask for different things of one text."""
    for one, other in combinations(lessons, 2):
        if one.text == other.text and (
            one.breaks != other.breaks
            or [token[:2] for token in one.tokens] != [token[:2] for token in other.tokens]
            or any(
                None not in pair and pair[0] != pair[1]
                for left, right in zip(one.tokens, other.tokens, strict=True)
                for pair in zip(left[2:], right[2:], strict=True)
            )
        ):
            yield one, other
