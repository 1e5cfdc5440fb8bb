"""Plain text: a file is one document, or each of its lines is."""

from collections.abc import Iterator

from exttok.files.decoding import BAD_BYTES
from exttok.files.tables import read_lines
from exttok.formats.records import InputFile, Record


def read_text(file: InputFile) -> Iterator[Record]:
    yield Record(file.name, file.name, [file.text.checked(file.report)])


def read_each_line(file: InputFile) -> Iterator[Record]:
    for number, line in filled_lines(file):
        yield Record.of(None, f"{file.name}:{number}", line)


def filled_lines(file: InputFile) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, with their numbers and without their ends."""
    for number, line in read_lines(file.text, file.name, file.report):
        if BAD_BYTES in line:
            file.report(file.text.bad_bytes(number))
        elif not line.isspace():
            yield number, line.rstrip("\r\n")
