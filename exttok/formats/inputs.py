"""From the files that a user names to documents, and to blocks of text of bounded size."""

import io
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import BinaryIO, NamedTuple

from exttok import limits
from exttok.document import Document, columns_of
from exttok.engine.sections import START, Context
from exttok.errors import ExttokError, InputError, RuleError, announce
from exttok.files.decoding import Decoder
from exttok.formats import kinds
from exttok.formats.kinds import READERS
from exttok.formats.records import AnyFile, BinaryFile, InputFile, InputOptions, PageStart, Record, Remark
from exttok.formats.source_maps import SourceMap
from exttok.formats.sources import STDIN, Source, find_sources, read_chunks
from exttok.tokenizer import Tokenizer, pipeline_of, traced

__all__ = ["READERS", "Block", "InOrder", "InputOptions", "Inputs", "Record", "document_of"]

_DECLARED = r"""(?i)(?:<\?xml\s[^>]{0,100}encoding|<meta\s[^>]{0,200}charset)\s*=\s*["']?([\w.:-]+)"""
_NAMED_SKIPS = 100
_CONTEXT = 200


class Block(NamedTuple):
    """A stretch of a document that can be tokenized by itself. Every document has at least one."""

    name: str
    offset: int
    text: str
    first: bool
    last: bool
    place: str
    before: str = ""  # the end of the block before it in the same section
    context: Context = START
    pages: Sequence[PageStart] = ()
    source: SourceMap | None = None
    namesake: int = 0  # the document's position, if the format needs it to tell documents of one name apart

    def without_text(self) -> "Block":
        return Block(self.name, self.offset, "", self.first, self.last, self.place)


class InOrder:
    """Takes the stretches of documents in order, and carries the open sections from each into the next."""

    def __init__(self, tokenizer: Tokenizer) -> None:
        self._tokenizer = tokenizer
        self._last = "", START

    def context_of(self, text: str, given: Context) -> Context:
        """`given` has the stretch's offset, which is 0 in a new document, and its file's headings."""
        if given.offset:
            before, after = self._last
            with suppress(RuleError):  # whoever reads that stretch meets it too, and reports it
                after = pipeline_of(self._tokenizer).context_after(before, after)
            given = after._replace(offset=given.offset, headings=given.headings)
        self._last = text, given
        return given

    def __call__(self, text: str, given: Context) -> Document:
        return traced(self._tokenizer, text, None, self.context_of(text, given))


def document_of(tokenizer: Tokenizer, block: Block) -> Document:
    """Tokenize a block from `blocks_for`. Its tokens' offsets are the block's."""
    return traced(tokenizer, block.text, None, block.context)


def as_in_file(document: Document, block: Block) -> tuple[Document, Block]:
    """Both with the markup that was taken out for tokenizing, if offsets refer to the file."""
    if (source := block.source) is None:
        return document, block
    restored = Document(source.source, source.restored(columns_of(document), block.offset))
    return restored, block._replace(offset=source.offset, text=source.source, source=None)


def _block(record: Record, context: Context, text: str, last: bool, before: str) -> Block:
    start, end, pages = context.offset, context.offset + len(text), record.pages
    own = context._replace(headings=context.headings_before(end))
    pages = pages and pages[bisect_right(pages, (start + 1,)) - 1 : bisect_left(pages, (end,))]
    source = record.source and record.source.part(start, end)
    return Block(record.name, start, text, not start, last, record.place, before, own, pages, source)


class Inputs:
    """The documents of some files and folders; with none, of `text` or else of standard input.

    Among several files, one that cannot be read is named and the others go on. `check` then raises the error.
    """

    def __init__(
        self,
        files: Sequence[Path | Source],
        options: InputOptions = InputOptions(),  # noqa: B008 (it is immutable)
        text: str | None = None,
        outputs: Iterable[Path] = (),
    ) -> None:
        given = [each for each in files if isinstance(each, Source)]
        self.sources = given or find_sources(map(Path, map(str, files)), outputs) or [STDIN]
        self.progress: Callable[[int], None] = lambda size: None  # told of the bytes that are read
        self.skipped = self.failed = 0  # bad records that the user let pass, and files that could not be read
        self.alone = len(self.sources) == 1  # whether the error of a file is that of the run
        self._options = options
        self._text = text

    def records(self) -> Iterator[Record]:
        yield from self._records()
        self.check()
        self.announce_skipped()

    def blocks(self, cut: Callable[[Iterable[str]], Iterable[str]], total: bool = True) -> Iterator[Block]:
        """`cut` is a tokenizer's. With `total`, what went wrong is summed up at the end."""
        for record in self._records():
            offset, held, preceding, headings = 0, "", "", tuple(record.headings)
            for section in record.sections:
                before = ""
                for text in cut(section):
                    if held:
                        yield _block(record, Context(offset, headings), held, False, preceding)
                    offset, held, preceding, before = offset + len(held), text, before, text[-_CONTEXT:]
            yield _block(record, Context(offset, headings), held, True, preceding)
        if total:
            self.check()
            self.announce_skipped()

    def blocks_for(self, tokenizer: Tokenizer, total: bool = True) -> Iterator[Block]:
        """Blocks that know which sections are open at their start, so that any process can read any of them."""
        reader, source = InOrder(tokenizer), None
        for block in self.blocks(pipeline_of(tokenizer).cut, total):
            context = reader.context_of(block.text, block.context)
            source = block.source.after(source, context.section) if block.source and source else block.source
            yield block._replace(context=context, source=source)

    def report(self, error: InputError) -> None:
        if not self._options.skip_errors:
            raise error
        self.skipped += 1
        if self.skipped <= _NAMED_SKIPS:
            announce(f"{error} (skipped{'; further errors are only counted' * (self.skipped == _NAMED_SKIPS)})")

    def check(self) -> None:
        if self.failed:
            raise unread_files(self.failed)

    def announce_skipped(self) -> None:
        if self.skipped:
            announce(f"skipped {self.skipped:,} bad record{'s' * (self.skipped > 1)}")

    def _records(self) -> Iterator[Record]:
        if self._text is not None and self._options.format is None:
            yield Record.of(None, "text", self._text)
        elif self._text is not None:
            yield from self.read_bytes("text", [self._text.encode(errors="surrogatepass")])
        else:
            for source in self.sources:
                chunks, is_packed = read_chunks(source, self.progress), source.member is not None
                yield from self.read_bytes(source.name, chunks, None if is_packed else source.path, is_packed)

    def read_bytes(
        self,
        name: str,
        chunks: Iterable[bytes],
        path: Path | None = None,
        depth: int = 0,
        options: InputOptions | None = None,
    ) -> Iterator[Record]:
        """`path` spares holding a binary file in memory. `depth` counts the files that this one is inside."""
        options, inner = options or self._options, partial(self.read_bytes, depth=depth + 1, options=options)
        with self._guarded(name, depth):
            if depth > limits.PACKED_DEPTH:
                raise InputError(f"{name}: it is packed in other files deeper than the limit of {limits.PACKED_DEPTH}")
            rest = iter(chunks)
            first = next(rest, b"")
            marked, named = kinds.by_mark(first), options.format
            if marked or (named and READERS[named].mark and not depth):
                with _seekable(name, first, rest, path) as stream:
                    file = BinaryFile(name, stream, options, self.report, _remarks(), inner)
                    yield from self._read_binary(file, marked or named or "", depth)
            else:
                text = Decoder(chain([first], rest), name, options.encoding)
                yield from self._read_text(InputFile(name, text, options, self.report, _remarks(), inner), depth)

    @contextmanager
    def _guarded(self, name: str, depth: int) -> Iterator[None]:
        """An error loses the rest of this file, and no other."""
        try:
            try:
                yield
            except MemoryError:
                raise InputError(f"{name}: there is not enough memory to read it") from None
        except InputError as error:
            if self._options.skip_errors or (self.alone and not depth):
                self.report(error)
            else:
                self.failed += 1
                announce(str(error))

    def _read_text(self, file: InputFile, depth: int) -> Iterator[Record]:
        text, named = file.text, file.options.format
        is_named = named and not READERS[named].mark
        format_name = named if named and is_named else kinds.by_text(file.name, text.head, file.options)
        if text.head.lstrip().startswith("<") and (declared := re.search(_DECLARED, text.head)):
            text.declared = declared[1]
        return self._read_as(format_name, file, depth)

    def _read_binary(self, file: BinaryFile, format_name: str, depth: int) -> Iterator[Record]:
        if format_name == "zip":
            from exttok.files.archives import open_zip

            format_name = kinds.by_members(open_zip(file.stream, file.name).namelist(), file.name)
            file.stream.seek(0)
        try:
            yield from self._read_as(format_name, file, depth)
        except (ExttokError, MemoryError):
            raise
        except Exception as error:  # libraries raise anything at a damaged file
            cause = f"{type(error).__name__}: {error}"[:200]
            raise InputError(f"{file.name}: the file is damaged, or is not {format_name} ({cause})") from None

    def _read_as(self, format_name: str, file: AnyFile, depth: int) -> Iterator[Record]:
        name, options, kind = file.name, file.options, READERS[format_name]
        if not kind.fields and format_name != "zip" and (options.text_fields or options.id_field):
            announce(f"{name}: read as {format_name}, which has no fields; --text-field and --id-field are ignored")
        errors, has_text = self.skipped + self.failed, kind.streamed or format_name in ("lines", "zip")
        for record in kinds.reader_of(format_name, name)(file):
            has_text = has_text or bool(record.text().strip())
            yield record._replace(sections=[self._streamed(record, depth)]) if kind.streamed else record
        if not has_text and errors == self.skipped + self.failed:
            announce(f"{name}: read as {format_name}, it holds no text")

    def _streamed(self, record: Record, depth: int) -> Iterator[str]:
        with self._guarded(record.place, depth):
            yield from record.stream()


def unread_files(count: int) -> InputError:
    files, them = ("1 file", "it") if count == 1 else (f"{count:,} files", "them")
    return InputError(f"{files} could not be read; with --skip-errors the run succeeds without {them}")


def _remarks() -> Remark:
    given: set[str] = set()

    def remark(place: str, notice: str) -> None:
        if notice not in given:
            given.add(notice)
            announce(f"{place}: {notice}")

    return remark


@contextmanager
def _seekable(name: str, first: bytes, rest: Iterator[bytes], path: Path | None) -> Iterator[BinaryIO]:
    """The file itself if it is stored as it is read. No copy goes to the disk, since it may be confidential."""
    if path and path.is_file():
        with path.open("rb") as file:
            if file.read(len(first)) == first:
                file.seek(0)
                yield file
                return
    held = io.BytesIO()
    for chunk in chain([first], rest):
        if held.tell() + held.write(chunk) > limits.HELD_BYTES:
            limit = limits.HELD_BYTES // 1_000_000
            raise InputError(f"{name}: larger than the limit of {limit} MB for a packed or piped file; unpack it first")
    held.seek(0)
    yield held
