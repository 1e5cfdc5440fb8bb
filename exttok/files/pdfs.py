"""The text on the pages of a PDF, with its places. PDFium reads it in a process of its own, within limits."""

import marshal
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, BinaryIO, NamedTuple

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import Report

_PROGRAM = Path(__file__).with_name("pdf_spans.py")


class DrawnSpan(NamedTuple):
    """Text on one line, of one size and weight. Its place is in points, along its direction and downwards."""

    parts: list[tuple[str, str]]  # each a font's name and its text
    left: float
    right: float
    baseline: float
    size: float
    bold: bool
    angle: int


class DrawnPage(NamedTuple):
    number: int
    box: tuple[float, float, float, float]  # left, bottom, right, top
    spans: list[DrawnSpan]
    pictured: bool  # a picture fills most of it
    has_struck_text: bool  # which is left out


def drawn_pages(stream: BinaryIO, name: str, report: Report) -> Iterator[DrawnPage]:
    if stream.seek(0, os.SEEK_END) > limits.PDF_BYTES:
        raise InputError(f"{name}: larger than the limit of {limits.PDF_BYTES // 10**6} MB for a PDF")
    stream.seek(0)
    bounds = limits.PDF_MEMORY_BYTES, limits.PDF_PAGE_SECONDS, limits.PDF_PAGE_CHARACTERS
    with subprocess.Popen(
        [sys.executable, "-P", str(_PROGRAM), *map(str, bounds)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
    ) as process:
        assert process.stdin and process.stdout
        try:
            with suppress(BrokenPipeError), process.stdin:  # the missing answer reports it
                shutil.copyfileobj(stream, process.stdin)
            yield from _pages(process.stdout, name, report)
        finally:
            process.kill()


def _pages(answers: IO[bytes], name: str, report: Report) -> Iterator[DrawnPage]:
    count = _answer(answers, name)
    if count == "locked":
        raise InputError(f"{name}: it is locked with a password; save a copy without one")
    if count == "damaged":
        raise InputError(f"{name}: the file is damaged or cut short, or is not a PDF")
    if count > limits.PDF_PAGES:
        raise InputError(f"{name}: it has {count:,} pages, past the limit of {limits.PDF_PAGES:,}")
    for number in range(1, count + 1):
        place = f"{name}: page {number}"
        match _answer(answers, place):
            case "damaged":
                report(InputError(f"{place}: it is damaged"))
            case "crowded":
                raise InputError(f"{place}: it has more than the limit of {limits.PDF_PAGE_CHARACTERS:,} characters")
            case box, spans, pictured, struck:
                yield DrawnPage(number, box, list(map(DrawnSpan._make, spans)), pictured, struck)


def _answer(answers: IO[bytes], place: str) -> Any:
    try:
        return marshal.load(answers)
    except EOFError:
        bounds = f"{limits.PDF_MEMORY_BYTES // 10**6:,} MB of memory or {limits.PDF_PAGE_SECONDS} seconds"
        raise InputError(f"{place}: it is damaged, or needs more than the limit of {bounds}") from None
