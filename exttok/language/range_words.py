"""Reads a range of numbers, such as: from 34 to 42, or: above 5."""

from collections.abc import Mapping
from decimal import Decimal

from exttok import limits
from exttok.language import number_ranges
from exttok.language.number_ranges import Bound, Marks
from exttok.language.parts import Part, Regex
from exttok.language.syntax import Mistake
from exttok.language.word_stream import Word, WordStream

BOUNDS = ("from", "above", "below", "at least", "at most")


def _number(words: WordStream) -> Word:
    word = words.next()
    if word.kind != "number":
        raise Mistake(word.offset, "a number is missing here, as in: from 34 to 42.5")
    if len(word.text) > limits.RANGE_DIGITS:
        raise Mistake(word.offset, f"a number in a range has at most {limits.RANGE_DIGITS} digits")
    return word


def _ends(words: WordStream) -> tuple[Word, Word]:
    low = _number(words)
    if not words.takes("to"):
        raise Mistake(words.peek().offset, "a range has two ends, as in: from 34 to 42.5")
    high = _number(words)
    if Decimal(high.text) < Decimal(low.text):
        raise Mistake(low.offset, "a range runs from the smaller number to the larger")
    return low, high


def read_integers(words: WordStream) -> Part:
    offset = words.peek().offset
    ends = [each.text for each in _ends(words)] if words.takes("from") else [""]
    if not all(map(str.isdecimal, ends)):
        raise Mistake(offset, "write: integer from 1 to 12. For decimals, signs or one end, write 'number'")
    low, high = ends
    width = max(map(len, ends)) if len(low) > 1 and low.startswith("0") else 0
    return Regex(number_ranges.integers(int(low), int(high), width))


def read_numbers(words: WordStream, classes: Mapping[str, str]) -> Part:
    bound = words.takes(*BOUNDS)
    low: Bound | None
    high: Bound | None
    if bound == "from":
        low, high = (Bound(Decimal(each.text)) for each in _ends(words))
    else:
        given = Bound(Decimal(_number(words).text), bound in ("at least", "at most"))
        low, high = (given, None) if bound in ("above", "at least") else (None, given)
    marks = Marks(classes.get("decimal-mark", "[.]"), classes.get("thousands-mark"), r"[\-−]")
    return Regex(number_ranges.numbers(low, high, marks))
