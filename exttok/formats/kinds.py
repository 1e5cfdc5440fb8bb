"""The kinds of file that are read, and how each is known. A new reader takes one line of `READERS`."""

import re
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import PurePath
from typing import Any, NamedTuple

from exttok.errors import InputError
from exttok.files.libraries import Library
from exttok.formats.records import InputOptions, Record
from exttok.tables import PYARROW


class Kind(NamedTuple):
    reader: str  # a module of readers/ and its function, imported on first use
    suffixes: str = ""
    start: str = ""  # a pattern for how the text starts
    roots: str = ""  # the root elements of its XML, in small letters
    mark: bytes = b""  # a pattern for the first bytes. A kind that has one gets a BinaryFile, and others an InputFile.
    member: str = ""  # a pattern for the member that tells it from other zips
    fields: bool = False  # whether --text-field and --id-field apply
    streamed: bool = False  # whether the text of its one record can be read only once
    needs: Library | None = None


ZIP_MARK = rb"PK\x03\x04|PK\x05\x06"
_PROLOGUE = r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*+(?:\[.*?\]\s*+)?>)*+"
_FHIR = rf"""(?s)\{{[^{{}}]*?"resourceType"\s*+:|{_PROLOGUE}<[\w:]++\s[^>]*?["']http://hl7\.org/fhir["']"""
_BOOK = rf"(?s){_PROLOGUE}<book[\s>].*<(?:book|collection)-meta"
_DOCBOOK = rf"(?is){_PROLOGUE}<article\s[^>]*?docbook|[^\[]*?<!DOCTYPE article[^>]*?docbook"
# Databases put a few lines such as "Provider: ..." or "1." above the first record.
_RIS = r"(?:(?:\w[\w ]{0,30}:.*|Record #.*|\d+\.?|) *+(?:\r\n?+|\n)){0,20}?TY\s\s?[-–]\s?\w++\s++[A-Z][A-Z0-9]\s\s?[-–]"
READERS = {
    "text": Kind("plain.read_text", streamed=True),
    "lines": Kind("plain.read_each_line"),
    "jsonl": Kind("fields.read_jsonl", ".jsonl .ndjson", fields=True),
    "json": Kind("fields.read_json", ".json", fields=True),
    "csv": Kind("tables.read_table", ".csv", fields=True),
    "tsv": Kind("tables.read_table", ".tsv .tab", fields=True),
    "pubmed": Kind(
        "articles.read_pubmed", roots="pubmedarticleset pubmedarticle pubmedbookarticleset medlinecitationset"
    ),
    "jats": Kind("articles.read_jats", ".nxml", _BOOK, "article pmc-articleset oai-pmh book-part book-part-wrapper"),
    "bioc": Kind("fields.read_bioc", ".bioc", roots="collection"),
    "medline": Kind("citations.read_medline", ".nbib .medline", start=r"PMID[-–]\s*+\d++\s++[A-Z]{2}[A-Z\s]{2}[-–]"),
    "ris": Kind("citations.read_ris", ".ris", start=_RIS),
    "pubtator": Kind("pubtator.read_pubtator", ".pubtator", start=r"[^|\s]{1,200}\|t\|"),
    "cda": Kind("cda.read_cda", ".cda .ccd .ccda", roots="clinicaldocument"),
    "fhir": Kind("fields.read_fhir", ".fhir", start=_FHIR, fields=True),
    "hl7": Kind("hl7.read_hl7", ".hl7", start=r"(?:MSH|FHS|BHS)([^\w\s])[^\w\s]{2,5}?(?:\1|[\r\n])"),
    "xml": Kind("any_xml.read_any_xml", ".xml", start=_DOCBOOK, streamed=True),
    "html": Kind("html.read_html", ".html .htm .xhtml", roots="html"),
    "rtf": Kind("rtf.read_rtf", ".rtf", start=r"\{\\rtf"),
    "markdown": Kind("markdown.read_markdown", ".md .markdown"),
    "docx": Kind("word.read_word", ".docx .docm .dotx", mark=ZIP_MARK, member=r"(?i)/?word[/\\]document\d*\.xml"),
    "xlsx": Kind(
        "excel.read_workbook", ".xlsx .xlsm", mark=ZIP_MARK, member=r"(?i)/?xl[/\\]workbook\.(?:xml|bin)", fields=True
    ),
    "pdf": Kind("pdf.read_pdf", ".pdf", mark=rb"(?:\xef\xbb\xbf)?\s*%PDF-\d", needs=Library("pypdfium2", "pdf")),
    # PAR1 is a protein too, and a text may start with it.
    "parquet": Kind(
        "parquet.read_parquet", ".parquet", mark=rb"PAR[1E].{0,8}[\0-\x08\x0e-\x1f]", fields=True, needs=PYARROW
    ),
    "zip": Kind("archive.read_zip", ".zip", mark=ZIP_MARK),
}
_SUFFIXES = {suffix: name for name, kind in READERS.items() for suffix in kind.suffixes.split()}
_ROOTS = {root: name for name, kind in READERS.items() for root in kind.roots.split()}
_ROOT = r"(?is)(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(!doctype\s+)?(?:\w+:)?([\w.-]+)"


def reader_of(format_name: str, file_name: str) -> Callable[[Any], Iterator[Record]]:
    kind = READERS[format_name]
    if kind.needs:
        kind.needs.require(f"{file_name}: reading {format_name}")
    module, function = kind.reader.split(".")
    reader: Callable[[Any], Iterator[Record]] = getattr(import_module(f"exttok.formats.readers.{module}"), function)
    return reader


def by_suffix(name: str) -> str | None:
    return _SUFFIXES.get(PurePath(name.lower().removesuffix(".gz")).suffix)


def by_mark(first: bytes) -> str | None:
    """The binary kind that these bytes start. Only its members tell one zip from another."""
    marked = (name for name, kind in READERS.items() if kind.mark and not kind.member)
    return next((name for name in marked if re.match(READERS[name].mark, first, re.DOTALL)), None)


def by_members(members: list[str], file_name: str) -> str:
    zipped = ((name, re.compile(kind.member)) for name, kind in READERS.items() if kind.member)
    if found := next((name for name, pattern in zipped if any(map(pattern.fullmatch, members))), None):
        return found
    if "[Content_Types].xml" in members or members[:1] == ["mimetype"]:  # its parts are no folder of documents
        raise InputError(f"{file_name}: this kind of office file is not read; save it as .docx, .xlsx or PDF")
    return "zip"


def by_text(name: str, head: str, options: InputOptions) -> str:
    by_name = by_suffix(name)
    binary = by_name if by_name and READERS[by_name].mark else None
    if binary:
        by_name = None  # record systems export HTML, RTF and tables under the names of Word and Excel files
    start = head.lstrip()
    if by_start := next((name for name, kind in READERS.items() if kind.start and re.match(kind.start, start)), None):
        return by_start
    if start.startswith("<") and by_name != "markdown" and (root := re.match(_ROOT, start)):
        by_root = _ROOTS.get(root[2].lower())
        if by_name == "html" and not root[1] and not start.startswith("<?xml"):
            return "html"  # a fragment may start with <article>
        if by_root or (start.startswith("<?xml") and by_name not in ("jats", "bioc", "html")):
            return by_root or "xml"
    if by_name is None and (options.text_fields or options.id_field):
        return "json" if start.startswith(("{", "[")) else "csv"
    if binary:
        raise InputError(f"{name}: the file is damaged, or is not {binary}; if it is text, name its format with -i")
    return by_name or "text"


def is_named_as_text(path: PurePath) -> bool:
    """Whether a file's name says that it is of a kind that has a reader."""
    return by_suffix(path.name) is not None or path.name.lower().removesuffix(".gz").endswith((".txt", ".text"))
