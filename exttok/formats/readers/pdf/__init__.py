"""A PDF, as a person would read it. The file holds only letters and their places, so all else is told from the layout.

`pages` → `justified` lines mended → `margins` cleared → `columns` → `lines` → `paragraphs` → `hyphens`, `headings`
"""

from collections.abc import Iterator

from exttok.engine.sections import FileHeading
from exttok.errors import InputError, announce
from exttok.formats.readers.pdf.columns import reading_order
from exttok.formats.readers.pdf.headings import heading_levels
from exttok.formats.readers.pdf.hyphens import Joiner
from exttok.formats.readers.pdf.justified import without_wide_spaces
from exttok.formats.readers.pdf.lines import lines_of
from exttok.formats.readers.pdf.margins import clear_margins
from exttok.formats.readers.pdf.pages import Page, read_pages
from exttok.formats.readers.pdf.paragraphs import Paragraph, paragraphs_of
from exttok.formats.records import BinaryFile, PageStart, Record

_STAMP_CHARACTERS = 100  # a scanner or a fax may print this much on a picture of a page
_NAMED_PAGES = 10


def read_pdf(file: BinaryFile) -> Iterator[Record]:
    pages = read_pages(file)
    for page in pages:
        page.spans = without_wide_spaces(page.spans, page)
    clear_margins(pages)
    _check_for_scans(pages, file.name)
    lines = [
        line
        for page in pages
        for spans in (page.spans, *page.turned)
        for column in reading_order(spans)
        # Once more, since some programs draw a line of each column in one go.
        for line in lines_of(without_wide_spaces(column, page), page, turned=spans is not page.spans)
    ]
    yield _record(file.name, paragraphs_of(lines), Joiner(line.text for line in lines))


def _check_for_scans(pages: list[Page], name: str) -> None:
    advice = "run text recognition (OCR) on it first"
    scans = [page.number for page in pages if page.pictured and page.characters() < _STAMP_CHARACTERS]
    if not any(page.characters() for page in pages):
        raise InputError(f"{name}: the PDF holds no text, so it may be a scan; {advice}")
    if scans:
        listed = ", ".join(map(str, scans[:_NAMED_PAGES])) + ", ..." * (len(scans) > _NAMED_PAGES)
        pictures = f"pages {listed} are pictures" if len(scans) > 1 else f"page {listed} is a picture"
        announce(f"{name}: {pictures} with little or no text; if that is a scan, {advice}")


def _record(name: str, paragraphs: list[Paragraph], joiner: Joiner) -> Record:
    texts: list[str] = []
    headings: list[FileHeading] = []
    starts: list[PageStart] = []
    position = 0
    for paragraph, level in zip(paragraphs, heading_levels(paragraphs), strict=True):
        start = position
        for line, following in zip(paragraph.lines, [*paragraph.lines[1:], None], strict=True):
            if not starts or starts[-1].page != line.page:
                starts.append(PageStart(position, line.page))
            if following is None:
                text = f"{line.text}\n\n"
            else:
                text = joiner.before(line.text, following.text, "\n" if line.broken else " ")
            texts.append(text.replace("\xad", ""))
            position += len(texts[-1])
        if level:
            headings.append(FileHeading(start, position - 2, level))
    return Record.of(None, name, "".join(texts)[:-2], headings)._replace(pages=starts)
