"""Ranges of numbers as regular expressions, so that the sieve can see them and a test costs nothing per token."""

from decimal import Decimal
from typing import NamedTuple

from exttok import limits

_DIGITS = "[0-9]"


class Bound(NamedTuple):
    value: Decimal
    included: bool = True


class Marks(NamedTuple):
    """How numbers are written, each as a set in a regular expression."""

    decimal: str
    thousands: str | None
    minus: str


def integers(low: int, high: int, width: int) -> str:
    """With a width, shorter numbers are padded with zeros."""
    spans = [(f"{low:0{width}}", f"{high:0{width}}")] if width else _by_length(low, high)
    return _either(["".join(digits) for span in reversed(spans) for digits in _between(*span)])


def numbers(low: Bound | None, high: Bound | None, marks: Marks) -> str:
    """A number is taken whole, so 42.5 is not from 34 to 42."""
    edge = Decimal(10) ** limits.RANGE_DIGITS
    low, high = low or Bound(-edge), high or Bound(edge)
    zero = Bound(Decimal(0))
    options = []
    if high.value >= 0:
        options += _unsigned(low if low.value >= 0 else zero, high, marks)
    if low.value < 0:
        nearest = Bound(-high.value, high.included) if high.value < 0 else Bound(Decimal(0), False)
        options.append(marks.minus + _either(_unsigned(nearest, Bound(-low.value, low.included), marks)))
    return f"{_either(options)}(?![{marks.decimal}{marks.thousands or ''}]?[0-9])"


def _unsigned(low: Bound, high: Bound, marks: Marks) -> list[str]:
    (first, lowest), (last, highest) = _halves(low.value), _halves(high.value)
    above, below = _compared(lowest, low.included, True), _compared(highest, high.included, False)
    whole_low, whole_high = low.included and not lowest, high.included or bool(highest)
    if first == last:
        return [_with_fraction(first, first, above + below, whole_low and whole_high, marks)]
    middle = [_with_fraction(first + 1, last - 1, "", True, marks)] if last - first > 1 else []
    return [
        _with_fraction(last, last, below, whole_high, marks),
        *middle,
        _with_fraction(first, first, above, whole_low, marks),
    ]


def _halves(value: Decimal) -> tuple[int, str]:
    whole, _, fraction = f"{abs(value):f}".partition(".")
    return int(whole), fraction.rstrip("0")


def _compared(fraction: str, or_equal: bool, greater: bool) -> str:
    """A look at the digits after the point, which must be greater or less than these."""
    larger = [f"{fraction[:at]}[{int(digit) + 1}-9]" for at, digit in enumerate(fraction) if digit != "9"]
    larger.append(f"{fraction}0*+[1-9]")
    if greater == or_equal:
        larger.append(fraction)
    return f"(?{'=' if greater else '!'}{'|'.join(larger)})"


def _with_fraction(first: int, last: int, check: str, may_be_whole: bool, marks: Marks) -> str:
    def spelled(low: int, high: int, point: str) -> str:
        wholes = [each for span in reversed(_by_length(low, high)) for each in _between(*span)]
        grouped = [_grouped(each, marks.thousands) for each in wholes if marks.thousands and len(each) > 3]
        return f"0*{_either([*grouped, *map(''.join, wholes)])}(?:{point}{check}[0-9]++){'?' * may_be_whole}"

    options = []
    if last:
        point = f"(?!{marks.thousands}[0-9]{{3}}(?![0-9]))" if marks.thousands else ""
        options.append(spelled(max(first, 1), last, point + marks.decimal))
    if not first:  # no thousands follow a zero, and the zero may be left out
        options += [spelled(0, 0, marks.decimal), f"{marks.decimal}{check}[0-9]++"]
    return _either(options)


def _grouped(digits: list[str], mark: str) -> str:
    return "".join(mark * (at > 0 and (len(digits) - at) % 3 == 0) + digit for at, digit in enumerate(digits))


def _by_length(low: int, high: int) -> list[tuple[str, str]]:
    lengths = range(len(str(low)), len(str(high)) + 1)
    return [(str(max(low, 10 ** (each - 1) if each > 1 else 0)), str(min(high, 10**each - 1))) for each in lengths]


def _between(low: str, high: str) -> list[list[str]]:
    """Series of digit sets that cover the numbers between two of the same length."""
    if not low:
        return [[]]
    first, last, rest = int(low[0]), int(high[0]), len(low) - 1
    if first == last:
        return [[low[0], *each] for each in _between(low[1:], high[1:])]
    edges = []
    if low[1:] != "0" * rest:
        edges += _between(low, low[0] + "9" * rest)
        first += 1
    if high[1:] != "9" * rest:
        edges += _between(high[0] + "0" * rest, high)
        last -= 1
    leading = str(first) if first == last else f"[{first}-{last}]"
    return edges + [[leading, *[_DIGITS] * rest]] * (first <= last)


def _either(options: list[str]) -> str:
    return f"(?:{'|'.join(options)})" if options else "(?!)"
