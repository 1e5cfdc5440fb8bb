"""A passage a line, as `document.passages` gives them. Workers measure the sentences, and one process packs them."""

import json
import pickle
from collections.abc import Iterator
from contextlib import contextmanager

from exttok.document import Document, columns_of
from exttok.engine.packing import Packer, Run, runs_of
from exttok.formats.inputs import Block
from exttok.formats.passages import Passage, View
from exttok.formats.records import PageStart, page_at
from exttok.formats.writers import Write, Writer
from exttok.formats.writers.jsonl import in_one_line, section_record


class PassageWriter(Writer):
    def encoded(self, document: Document, block: Block) -> bytes:
        columns = columns_of(document)
        opens = not columns.pieces or Passage(document, block, View(), self.tokenizer).starts_paragraph(0)
        return pickle.dumps((block, list(runs_of(columns, self.view.max_characters, block.offset, opens))))

    @contextmanager
    def output(self, write: Write, to_file: bool) -> Iterator[Write]:
        packer = Packer(self.view.max_characters)
        pages: list[PageStart] = []
        text, offset = "", 0  # what is still needed of the document, and where that starts

        def add(data: bytes) -> None:
            nonlocal packer, text, offset
            block, runs = pickle.loads(data)
            if block.first:
                packer, text, offset = Packer(self.view.max_characters), "", 0
                pages.clear()
            text += block.text
            pages.extend(each for each in block.pages if each.offset >= block.offset)
            passages = [passage for run in runs for passage in packer.add(run)]
            passages += packer.finish() if block.last else []
            lines = [_line(block, each, text, offset, pages) for each in passages if self.view.keeps(each[0].section)]
            write(in_one_line("".join(lines)).encode(errors="backslashreplace"))
            needed = packer.earliest()
            done = len(text) if needed is None else needed - offset
            text, offset = text[done:], offset + done

        yield add


def _line(block: Block, runs: list[Run], text: str, offset: int, pages: list[PageStart]) -> str:
    start, end, section = runs[0].start, runs[-1].end, runs[0].section
    record: dict[str, object] = {"doc": block.name, "start": start, "end": end}
    record["text"] = text[start - offset : end - offset]
    if section is not None:
        record["section"] = section_record(section)
    if pages:
        record["page"] = page_at(pages, start)
    return json.dumps(record, ensure_ascii=False) + "\n"
