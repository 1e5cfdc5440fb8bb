"""What every reader is given, and what it yields."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import BinaryIO, NamedTuple, Protocol

from exttok.engine.sections import FileHeading
from exttok.files.decoding import Decoder, Report
from exttok.formats.source_maps import SourceMap


class InputOptions(NamedTuple):
    format: str | None = None  # None: by each file's name and content
    encoding: str | None = None
    text_fields: tuple[str, ...] = ()
    id_field: str | None = None
    skip_errors: bool = False
    keep_markup: bool = False  # whether HTML and RTF in a field are text like any other


class MemberReader(Protocol):
    def __call__(
        self, name: str, chunks: Iterable[bytes], *, options: InputOptions | None = None
    ) -> Iterator["Record"]:
        """Reads a file that is inside another."""


Remark = Callable[[str, str], None]  # takes a place and a notice, which is given once for a file


class InputFile(NamedTuple):
    name: str
    text: Decoder
    options: InputOptions
    report: Report  # raises the error, unless bad records are being skipped
    remark: Remark
    read_member: MemberReader


class BinaryFile(NamedTuple):
    """Whatever else than an InputError its reader raises is reported as damage to the file."""

    name: str
    stream: BinaryIO  # it can seek
    options: InputOptions
    report: Report
    remark: Remark
    read_member: MemberReader


AnyFile = InputFile | BinaryFile


class PageStart(NamedTuple):
    offset: int
    page: int  # from 1. It may come again, since a footnote follows the paragraph that it interrupts.


def page_at(pages: Sequence[PageStart], offset: int) -> int | None:
    """None unless the file has pages."""
    return pages[bisect_right(pages, (offset + 1,)) - 1].page if pages else None


class Record(NamedTuple):
    """A document. That of a plain text file can be read only once, and before the next record is asked for."""

    name: str
    place: str  # the file, and the line if it holds many documents
    sections: Iterable[Iterable[str]]  # each a stream of text; no sentence runs from one into the next
    headings: Sequence[FileHeading] = ()  # those that the file declares, in order
    pages: Sequence[PageStart] = ()
    source: SourceMap | None = None  # if offsets refer to another text than the one that is tokenized

    @classmethod
    def of(cls, name: str | None, place: str, text: str, headings: Sequence[FileHeading] = ()) -> "Record":
        return cls(name or place, place, ((text,),), headings)

    def stream(self) -> Iterator[str]:
        return chain.from_iterable(self.sections)

    def text(self) -> str:
        return "".join(self.stream())
