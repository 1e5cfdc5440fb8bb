"""A sentence a line, as schemas/sentence.schema.json describes it."""

import json
from json.encoder import encode_basestring as quoted

from exttok.document import Document, Token, columns_of, piece_of
from exttok.engine.columns import Columns
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection
from exttok.formats.passages import Passage, View
from exttok.formats.writers import Spellings, Writer
from exttok.tokenizer import Tokenizer

_OPEN = ', "open": true'


class JsonlWriter(Writer):
    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        self._spellings = Spellings(self._spell)

    def _spell(self, piece: Piece) -> tuple[str, int, str]:
        """What stands before a token's offsets, its length, and what stands after them. The brace is left open."""
        after = f', "type": {quoted(piece.type)}, "form": {quoted(self.view.form(piece))}'
        before = f'{{"text": {quoted(piece.text)}, "start": '
        after += f', "rule": {quoted(piece.origin.rule)}'
        if piece.attributes:
            after += f', "attributes": {json.dumps(dict(piece.attributes), ensure_ascii=False)}'
        return before, len(piece.text), after

    def _token_lists(self, passage: Passage) -> list[str]:
        """The key "tokens" and its value, for each sentence."""
        columns, offset, starts = columns_of(passage.document), passage.block.offset, passage.starts()
        spellings = map(self._spellings.__getitem__, passage.pieces)
        tokens = [
            f'{before}{start}, "end": {start + length}{after}'
            for (before, length, after), start in zip(spellings, starts, strict=True)
        ]
        for index, tag in enumerate(passage.tags):
            tokens[index] += f', "tag": {quoted(tag)}' if tag else ""
        for index in [index for index, piece in enumerate(passage.pieces) if piece.parts or piece.expansion]:
            tokens[index] = self._described(passage.token(index), offset)
        for index, norm in enumerate(passage.norms):
            tokens[index] += f', "norm": {quoted(norm)}'
        if columns.open_tokens:
            open_starts = {offset + columns.starts[index] for index in columns.open_tokens}
            tokens = [token + _OPEN * (start in open_starts) for token, start in zip(tokens, starts, strict=True)]
        return [f'"tokens": [{"}, ".join(tokens[share])}}}]' for share in passage.slices()]

    def render(self, passage: Passage) -> str:
        columns, name, lines = columns_of(passage.document), quoted(passage.block.name), []
        bodies, sections = self._token_lists(passage), []
        for first, stop, section in columns.section_runs():
            described = section and json.dumps(section_record(section), ensure_ascii=False)
            sections += [f', "section": {described}' if described else ""] * (stop - first)
        for number, (start, end, text, _) in enumerate(passage.sentences()):
            more = _OPEN * (columns.sentence_ends[number] - 1 in columns.open_breaks)
            if page := passage.page_at(start):
                more += f', "page": {page}'
            if columns.likelihoods:
                more += f', "likelihood": {columns.likelihoods[number]:.4f}'
            if columns.readings:
                more += (
                    f', "readings": [{", ".join(self._reading(passage, each) for each in columns.readings[number])}]'
                )
            more += sections[number]
            lines.append(
                f'{{"doc": {name}, "start": {start}, "end": {end}, "text": {quoted(text)}, {bodies[number]}{more}}}\n'
            )
        return in_one_line("".join(lines))

    def _reading(self, passage: Passage, columns: Columns) -> str:
        reading = Passage(Document(passage.block.text, columns), passage.block, self.view, self.tokenizer)
        return f'{{"likelihood": {columns.likelihoods[0]:.4f}, {self._token_lists(reading)[0]}}}'

    def _described(self, token: Token, offset: int) -> str:
        before, _, after = self._spellings[piece_of(token)]
        written = f'{before}{offset + token.start}, "end": {offset + token.end}{after}'
        if token.tag:
            written += f', "tag": {quoted(token.tag)}'
        if parts := self.view.parts(token) or token.parts:
            written += f', "parts": [{", ".join(self._described(part, offset) + "}" for part in parts)}]'
        return written


def section_record(section: OpenSection) -> dict[str, object]:
    record: dict[str, object] = {"title": section.title, "kind": section.kind, "level": section.level}
    record["start"] = section.start
    return record if section.parent is None else record | {"parent": section_record(section.parent)}


def in_one_line(written: str) -> str:
    """Some readers end a line at these characters, which JSON leaves as they are."""
    return written.replace("\x85", r"\u0085").replace("\u2028", r"\u2028").replace("\u2029", r"\u2029")
