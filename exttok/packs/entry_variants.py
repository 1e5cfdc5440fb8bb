"""Other ways to write an entry, which count as listed too."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from exttok.engine.lexicon import Meaning
from exttok.packs.repository_files import Row

_MOST_APOSTROPHES = 8


class Listed(NamedTuple):
    row: Row
    meaning: Meaning
    ignore_case: bool
    variant_of: str = ""


def with_each_apostrophe(entries: list[Listed], apostrophes: str) -> list[Listed]:
    """Each entry that has an apostrophe, with each other one, since a word processor curls them."""
    if not apostrophes:
        return []
    apostrophes = apostrophes[:_MOST_APOSTROPHES]
    pattern = re.compile(f"[{re.escape(apostrophes)}]")
    found = [each for each in entries if pattern.search(each.row.text)]
    written = {(each.row.text, each.meaning.layer) for each in found}
    return [
        each._replace(row=each.row._replace(text=text))
        for each in found
        for text in (apostrophe.join(pattern.split(each.row.text)) for apostrophe in apostrophes)
        if (text, each.meaning.layer) not in written
    ]


def with_capitals(entries: list[Listed], written: set[str]) -> Iterator[Listed]:
    """Each entry as at the start of a sentence and as in a heading, with its expansion to match.

    "V." would be an initial and "TV." an acronym, so such short abbreviations get neither, or only the first.
    """
    for each in entries:
        text, meaning = each.row.text, each.meaning
        letters = len(text) - 1 if text.endswith(".") else 3
        for recase in (_capitalized, str.upper)[: letters - 1]:
            if (variant := recase(text)) not in written and len(variant) == len(text):
                written.add(variant)
                recased = meaning._replace(expansion=recase(meaning.expansion))
                yield Listed(each.row._replace(text=variant), recased, each.ignore_case, text)


def _capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]
