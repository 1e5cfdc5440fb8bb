"""PubTator's text format. Its annotations count offsets in the title, one character and the abstract."""

import re
from collections.abc import Iterator

from exttok import limits
from exttok.errors import InputError
from exttok.files.tables import too_large
from exttok.formats.readers.citations import is_placeholder
from exttok.formats.readers.plain import filled_lines
from exttok.formats.records import InputFile, Record

_PASSAGE = re.compile(r"\ufeff?([^|\t]{1,200})\|([a-z_]{1,20})\|")


def read_pubtator(file: InputFile) -> Iterator[Record]:
    name, start, size, passages = "", 0, 0, list[str]()
    for number, line in filled_lines(file):
        if not (passage := _PASSAGE.match(line)):
            if "\t" not in line and line.strip("\ufeff\x1a"):
                file.report(
                    InputError(f"{file.name}:{number}: a PubTator line is ID|t|title, ID|a|abstract or has tabs")
                )
            continue
        if passage[1] != name or passage[2] == "t":
            if passages:
                yield _record(name, f"{file.name}:{start}", passages)
            name, start, size, passages = passage[1], number, 0, []
        text = line[passage.end() :]
        passages.append(" " * len(text) if is_placeholder(text) else text)  # later offsets must hold
        if (size := size + len(line) + 50) > limits.RECORD_CHARACTERS:
            raise too_large(file.name, start)
    if passages:
        yield _record(name, f"{file.name}:{start}", passages)


def _record(name: str, place: str, passages: list[str]) -> Record:
    later = [(f"\n{text}",) for text in passages[1:]] if any(passages[1:]) else []
    return Record(name.strip(), place, [(passages[0],), *later])
