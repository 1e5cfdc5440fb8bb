"""From the files that a user names to documents, and to blocks of text of bounded size."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from exttok.errors import InputError, announce
from exttok.files.decoding import Decoder
from exttok.formats.records import InputFile, InputOptions, Record
from exttok.formats.sources import STDIN, Source, find_sources, read_chunks

__all__ = ["READERS", "Block", "InputOptions", "Inputs", "Record"]

# The module and function that read each format. They are imported on first use.
READERS = {
    "text": "plain.read_text",
    "lines": "plain.read_each_line",
    "jsonl": "fields.read_jsonl",
    "json": "fields.read_json",
    "csv": "fields.read_table",
    "tsv": "fields.read_table",
    "pubmed": "articles.read_pubmed",
    "jats": "articles.read_jats",
    "bioc": "fields.read_bioc",
    "xml": "articles.read_any_xml",
    "html": "html.read_html",
    "rtf": "rtf.read_rtf",
}
_SUFFIXES = {
    **{f".{name}": name for name in ("jsonl", "json", "csv", "tsv", "bioc", "xml", "html", "rtf")},
    ".ndjson": "jsonl",
    ".tab": "tsv",
    ".nxml": "jats",
    ".htm": "html",
    ".xhtml": "html",
}
_ROOTS = {
    **dict.fromkeys(["pubmedarticleset", "pubmedarticle", "pubmedbookarticleset", "medlinecitationset"], "pubmed"),
    **dict.fromkeys(["article", "pmc-articleset", "oai-pmh"], "jats"),
    "collection": "bioc",
    "html": "html",
}
_ROOT = r"(?is)(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(!doctype\s+)?(?:\w+:)?([\w.-]+)"
_DECLARED = r"""(?i)(?:<\?xml\s[^>]{0,100}encoding|<meta\s[^>]{0,200}charset)\s*=\s*["']?([\w.:-]+)"""
_WITH_FIELDS = ("jsonl", "json", "csv", "tsv")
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

    def without_text(self) -> "Block":
        return Block(self.name, self.offset, "", self.first, self.last, self.place)


class Inputs:
    """The documents of some files and folders; with none, of `text` or else of standard input."""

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
        self.skipped = 0
        self._options = options
        self._text = text

    def records(self) -> Iterator[Record]:
        yield from self._records()
        self.announce_skipped()

    def blocks(self, cut: Callable[[Iterable[str]], Iterable[str]], total: bool = True) -> Iterator[Block]:
        """`cut` is a tokenizer's. With `total`, the count of skipped records is announced at the end."""
        for record in self._records():
            name, place, offset, held, context = record.name, record.place, 0, "", ""
            for section in record.sections:
                before = ""
                for text in cut(section):
                    if held:
                        yield Block(name, offset, held, not offset, False, place, context)
                    offset, held, context, before = offset + len(held), text, before, text[-_CONTEXT:]
            yield Block(name, offset, held, not offset, True, place, context)
        if total:
            self.announce_skipped()

    def report(self, error: InputError) -> None:
        if not self._options.skip_errors:
            raise error
        self.skipped += 1
        if self.skipped <= _NAMED_SKIPS:
            announce(f"{error} (skipped{'; further errors are only counted' * (self.skipped == _NAMED_SKIPS)})")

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
                yield from self.read_bytes(source.name, read_chunks(source, self.progress))

    def read_bytes(self, name: str, chunks: Iterable[bytes]) -> Iterator[Record]:
        try:
            text = Decoder(chunks, name, self._options.encoding)
            format_name = self._options.format or _detect(name, text.head, self._options)
            if text.head.lstrip().startswith("<") and (declared := re.search(_DECLARED, text.head)):
                text.declared = declared[1]
            if format_name not in _WITH_FIELDS and (self._options.text_fields or self._options.id_field):
                announce(f"{name}: read as {format_name}, which has no fields; --text-field and --id-field are ignored")
            module, function = READERS[format_name].split(".")
            reader = getattr(import_module(f"exttok.formats.readers.{module}"), function)
            skipped, has_text = self.skipped, format_name in ("text", "lines")
            for record in reader(InputFile(name, text, self._options, self.report)):
                has_text = has_text or bool(record.text().strip())  # only plain text is read just once
                yield record
            if not has_text and skipped == self.skipped:
                announce(f"{name}: read as {format_name}, it holds no text")
        except InputError as error:  # the rest of this file is lost
            self.report(error)


def is_named_as_text(path: Path) -> bool:
    """Whether a file's name says that it is of a kind that has a reader."""
    return Path(path.name.lower().removesuffix(".gz")).suffix in (".txt", ".text", *_SUFFIXES)


def _detect(name: str, head: str, options: InputOptions) -> str:
    by_name = _SUFFIXES.get(Path(name.lower().removesuffix(".gz")).suffix)
    start = head.lstrip()
    if start.startswith("{\\rtf"):
        return "rtf"
    if start.startswith("<") and (root := re.match(_ROOT, start)):
        by_root = _ROOTS.get(root[2].lower())
        if by_name == "html" and not root[1] and not start.startswith("<?xml"):
            return "html"  # a fragment may start with <article>
        if by_root or (start.startswith("<?xml") and by_name not in ("jats", "bioc", "html")):
            return by_root or "xml"
    if by_name is None and (options.text_fields or options.id_field):
        return "json" if start.startswith(("{", "[")) else "csv"
    return by_name or "text"
