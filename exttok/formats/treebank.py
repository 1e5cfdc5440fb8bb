"""Annotated sentences, and their reader for CoNLL-U."""

import gzip
import io
import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from exttok import limits
from exttok.decoding import decode, read_bytes
from exttok.errors import InputError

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


def read_annotated_text(path: Path) -> str:
    """A corpus file's text, unzipped if need be."""
    data = read_bytes(path, limits.CORPUS_BYTES)
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limits.CORPUS_BYTES + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError(f"{path}: the gzip file is damaged or cut short") from None
        if len(data) > limits.CORPUS_BYTES:
            raise InputError(f"{path}: unpacks past the limit of {limits.CORPUS_BYTES // 1_000_000} MB")
    return decode(data, str(path))


def read_lines(path: Path) -> list[str]:
    """Files that were joined end to end have a byte-order mark at each seam, and DOS ends a file with Ctrl-Z."""
    return [line.lstrip("\ufeff") for line in re.split("\r*\n|\r", read_annotated_text(path).removesuffix("\x1a"))]


def read_conllu(path: Path) -> Iterator[GoldSentence]:
    return parse_conllu(read_lines(path), str(path))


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
