"""Regular expressions as packs write them: {name} stands for a class, a pattern or a @repository."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

import regex

from exttok import limits
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin
from exttok.files.memo import remembered
from exttok.language.outlines import outline_of
from exttok.language.syntax import Mistake

_PART = re.compile(
    r"""(?P<escape>\\[pPN]\{[^}]*\}|\\.)
      | \{(?P<name>@?[^\W\d][\w-]*)\}
      | (?P<open>\[\^?\]?) | (?P<close>\]) | (?P<blank>\s+)
      | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_COUNT = re.compile(r"\\[pPN]\{[^}]*\}|\\.|\{(\d+)(?:,\d*)?\}|[()]", re.DOTALL)


class Expanded(NamedTuple):
    source: str
    shipped: bool  # all of it comes from exttok's own packs, whose patterns are known to be quick
    is_class: bool = False


def expand(text: str, resolve: Callable[[str, int], Expanded], shipped: bool, keep_spaces: bool) -> Expanded:
    """Replace names. Spaces are layout, unless they are kept or stand between square brackets."""
    parts: list[str] = []
    origins: list[int] = []  # for each character of the result, its offset in the text
    depth = 0
    for part in _PART.finditer(text):
        source = part[0]
        if part["name"]:
            named = resolve(part["name"], part.start())
            if depth and not named.is_class:
                raise Mistake(part.start(), f"only a character class can stand inside [ ], and {source} is none")
            source, shipped = named.source, shipped and named.shipped
        elif part["blank"] and not depth and not keep_spaces:
            continue
        depth = depth + 1 if part["open"] else max(depth - bool(part["close"]), 0)
        parts.append(source)
        origins += [part.start()] * len(source)
        if len(origins) > limits.PATTERN_CHARACTERS:
            raise Mistake(
                part.start(),
                f"with its names spelled out, this pattern passes the limit of "
                f"{limits.PATTERN_CHARACTERS:,} characters",
            )
    expanded = "".join(parts)
    try:
        _compile(expanded)
    except Mistake as mistake:
        offset = origins[mistake.offset] if mistake.offset < len(origins) else len(text)
        raise Mistake(offset, mistake.message) from None
    return Expanded(expanded, shipped)


def compile_pattern(expanded: Expanded, origin: Origin, words: str = "") -> Pattern:
    return Pattern(_compile(expanded.source), origin, not expanded.shipped, outline_of(expanded.source), words)


def ignoring_case(expanded: Expanded) -> Expanded:
    return expanded._replace(source=f"(?i-f:{expanded.source})")


@remembered
def _compile(source: str) -> regex.Pattern[str]:
    if _unrolled_size(source) > limits.PATTERN_REPEATS + len(source):
        raise Mistake(0, f"the counts in this pattern multiply past the limit of {limits.PATTERN_REPEATS:,}")
    try:
        return regex.compile(source, regex.VERSION1)
    except regex.error as error:
        cause, offset = vars(error)["msg"], vars(error)["pos"]
        advice = r" To match a bracket itself, write \[ or \]." if "set" in cause else ""
        raise Mistake(offset or 0, f"bad regular expression: {cause}.{advice}") from None
    except RecursionError:
        raise Mistake(0, "bad regular expression: it is nested too deeply") from None
    except Exception as error:  # the library lets other errors through for some odd patterns
        raise Mistake(0, f"bad regular expression: {error}") from None


def _unrolled_size(source: str) -> int:
    """The library writes out {m,n} m times, so nested counts can exhaust memory before any text is read."""
    sizes, last, done = [0], 1, 0
    for part in _COUNT.finditer(source):
        if part.start() > done:
            sizes[-1] += part.start() - done
            last = 1
        done = part.end()
        if part[0] == "(":
            sizes.append(0)
        elif part[0] == ")" and len(sizes) > 1:
            last = sizes.pop()
            sizes[-1] += last
        elif part[1]:
            sizes[-1] += last * max(int(part[1][:12]) - 1, 0)
        else:
            sizes[-1] += 1
            last = 1
    return sum(sizes)


def any_of(words: Iterable[str]) -> str:
    """An expression for any of the words, longest first, grouped by first letter to keep it quick."""
    endings: dict[str, list[str]] = {}
    for word in sorted(set(words), key=lambda word: (-len(word), word)):
        endings.setdefault(word[0], []).append(regex.escape(word[1:]))
    branches = [f"{regex.escape(first)}(?:{'|'.join(rest)})" for first, rest in sorted(endings.items())]
    return f"(?:{'|'.join(branches)})" if branches else "(?!)"
