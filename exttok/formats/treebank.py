"""Reads annotated sentences from CoNLL-U."""

import gzip
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from exttok.decoding import decode, read_bytes
from exttok.errors import InputError

_ROW_ID = re.compile(r"\d{1,9}(?:([-.])(\d{1,9}))?")
_COLUMNS = 10


class Word(NamedTuple):
    form: str
    upos: str
    xpos: str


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


def read_annotated_text(path: Path) -> str:
    """A corpus file's text, unzipped if need be."""
    data = read_bytes(path)
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.decompress(data)
        except (OSError, EOFError, zlib.error):
            raise InputError(f"{path}: the gzip file is damaged or cut short") from None
    return decode(data, str(path))


def read_conllu(path: Path) -> Iterator[GoldSentence]:
    sentence, token_ends_at = None, 0
    for number, line in enumerate([*re.split("\r\n|\r|\n", read_annotated_text(path)), ""], 1):
        if not line.strip():
            if sentence and sentence.tokens:
                yield sentence
                sentence, token_ends_at = None, 0
            continue
        sentence = sentence or GoldSentence(number)
        if line.startswith("#"):
            sentence.starts_document |= line[1:].lstrip().startswith("newdoc")
            sentence.starts_paragraph |= line[1:].lstrip().startswith("newpar")
            continue
        cells = line.strip().split("\t")
        row_id = _ROW_ID.fullmatch(cells[0])
        if len(cells) != _COLUMNS or not row_id or not cells[1].strip():
            raise InputError(f"{path}:{number}: not a CoNLL-U row: a number, a word and 8 more columns between tabs")
        word, space_after = Word(cells[1], cells[3], cells[4]), "SpaceAfter=No" not in cells[9]
        if row_id[1] == "-":
            sentence.tokens.append(GoldToken(word.form, [], space_after))
            token_ends_at = int(row_id[2])
        elif not row_id[1] and int(cells[0]) <= token_ends_at:
            sentence.tokens[-1].words.append(word)
        elif not row_id[1]:
            sentence.tokens.append(GoldToken(word.form, [word], space_after))
