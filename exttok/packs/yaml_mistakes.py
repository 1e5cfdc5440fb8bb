"""Finds the likely cause of a YAML error, which often lies before the place where reading stopped."""

import re
from collections.abc import Sequence
from itertools import islice

import yaml

from exttok.language.syntax import CURLY_QUOTES

Diagnosis = tuple[int, int, str]  # line, column and message

_ADVICE = {
    "mapping values are not allowed": "A text that holds ': ' needs quotes around it; or the indentation is off.",
    "cannot start any token": "Indent with spaces, not tabs; and put quotes around a text that starts with @ % or `.",
    "expected <block end>": "Check the indentation; a text that starts with a quote or bracket needs quotes around it.",
    "unknown escape": "Inside double quotes a backslash is special; use single quotes.",
    "end of stream": "A quote or a bracket is still open.",
    "expected ',' or": "A text that starts with { or [ needs quotes around it.",
}
_VALUE_START = r"(?:^ *+|[\[{,] *+|[:-] ++)"
_CURLY_START = re.compile(_VALUE_START + "([‘“„])")
_IN_CURLY_QUOTES = re.compile(r"""‘(?:[^‘’]|(?<=\w)’(?=\w))+[’']|[“„”][^“„”]+[”“"]""")
# The quote that it opens stays open, or is closed by another word's apostrophe.
_LEADING_APOSTROPHE = re.compile(_VALUE_START + r"(?=('\w++(?!')[^',\]}:#]{0,60})[^']{0,500}+(?:$|'\w))")
_KEY = re.compile(r"( *+(?:- ++)?)[^\s:#][^:]*+:(?!\S)")
_BLOCK_VALUE = re.compile(r" *+(?:- ++)?(?:[\w-]++: ++)?(\S.*)")
_TRIES, _LONGEST_RETRIED = 3, 30_000


def diagnose(error: yaml.MarkedYAMLError, lines: Sequence[str]) -> Diagnosis:
    cause = error.problem or "it cannot be read"
    mark = (error.context_mark if "end of stream" in cause else None) or error.problem_mark
    line, column = (mark.line + 1, mark.column + 1) if mark else (0, 0)
    if 0 < line <= len(lines):
        found = (
            _closed_early(lines, line, column)
            or _apostrophe(lines, line)
            or _indentation(lines, line, column, cause)
            or _curly(lines, line, column)
        )
        if found:
            return found
    advice = next((advice for sign, advice in _ADVICE.items() if sign in cause), "")
    return line, column, f"{cause}. {advice}".rstrip()


def is_in_curly_quotes(text: str) -> bool:
    """A list of quotation marks has no letter or digit between them."""
    return bool(_IN_CURLY_QUOTES.fullmatch(text)) and any(map(str.isalnum, text))


def _curly(lines: Sequence[str], line: int, column: int) -> Diagnosis | None:
    found = _CURLY_START.search(lines[line - 1][:column])
    return (line, found.start(1) + 1, CURLY_QUOTES) if found else None


def _closed_early(lines: Sequence[str], line: int, column: int) -> Diagnosis | None:
    """The error stands after what YAML took for a whole value."""
    before, rest = lines[line - 1][: column - 1], lines[line - 1][column - 1 :]
    value = _BLOCK_VALUE.match(before)
    if value is None or not rest:
        return None
    text = value[1].rstrip()
    if text[0] == "'" == before[-1] and rest.partition(" #")[0].rstrip().endswith("'"):
        return line, column - 1, "this apostrophe closes the quotes. Inside single quotes, write it twice: ''"
    if text[0] + text[-1] in ("{}", "[]"):
        return line, value.start(1) + 1, f"a text that starts with {text[0]} needs single quotes around it."
    return None


def _apostrophe(lines: Sequence[str], line: int) -> Diagnosis | None:
    """An apostrophe is to blame if the file can be read further without it."""
    if sum(map(len, lines)) > _LONGEST_RETRIED:
        return None
    suspects = ((row, found) for row in range(line) for found in _LEADING_APOSTROPHE.finditer(lines[row]))
    for row, found in islice(suspects, _TRIES):
        at, text = found.start(1), found[1].rstrip()
        mended = [*lines[:row], f"{lines[row][:at]}x{lines[row][at + 1 :]}", *lines[row + 1 :]]
        if _readable(mended) > _readable(lines):
            remedy = f'If it belongs to the text, put double quotes around that: "{text}". If not, close the quote.'
            return row + 1, at + 1, f"a leading apostrophe opens a quote. {remedy}"
    return None


def _readable(lines: Sequence[str]) -> int:
    """How many characters can be read before an error."""
    text = "\n".join(lines)
    try:
        for _ in yaml.parse(text, yaml.BaseLoader):
            pass
    except yaml.MarkedYAMLError as error:
        return error.problem_mark.index if error.problem_mark else 0
    except (yaml.YAMLError, ValueError, OverflowError):
        return 0
    return len(text) + 1


def _indentation(lines: Sequence[str], line: int, column: int, cause: str) -> Diagnosis | None:
    key = _KEY.match(lines[line - 1])
    at_first_colon = "mapping values" in cause and key is not None and key.end() == column
    at_start = "expected <block end>" in cause and not lines[line - 1][: column - 1].strip()
    filled = (row for row in range(line - 1, 0, -1) if lines[row - 1].strip()[:1] not in ("", "#"))
    above = list(islice(filled, 2))
    if not (at_first_colon or at_start) or not above:
        return None
    here, there, *before = (_start_of(lines[row - 1]) for row in (line, *above))
    if here == there:
        return None
    rule = "Keys that belong together start in the same column."
    if before == [here]:
        return above[0], there, f"the indentation is off: the lines above and below start in column {here}. {rule}"
    return line, here, f"the indentation is off, here or on line {above[0]} above. {rule}"


def _start_of(line: str) -> int:
    """The column of a line's key, after any dash."""
    key = _KEY.match(line)
    return 1 + (key.end(1) if key else len(line) - len(line.lstrip()))
