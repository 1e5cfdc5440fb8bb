"""A snapshot keeps the accepted tokens of a sample text: a token a line, a blank line after each sentence."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path

from exttok.document import Document
from exttok.engine.lexicon import key_of
from exttok.errors import InputError
from exttok.files.decoding import decode, read_bytes
from exttok.files.writing import atomic_write
from exttok.formats.display import counted, one_line, short_path, visible
from exttok.formats.sources import SNAPSHOT_SUFFIX
from exttok.testing.examples import Failure

FORMAT = 1
_HEADER = re.compile(r"# exttok snapshot, format (\d{1,9})")
_ACCEPT = "If the tokens are right, accept them with --update."

Sentences = list[tuple[str, ...]]  # each holds the lines of its tokens


def snapshot_of(sample: Path) -> Path:
    return sample.with_name(sample.name + SNAPSHOT_SUFFIX)


def compare(sample: Path, documents: Sequence[Document]) -> Failure | None:
    path, found = snapshot_of(sample), _sentences_of(documents)
    if not path.exists():
        return Failure(f"it has no snapshot yet. {_ACCEPT}")
    expected = _read(path)
    if expected == found:
        return None
    changes = [each for each in SequenceMatcher(None, expected, found, False).get_opcodes() if each[0] != "equal"]
    _, start, end, found_start, found_end = changes[0]
    before, after = _lines(expected[start:end]), _lines(found[found_start:found_end])
    which = "" if len(changes) == 1 else "; this is the first"
    message = f"it differs from {short_path(path)} in {counted(len(changes), 'place')}{which}. {_ACCEPT}"
    return Failure(message, ("snapshot", "now"), list(_words(before, after)), list(_words(after, before)))


def accept(sample: Path, documents: Sequence[Document]) -> None:
    lines = [f"# exttok snapshot, format {FORMAT}", "", *_lines(_sentences_of(documents))]
    with atomic_write(snapshot_of(sample)) as file:
        file.write("\n".join(lines).encode())


def _sentences_of(documents: Sequence[Document]) -> Sentences:
    sentences = []
    for sentence in (sentence for document in documents for sentence in document.sentences):
        rows = ((one_line(token.text), token.type, one_line(token.form)) for token in sentence.tokens)
        lines = ("\t".join(map(visible, row if row[2] != row[0] else row[:2])) for row in rows)
        sentences.append(tuple(map(key_of, lines)))  # how an editor stores an accent is no change
    return sentences


def _lines(sentences: Sentences) -> list[str]:
    return [line for sentence in sentences for line in (*sentence, "")]


def _read(path: Path) -> Sentences:
    header, *lines = (
        key_of(line.rstrip()) for line in re.split("\r\n|\r|\n", decode(read_bytes(path), str(path)).lstrip())
    )
    version = _HEADER.fullmatch(header)
    if not version:
        raise InputError(f"{path}:1: this is not a snapshot. Move or delete it, and --update writes a new one.")
    if int(version[1]) > FORMAT:
        raise InputError(f"{path}:1: it has format {version[1]}, and this exttok reads up to {FORMAT}; upgrade exttok")
    return [tuple(block.split("\n")) for block in re.split("\n\n+", "\n".join(lines).strip("\n")) if block]


def _words(lines: list[str], others: list[str]) -> Iterator[str]:
    """Tokens and bars, with a type only where the other reading has the same token with another."""
    known, texts = set(others), {line.partition("\t")[0] for line in others}
    for index, line in enumerate(lines):
        if line:
            text, kind, form = [*line.split("\t"), "", ""][:3]
            yield text + (f" -> {form}" if form else "") + (f"/{kind}" if text in texts and line not in known else "")
            if index + 2 < len(lines):
                yield "|" if lines[index + 1] else "||"
