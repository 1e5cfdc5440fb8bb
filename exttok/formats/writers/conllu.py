"""CoNLL-U, with no syntax. The format wants single spaces and Unicode NFC; TokenRange gives the true offsets."""

from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import blake2b
from struct import unpack
from typing import NamedTuple
from unicodedata import normalize

from exttok.document import Document, expansion_of
from exttok.engine.pieces import GLUED, Piece
from exttok.formats.inputs import Block
from exttok.formats.passages import Passage, Span, View
from exttok.formats.writers import Spellings, Write, Writer, as_field
from exttok.tokenizer import Tokenizer, models_of, stack_of

_ESCAPES = str.maketrans({"\\": r"\\", "|": r"\p", " ": r"\s"})
_NO_SYNTAX = "\t_\t_\t_\t_\t"
_NEW_DOCUMENT = "# newdoc"
_SEEN_BYTES = 1 << 23


class _Spelling(NamedTuple):
    form: str
    spaced: str  # its share of the sentence's text
    notes: str  # the last column, up to the offsets
    length: int
    type: str
    has_words: bool


class ConlluWriter(Writer):
    needs_spans = True

    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        self._spellings = Spellings(self._spell)

    def prepared(self, blocks: Iterator[Block]) -> Iterator[Block]:
        """A Bloom filter keeps memory flat. Its rare false alarm only makes a sent_id longer."""
        seen, position, is_repeated = bytearray(_SEEN_BYTES), 0, False
        for block in blocks:
            if block.first:
                position, is_repeated = position + 1, True
                digest = blake2b(_id_prefix(block.name).encode(errors="backslashreplace"), digest_size=16).digest()
                for number in unpack("<4I", digest):
                    at, bit = (number >> 3) % _SEEN_BYTES, 1 << (number & 7)
                    is_repeated &= bool(seen[at] & bit)
                    seen[at] |= bit
            yield block._replace(namesake=position) if is_repeated else block

    def encoded(self, document: Document, block: Block) -> bytes:
        data = super().encoded(document, block)
        return data or (_opening(block).encode(errors="backslashreplace") if block.first else b"")

    @contextmanager
    def output(self, write: Write, to_file: bool) -> Iterator[Write]:
        """A document's opening waits for its first sentence, which may come in a later block, or never."""
        waiting = b""

        def add(data: bytes) -> None:
            nonlocal waiting
            if data.endswith(b"\n\n"):
                write(data if data.startswith(_NEW_DOCUMENT.encode()) else waiting + data)
                waiting = b""
            elif data:
                waiting = data

        yield add

    def _spell(self, piece: Piece) -> _Spelling:
        written, glued = _cell(piece.text), piece.spacing == GLUED
        # A row holds a slice of the text, so an expansion is written as the words of a token.
        expanded = self.view.expand or stack_of(self.tokenizer).ruleset.types[piece.type].fused
        has_words = expanded and len(piece.expansion) > 1
        form = _cell(piece.form if has_words else self.view.form(piece))
        if has_words and " " in written:  # the format allows no space in a token of several words
            has_words, form = False, " ".join(_cell(word.form) for word in piece.expansion)
        notes = f"Form={form.translate(_ESCAPES)}|" * (form != written) + "SpaceAfter=No|" * glued + "TokenRange="
        kind = f"|Type={_cell(piece.type).translate(_ESCAPES)}{_attributes(piece)}\n"
        return _Spelling(written, written + " " * (not glued), notes, len(piece.text), kind, has_words)

    def render(self, passage: Passage) -> str:
        block, starts = passage.block, passage.starts()
        spellings = list(map(self._spellings.__getitem__, passage.pieces))
        prefix, suffix = _id_prefix(block.name), f".{block.namesake}" if block.namesake else ""
        lines = [_opening(block)] if block.first and starts else []
        for sentence, section in zip(passage.sentences(), passage.sections(), strict=True):
            if passage.starts_paragraph(sentence.tokens.start):
                lines.append("# newpar\n")
            text = normalize("NFC", "".join([spelling.spaced for spelling in spellings[sentence.tokens]]).rstrip())
            lines.append(f"# sent_id = {prefix}-{sentence.start}{suffix}\n# text = {text}\n")
            if section is not None:
                lines.append(f"# section_title = {_cell(section.title)}\n")
                lines.append(f"# section_kind = {section.kind}\n" if section.kind else "")
            if page := passage.page_at(sentence.start):
                lines.append(f"# page = {page}\n")
            self._add_rows(lines, passage, sentence, spellings, starts)
        return "".join(lines)

    def _add_rows(
        self, lines: list[str], passage: Passage, sentence: Span, spellings: list[_Spelling], starts: list[int]
    ) -> None:
        number, tags, untagged = 0, passage.tags, self._tag_columns(None)
        for index in range(sentence.tokens.start, sentence.tokens.stop):
            form, _, notes, length, kind, has_words = spellings[index]
            start = starts[index]
            number += 1
            if passage.norms and passage.norms[index]:
                notes = f"Norm={_cell(passage.norms[index]).translate(_ESCAPES)}|{notes}"
            if has_words:
                words = expansion_of(passage.token(index))
                span = f"{number}-{number + len(words) - 1}"
                lines.append(f"{span}\t{form}{untagged}{notes}{start}:{start + length}{kind}")
                for each, word in enumerate(words, number):
                    lines.append(f"{each}\t{_cell(word.form)}{self._tag_columns(word.tag)}_\n")
                number += len(words) - 1
            else:
                middle = self._tag_columns(tags[index]) if tags else untagged
                lines.append(f"{number}\t{form}{middle}{notes}{start}:{start + length}{kind}")
        lines.append("\n")

    def _tag_columns(self, tag: str | None) -> str:
        universal = models_of(self.tokenizer).tag_column == "upos"
        return f"\t_\t{tag or '_'}\t_{_NO_SYNTAX}" if universal else f"\t_\t_\t{tag or '_'}{_NO_SYNTAX}"


def _opening(block: Block) -> str:
    return f"{_NEW_DOCUMENT} id = {_cell(block.name)}\n"


def _attributes(piece: Piece) -> str:
    """The prefix keeps a heading such as "Type" apart from the format's own names."""
    pairs = [(_cell(name).replace("=", "_").replace(" ", "_"), _cell(value)) for name, value in piece.attributes]
    return "".join(["|" + f"Attribute:{name}={value}".translate(_ESCAPES) for name, value in pairs])


def _id_prefix(name: str) -> str:
    return "_".join(_cell(name).replace("/", " ").split())


def _cell(text: str) -> str:
    return normalize("NFC", as_field(text))
