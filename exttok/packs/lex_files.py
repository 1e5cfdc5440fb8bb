"""Pipe-delimited lexicons: dTagger's .lex files, and the SPECIALIST lexicon's tables."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from exttok.errors import InputError
from exttok.packs.repository_files import Row

_RECORD_ID = re.compile(r"E\d{7}")
_HEADINGS = ("word", "entry", "term", "eui")


class LexRow(NamedTuple):
    line: int
    word: str
    tag: str
    agreement: str  # LRAGR's fourth field; empty in a .lex file


def lex_rows(text: str, name: str) -> Iterator[LexRow]:
    """A row is word|tag, perhaps after a record id such as E0012345. Later fields do not count."""
    first = True
    for number, line in enumerate(re.split("\r*\n|\r", text.rstrip("\x1a\0")), 1):
        cells = [" ".join(cell.split()) for cell in line.lstrip("\ufeff").split("|")]
        if all(len(cell) > 1 and cell[0] == cell[-1] == '"' for cell in cells if cell):  # as a spreadsheet saves it
            cells = [cell[1:-1].replace('""', '"').strip() for cell in cells]
        if not any(cells) or (cells[0].startswith("#") and (len(cells) == 1 or cells[0].startswith("# "))):
            continue
        is_heading = first and cells[0].lower() in _HEADINGS and "".join(cells[1:2]).lower() in ("tag", "pos", "str")
        first = False
        if is_heading:
            continue
        has_id = len(cells) > 2 and bool(cells[2]) and _RECORD_ID.fullmatch(cells[0])
        word, tag, agreement = [*cells[bool(has_id) :], "", ""][:3]
        if not word or not tag:
            raise InputError(f"{name}:{number}: expected a word, a bar and a tag, as in cell|NN")
        yield LexRow(number, word, tag, agreement if has_id else "")


def lex_file_rows(text: str, name: str) -> list[Row]:
    """One row for each word, with all its tags."""
    rows: dict[str, Row] = {}
    for line, word, tag, _ in lex_rows(text, name):
        if word in rows:
            rows[word].fields["tag"] += f" {tag}"
        else:
            rows[word] = Row(word, line, {"tag": tag})
    return list(rows.values())
