"""Shapes such as AA-9999: A is a capital, a is a small letter, 9 is a digit, and ... means "or more"."""

import re
from collections.abc import Iterable
from itertools import groupby
from unicodedata import normalize

_NAMES = {"A": "capital", "a": "small letter", "9": "digit"}
_STEP = re.compile(r'(?P<run>A+|a+|9+)(?P<more>\.\.\.|…)?|"(?P<quoted>[^"]+)"|\\(?P<quote>")|(?P<other>.)', re.DOTALL)


def shapes_like(samples: Iterable[str]) -> list[str]:
    """Samples with the same order of runs share a shape, in which a run that varies has any length."""
    lengths: dict[tuple[str, ...], list[list[int]]] = {}
    for sample in samples:
        runs = [(kind, len(list(run))) for kind, run in groupby(map(_kind, normalize("NFC", sample)))]
        kinds = tuple(kind if kind in _NAMES else kind * length for kind, length in runs)
        lengths.setdefault(kinds, []).append([length for _, length in runs])
    # The longer comes first, since the first that fits is taken.
    ordered = sorted(lengths.items(), key=lambda each: -len(each[0]))
    return ["".join(map(_step, kinds, zip(*rows, strict=True))) for kinds, rows in ordered]


def _kind(character: str) -> str:
    return "9" if character.isdecimal() else "A" if character.isupper() else "a" if character.islower() else character


def _step(kind: str, lengths: tuple[int, ...]) -> str:
    if kind in _NAMES:
        return kind * lengths[0] if len(set(lengths)) == 1 else f"{kind}..."
    return f'"{kind}"' if kind.startswith(("...", "…")) else kind.replace('"', '\\"')


def has_placeholder(shape: str) -> bool:
    return any(step["run"] for step in _STEP.finditer(shape))


def in_words(shape: str) -> str:
    """As `spelled` would say it."""
    words = []
    for is_run, steps in groupby(_STEP.finditer(shape), lambda step: bool(step["run"])):
        if is_run:
            words += [_run_in_words(step["run"], bool(step["more"])) for step in steps]
        else:
            words.append(quoted("".join(step["quoted"] or step["quote"] or step["other"] for step in steps)))
    return ", ".join(words)


def _run_in_words(run: str, or_more: bool) -> str:
    name = _NAMES[run[0]]
    if len(run) == 1:
        return f"{name}s" if or_more else name
    return f"{len(run)}{' or more' * or_more} {name}s"


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
