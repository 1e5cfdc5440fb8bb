"""Reads the rows of a CSV or TSV file as a spreadsheet saves it."""

import csv
import io
from collections.abc import Iterator

from exttok.errors import InputError


def read_rows(text: str, name: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not empty, trimmed, with its line number. `name` is the file's."""
    sample = text[:20_000]
    separator = "\t" if name.lower().endswith(".tsv") else max(",;\t", key=sample.count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{name}:{reader.line_num}: not a valid table row: {error}") from None
