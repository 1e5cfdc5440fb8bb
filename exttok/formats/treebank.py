"""Annotated sentences, and their reader for CoNLL-U."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from exttok import limits
from exttok.errors import InputError
from exttok.formats.sources import read_text

_ROW_ID = re.compile(r"(\d{1,9})(?:([-.])(\d{1,9}))?")
_COLUMNS = 10
NO_TAG = "_"


class Word(NamedTuple):
    form: str
    upos: str = NO_TAG
    xpos: str = NO_TAG


class GoldToken(NamedTuple):
    """A stretch of the text, and the one or more words that it holds."""

    text: str
    words: list[Word]
    space_after: bool


@dataclass
class GoldSentence:
    line: int
    tokens: list[GoldToken] = field(default_factory=list)
    starts_document: bool = False
    starts_paragraph: bool = False


def read_lines(path: Path, encoding: str | None = None) -> list[str]:
    """Files that were joined end to end have a byte-order mark at each seam, and DOS ends a file with Ctrl-Z."""
    text = read_text(path, encoding, limits.CORPUS_CHARACTERS).removesuffix("\x1a")
    return [line.lstrip("\ufeff") for line in re.split("\r*\n|\r", text)]


def parse_conllu(lines: Iterable[str], name: str) -> Iterator[GoldSentence]:
    sentence, token_ends_at, last_word = None, 0, 0
    for number, line in enumerate([*lines, ""], 1):
        line = line.strip()
        if not line:
            if sentence and sentence.tokens:
                if last_word < token_ends_at:
                    raise InputError(f"{name}:{number}: the sentence ends inside a token of several words")
                yield sentence
                sentence, token_ends_at, last_word = None, 0, 0
            continue
        sentence = sentence or GoldSentence(number)
        if line[0] == "#":
            sentence.starts_document |= line[1:].lstrip().startswith("newdoc")
            sentence.starts_paragraph |= line[1:].lstrip().startswith("newpar")
            continue
        cells = line.split("\t")
        row_id = _ROW_ID.fullmatch(cells[0].strip())
        if len(cells) != _COLUMNS or not row_id or not cells[1].strip():
            raise InputError(f"{name}:{number}: not a CoNLL-U row: a number, a word and 8 more columns between tabs")
        if row_id[2] == ".":  # an empty node is no part of the text
            continue
        if int(row_id[1]) != last_word + 1:
            raise InputError(
                f"{name}:{number}: expected word number {last_word + 1}, not {row_id[1]}; "
                "one blank line stands between sentences, and none inside them"
            )
        word = Word(cells[1].strip(), cells[3].strip() or NO_TAG, cells[4].strip() or NO_TAG)
        space_after = "SpaceAfter=No" not in cells[9]
        if row_id[2]:
            sentence.tokens.append(GoldToken(word.form, [], space_after))
            token_ends_at = max(int(row_id[3]), last_word + 1)
            continue
        last_word += 1
        if last_word <= token_ends_at:
            sentence.tokens[-1].words.append(word)
        else:
            sentence.tokens.append(GoldToken(word.form, [word], space_after))
