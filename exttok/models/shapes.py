"""A word's canonical form, by which all models judge words that they have not seen."""

import re
from unicodedata import category

from exttok.models.memo import Memo

_LONGEST_SHAPE = 6
_RUNS = re.compile(r"(.)\1*", re.DOTALL)


def _kind(code: int) -> str:
    character = chr(code)
    if category(character) in ("Mn", "Mc", "Me", "Cf"):  # accents and invisible characters belong to a neighbour
        return ""
    return "A" if character.isupper() else "a" if character.isalpha() else "0" if character.isdigit() else character


KINDS: Memo[int, str] = Memo(_kind)


def shape_of(word: str) -> str:
    """Of "IL-2" it is "A-0", of "Cells" "Aa", and of "0.123" "0.0"."""
    if word.isalpha() and word.islower():
        return "a"
    shape = "".join(_RUNS.findall(word.translate(KINDS)))
    return shape if len(shape) <= _LONGEST_SHAPE else f"{shape[:2]}~{shape[-3:]}"
