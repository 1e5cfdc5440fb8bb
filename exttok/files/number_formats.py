"""Writes a spreadsheet's number as its format says (ECMA-376, part 1, 18.8.30 and 18.8.31).

What depends on the reader's country is avoided: a date is written as in ISO 8601, and thousands are not grouped.
A format adds zeros and words, but never rounds.
"""

import re
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

_DAY, _CLOCK = "yyyy-mm-dd", "h:mm"
BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "0",
    4: "0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    17: "mmm-yy",
    19: "h:mm:ss",
    21: "h:mm:ss",
    22: f"{_DAY} {_CLOCK}",
    33: "h:mm:ss",
    37: "0",
    38: "0",
    39: "0.00",
    40: "0.00",
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
    **dict.fromkeys([14, 15, 16, *range(27, 32), 36, *range(50, 59)], _DAY),
    **dict.fromkeys([18, 20, 32, 34, 35], _CLOCK),
}
_CODE_CHARACTERS = 255  # Excel's own limit
_ELEMENT = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]?|general|am/pm|a/p|e[-+]|.', re.IGNORECASE | re.DOTALL)
_DIGITS = ("0", "#", "?")
_EXCEL = Context(prec=15, rounding=ROUND_HALF_UP, Emin=-400, Emax=400)  # it keeps 15 digits
_DAY_SECONDS = 86_400


class Date(str):
    """The text of a cell that holds a date or a time, perhaps since the spreadsheet took SEPT2 for one."""


class _Format(NamedTuple):
    elements: list[str]
    time_letters: str  # those of y, m, d, h and s that it has
    elapsed: bool


def number_text(stored: str, code: str, from_1904: bool = False) -> str:
    """It raises ArithmeticError or ValueError if `stored` is no number, or no day that the format could show."""
    number = _EXCEL.create_decimal(stored.strip())
    if not number.is_finite():
        raise ValueError(stored)
    form = _parsed(code[:_CODE_CHARACTERS])
    if form.time_letters:
        return Date(_moment(number, form, from_1904))
    if stored.isdecimal() and len(stored) > _EXCEL.prec:  # an id, which a program other than Excel wrote
        return stored
    return "-" * (number < 0) + _formatted(abs(number), form.elements)


@lru_cache(maxsize=256)
def _parsed(code: str) -> _Format:
    """Only the section for positive numbers is used: the others may show a sign by colour, or hide a zero."""
    elements = list(takewhile(";".__ne__, _ELEMENT.findall(code)))
    if re.search(r"\[[<>=]", code):  # a condition picks the section
        elements = []
    elapsed = [each[1] for each in elements if re.fullmatch(r"(?i)\[(h+|m+|s+)\]", each)]
    letters = "".join(elapsed + [each for each in elements if each in tuple("ymdhsYMDHS")]).lower()
    if "s" not in letters and any(each in _DIGITS for each in elements):  # 0.0 mg, with no quotes
        letters = ""
    return _Format(elements, letters, bool(elapsed))


def _general(number: Decimal) -> str:
    number = _EXCEL.normalize(number)
    return "0" if not number else f"{number:f}" if -10 < number.adjusted() < 21 else f"{number:E}"


def _literal(element: str) -> str:
    if element[0] == '"':
        return element.strip('"')
    if element.startswith("[$"):  # a currency, and the country of its sign
        return element[2:-1].partition("-")[0]
    return element[1:] if element[0] == "\\" else "" if element[0] in "_*[" else element


def _formatted(number: Decimal, elements: list[str]) -> str:
    places = [index for index, each in enumerate(elements) if each in _DIGITS or each.lower() in ("general", "@")]
    if not places:
        return _general(number)
    before, inner, after = elements[: places[0]], elements[places[0] : places[-1] + 1], elements[places[-1] + 1 :]
    if before[-1:] == ["."]:
        before, inner = before[:-1], [".", *inner]
    if after[:1] == [","] or ("/" in inner and "?" in inner):  # shown in thousands, or as a fraction
        return _general(number)
    number = _EXCEL.scaleb(number, 2 * elements.count("%"))
    point = inner.index(".") if "." in inner else len(inner)
    whole, fraction = inner[:point], [each for each in inner[point:] if each in _DIGITS]
    if any(each.lower() in ("e+", "e-") for each in inner):
        text = f"{_EXCEL.normalize(number):E}"
    elif len(inner) == 1 and inner[0] not in _DIGITS:
        text = _general(number)
    else:
        digits, _, decimals = f"{number:f}".partition(".")  # rounding would make 0 of a dose of 0.25
        decimals = decimals.rstrip("0").ljust(fraction.count("0"), "0")
        text = _filled(whole, digits) + f".{decimals}" * bool(decimals)
    return "".join([*map(_literal, before), text, *map(_literal, after[after[:1] == ["."] :])]).strip()


def _filled(pattern: list[str], digits: str) -> str:
    """Digits take their places from the right, and the first place takes all that are left."""
    written = []
    for element in reversed(pattern):
        if element in _DIGITS:
            written.append(digits[-1:] or "0" * (element == "0"))
            digits = digits[:-1]
        elif element != ",":
            written.append(_literal(element))
    return digits + "".join(reversed(written))


def _moment(days: Decimal, form: _Format, from_1904: bool) -> str:
    letters = form.time_letters
    has_clock = "h" in letters or "s" in letters or form.elapsed
    has_day = "y" in letters or "d" in letters or not has_clock
    total = round(abs(days) * _DAY_SECONDS)
    if not has_day:
        minutes, seconds = divmod(total if form.elapsed else total % _DAY_SECONDS, 60)
        if "h" not in letters and minutes < 60:
            return "-" * (days < 0) + f"{minutes:02}:{seconds:02}"
        return "-" * (days < 0) + f"{minutes // 60:02}:{minutes % 60:02}" + f":{seconds:02}" * ("s" in letters)
    count, seconds = divmod(-total if days < 0 else total, _DAY_SECONDS)
    # Excel counts a 29 February 1900, which there never was.
    first = date(1904, 1, 1) if from_1904 else date(1899, 12, 30 + (0 < count < 60))
    day = (first + timedelta(count)).isoformat()
    if "d" not in letters and not has_clock:
        return day[:7] if "m" in letters else day[:4]
    return day + f" {seconds // 3600:02}:{seconds // 60 % 60:02}" * has_clock + f":{seconds % 60:02}" * ("s" in letters)
