"""Titles and abstracts as reference managers exchange them: MEDLINE and RIS, a tagged field to a line."""

import re
from collections.abc import Iterator

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import BAD_BYTES
from exttok.files.tables import read_lines, too_large
from exttok.formats.readers.embedded import embedded_prose
from exttok.formats.readers.prose import Prose
from exttok.formats.records import InputFile, Record

Fields = dict[str, list[list[str]]]  # the lines of each value of each tag

_PLACEHOLDER = re.compile(
    r"(?i)\s*+(?:\[(?:not available|in process citation|no title(?: available)?)\.?\]"
    r"|-no abstract-|(?:publisher: )?abstract available from the publisher"
    r"|\[?(?:no abstract(?: is)? available|abstract (?:not |un)available)\.?\]?)?\.?\s*+"
)
# A web page or a word processor may have changed the spaces and the dash.
_MEDLINE_TAG = re.compile(r"(?=.{4}[-–])([A-Z][A-Z0-9]{1,3})\s*[-–](?:\s|$)")
# With one space, a tag must be known: a wrapped line may start with "IL - 6".
_KNOWN_RIS = "A[1-4BDNUV]|BT|C[1-8ANPTY]|D[ABOP]|E[DPRT]|I[DS]|J[12AFO]|KW|L[1-4ABK]|M[1-3]|N[12V]|OP|P[BPY]|R[INP]"
_KNOWN_RIS += "|S[ENPT]|T[1-3AITY]|U[1-5R]|V[LO]|Y[12]"
_RIS_TAG = re.compile(rf"([A-Z][A-Z0-9](?=\s\s)|(?:{_KNOWN_RIS})(?=\s[-–](?:\s|$)))\s\s?[-–]\s?")
_LABEL = re.compile(r"(?:^|(?<=[.!?)\]]\s))([A-Z]{3}[A-Z \xa0,&/()-]{0,60}):\s")
_WHOLE_WORKS = ("BOOK", "UNPB")  # in RIS, the types whose BT is their own title


def is_placeholder(text: str) -> bool:
    """What databases write where a title or an abstract is missing, if anything."""
    return bool(_PLACEHOLDER.fullmatch(text))


def read_medline(file: InputFile) -> Iterator[Record]:
    for place, fields in _tagged_records(file, _MEDLINE_TAG, "PMID", None, {"TI", "BTI", "TT", "AB", "OAB"}):
        title, abstract = _first(fields, "TI", "BTI", "TT"), _first(fields, "AB", "OAB")
        yield _citation(file, _first(fields, "PMID"), place, title, abstract)


def read_ris(file: InputFile) -> Iterator[Record]:
    wanted = {"TI", "T1", "CT", "BT", "TT", "AB", "N2", "ID", "AN", "DO"}
    for place, fields in _tagged_records(file, _RIS_TAG, "TY", "ER", wanted):
        title = _first(fields, "TI", "T1", "CT", "BT" if _first(fields, "TY") in _WHOLE_WORKS else "", "TT")
        # Some programs write each paragraph under the tag again, and some the whole abstract under both tags.
        paragraphs = dict.fromkeys(map(_unwrapped, fields.get("AB", []) + fields.get("N2", [])))
        abstract = "\n\n".join(each for each in paragraphs if not is_placeholder(each))
        yield _citation(file, _first(fields, "ID", "AN", "DO"), place, title, abstract)


def _tagged_records(
    file: InputFile, tagged: re.Pattern[str], first: str, last: str | None, wanted: set[str]
) -> Iterator[tuple[str, Fields]]:
    """A line with no tag continues the field before it."""
    fields: Fields | None = None
    value: list[str] = []
    start = size = 0
    problem: InputError | None = None

    def finished(cut_short: bool = False) -> Iterator[tuple[str, Fields]]:
        if fields is not None and (problem or cut_short):
            file.report(problem or InputError(f"{file.name}:{start}: the record is cut short: it has no '{last}  -'"))
        elif fields is not None:
            yield f"{file.name}:{start}", fields

    for number, line in read_lines(file.text, file.name, file.report):
        line = line.rstrip().strip("\ufeff\x1a")
        tag = found[1] if (found := tagged.match(line)) else last if line == last else None
        if tag == first:
            yield from finished()
            fields, start, size, problem = {}, number, 0, None
        if fields is None:  # databases put a preface, and a number or a link, between records
            if tag in wanted:
                file.report(InputError(f"{file.name}:{number}: a field outside a record, which starts with {first}"))
            continue
        if tag and tag == last:
            yield from finished()
            fields = None
            continue
        if tag:
            value = []
            if tag in wanted or tag == first:
                if not last and tag in ("TI", "AB") and tag in fields:
                    problem = InputError(f"{file.name}:{number}: a second {tag}; a record starts with {first}")
                fields.setdefault(tag, []).append(value)
        value.append(line[found.end() :] if found else line)
        if BAD_BYTES in line:
            problem = problem or file.text.bad_bytes(number)
        if (size := size + len(line)) > limits.RECORD_CHARACTERS:
            raise too_large(file.name, start)
        if number - start > limits.RECORD_LINES:
            raise InputError(
                f"{file.name}:{start}: the record is longer than the limit of {limits.RECORD_LINES:,} lines"
            )
    yield from finished(cut_short=last is not None)


def _unwrapped(lines: list[str]) -> str:
    paragraphs = "\n".join(map(str.strip, lines)).split("\n\n")
    return "\n\n".join(filter(None, (" ".join(each.split("\n")).strip() for each in paragraphs)))


def _first(fields: Fields, *tags: str) -> str:
    values = (_unwrapped(lines) for tag in tags for lines in fields.get(tag, []))
    return next((value for value in values if not is_placeholder(value)), "")


def _citation(file: InputFile, name: str, place: str, title: str, abstract: str) -> Record:
    prose = Prose()
    for text in (title, abstract):
        if inner := embedded_prose(file, text, place):
            if inner.headings:
                prose.extend(inner)
                continue
            text = inner.text()
        _add_labelled(prose, text)
    return prose.record(name.partition("\n")[0], place)


def _add_labelled(prose: Prose, text: str) -> None:
    """A structured abstract has its labels in its text. One alone is more likely a name, as in "HIV: a review"."""
    labels = list(_LABEL.finditer(text))
    starts = [label.start() for label in labels] if len(labels) > 1 else []
    prose.add_typed(text[: starts[0]] if starts else text)
    for label, end in zip(labels, [*starts[1:], len(text)] if starts else [], strict=False):
        prose.run_in_heading(len(label[1]) + 1, 1)
        prose.add_typed(text[label.start() : end])
    prose.end_block()
