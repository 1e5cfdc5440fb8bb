"""A snapshot keeps the accepted tokens of a sample text: a token a line, a blank line after each sentence."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path

from exttok.document import Document, Token, columns_of, piece_of
from exttok.engine.heading_words import NO_KIND
from exttok.engine.lexicon import key_of
from exttok.engine.sections import OpenSection
from exttok.errors import InputError
from exttok.files.decoding import decode, read_bytes
from exttok.files.writing import atomic_write
from exttok.formats.display import counted, one_line, short_path, visible
from exttok.formats.sources import SNAPSHOT_SUFFIX
from exttok.testing.details import Details
from exttok.testing.examples import Failure

FORMAT = 2  # format 1 has no expansions, tags, attributes or sections
_HEADER = re.compile(r"# exttok snapshot, format (\d{1,9})")
_ACCEPT = "If the tokens are right, accept them with --update."

Sentences = list[tuple[str, ...]]  # each holds the lines of its tokens


def snapshot_of(sample: Path) -> Path:
    return sample.with_name(sample.name + SNAPSHOT_SUFFIX)


def compare(sample: Path, documents: Sequence[Document], details: Details) -> Failure | None:
    path = snapshot_of(sample)
    if not path.exists():
        return Failure(f"it has no snapshot yet. {_ACCEPT}")
    version, expected = _read(path)
    found = _sentences_of(documents, details if version > 1 else None)
    if expected == found:
        return None
    changes = [each for each in SequenceMatcher(None, expected, found, False).get_opcodes() if each[0] != "equal"]
    _, start, end, found_start, found_end = changes[0]
    before, after = _lines(expected[start:end]), _lines(found[found_start:found_end])
    which = "" if len(changes) == 1 else "; this is the first"
    message = f"it differs from {short_path(path)} in {counted(len(changes), 'place')}{which}. {_ACCEPT}"
    return Failure(message, ("snapshot", "now"), list(_words(before, after)), list(_words(after, before)))


def is_of_an_older_format(sample: Path) -> bool:
    return _read(snapshot_of(sample))[0] < FORMAT


def accept(sample: Path, documents: Sequence[Document], details: Details) -> None:
    lines = [f"# exttok snapshot, format {FORMAT}", "", *_lines(_sentences_of(documents, details))]
    with atomic_write(snapshot_of(sample)) as file:
        file.write("\n".join(lines).encode())


def _sentences_of(documents: Sequence[Document], details: Details | None) -> Sentences:
    sentences: Sentences = []
    last = None
    for document in documents:
        for sentence, section in zip(document.sentences, columns_of(document).section_column(), strict=True):
            opening = [_section_line(section)] if details is not None and section != last else []
            sentences.append((*opening, *(_line_of(token, details) for token in sentence.tokens)))
            last = section
    return sentences


def _section_line(section: OpenSection | None) -> str:
    """It has no tab, so it cannot be a token's."""
    if section is None:
        return "[no section]"
    return key_of(visible(f"[section {section.title}: {section.kind or NO_KIND}, level {section.level}]"))


def _line_of(token: Token, details: Details | None) -> str:
    """Its text and type; then its form, if that differs or details follow."""
    text, form = one_line(token.text), one_line(token.form)
    more = () if details is None else details[piece_of(token)]
    cells = [text, token.type, *[form] * bool(more or form != text), *map(str, more)]
    return key_of("\t".join(map(visible, cells)))  # how an editor stores an accent is no change


def _lines(sentences: Sentences) -> list[str]:
    return [line for sentence in sentences for line in (*sentence, "")]


def _read(path: Path) -> tuple[int, Sentences]:
    header, *lines = (
        key_of(line.rstrip()) for line in re.split("\r\n|\r|\n", decode(read_bytes(path), str(path)).lstrip())
    )
    version = _HEADER.fullmatch(header)
    if not version:
        raise InputError(f"{path}:1: this is not a snapshot. Move or delete it, and --update writes a new one.")
    if int(version[1]) > FORMAT:
        raise InputError(f"{path}:1: it has format {version[1]}, and this exttok reads up to {FORMAT}; upgrade exttok")
    blocks = re.split("\n\n+", "\n".join(lines).strip("\n"))
    return int(version[1]), [tuple(block.split("\n")) for block in blocks if block]


def _words(lines: list[str], others: list[str]) -> Iterator[str]:
    """Tokens and bars, with a type and details only where the other reading has the same token with others."""
    known, texts = set(others), {line.partition("\t")[0] for line in others}
    for index, line in enumerate(lines):
        if line:
            text, kind, form, *more = [*line.split("\t"), "", ""]
            word, details = text + f" -> {form}" * (form not in ("", text)), "; ".join(filter(None, more))
            yield word + (f"/{kind}" + f" ({details})" * bool(details)) * (text in texts and line not in known)
            if index + 2 < len(lines):
                yield "|" if lines[index + 1] else "||"
