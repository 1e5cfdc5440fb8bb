"""A token or a sentence a row, for spreadsheets and data frames."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from exttok.engine.pieces import Piece
from exttok.formats.passages import Passage, View
from exttok.formats.writers import Spellings, Writer
from exttok.formats.writers.tables import Cells, Outlet, TableWriter
from exttok.tables import SECTION_COLUMNS
from exttok.tokenizer import Tokenizer

# A spreadsheet would compute such a cell. The apostrophe that prevents it is listed too, so that it can be undone.
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|['\t\r]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_MARK = "\ufeff"  # Excel reads a file as UTF-8 only if it has one


class CsvWriter(Writer):
    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        self._spellings = Spellings(self._spell)

    def header(self, to_file: bool) -> str:
        more = _further([*SECTION_COLUMNS, "page", *self.attribute_columns])
        return _MARK * to_file + f"doc,sentence_start,start,end,text,form,type,rule,tag,norm{more}\r\n"

    def _spell(self, piece: Piece) -> tuple[int, str, str]:
        cells = ",".join(map(_cell, (piece.text, self.view.form(piece), piece.type, piece.origin.rule)))
        return len(piece.text), cells, _further(self.attribute_row(piece))

    def render(self, passage: Passage) -> str:
        starts, name = passage.starts(), _cell(passage.block.name)
        spellings = list(map(self._spellings.__getitem__, passage.pieces))
        tags = [_cell(tag or "") for tag in passage.tags] or [""] * len(starts)
        norms = list(map(_cell, passage.norms)) or [""] * len(starts)
        rows = []
        for sentence, section in zip(passage.slices(), passage.sections(), strict=True):
            place = _further([section.title, section.kind or ""]) if section else ",,"
            place += f",{passage.page_at(starts[sentence.start]) or ''}"
            opening = f"{name},{starts[sentence.start]}"
            columns = zip(starts[sentence], spellings[sentence], tags[sentence], norms[sentence], strict=True)
            rows += [
                f"{opening},{start},{start + length},{cells},{tag},{norm}{place}{attributes}\r\n"
                for start, (length, cells, attributes), tag, norm in columns
            ]
        return "".join(rows)


class SentenceCsvWriter(TableWriter):
    @contextmanager
    def stored(self, file: Outlet, to_file: bool) -> Iterator[Callable[[Cells], None]]:
        held = [_MARK * to_file + ",".join(self.names) + "\r\n"]  # so that a refused file gives no output

        def store(cells: Cells) -> None:
            for row in zip(*cells.values(), strict=True):
                held.append(",".join("" if value is None else _cell(str(value)) for value in row) + "\r\n")
            file.write("".join(held).encode(errors="backslashreplace"))
            held.clear()

        yield store
        store({})


def _further(cells: Iterable[str]) -> str:
    return "".join([f",{_cell(cell)}" for cell in cells])


def _cell(text: str) -> str:
    if _FORMULA.match(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
