"""Which columns of any table, or keys of an object, hold the text and the id."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from exttok.errors import InputError, did_you_mean
from exttok.files.tables import heading
from exttok.formats.readers.citations import is_placeholder
from exttok.formats.readers.embedded import embedded_prose, is_all_markup
from exttok.formats.readers.prose import Prose
from exttok.formats.records import AnyFile, InputOptions, Record

BETWEEN_FIELDS = "\n\n"
_TITLE_NAMES = ("title", "article-title", "document-title", "ti")
_ABSTRACT_NAMES = ("abstract", "abstract-note", "abstract-text")
_BODY_NAMES = ("body", "content")
_CITATION_NAMES = {"pmid", "pmcid", "doi"}
_WITHOUT_MARKUP = "HTML or RTF in a field is read as the text that it shows, to which offsets refer; see --keep-markup"
ID_NAMES = ("id", "doc-id", "document-id", "note-id", "pmid", "pmcid", "doc")


class Columns(NamedTuple):
    texts: list[int]
    id: int | None
    problem: str = ""  # why none could be chosen
    notice: str = ""


def choose_columns(names: tuple[str, ...], options: InputOptions) -> Columns:
    small = len(names) < 100 and sum(map(len, names)) < 2_000
    return (_remembered if small else _find_columns)(names, options)


def row_record(file: AnyFile, place: str, name: str | None, texts: Iterable[str], exact: bool = False) -> Record:
    """The document of one row, from its id and its text cells. With `exact`, a few tags amid text are text too."""
    cells = list(filter(None, texts))
    if len(cells) > 1:
        cells = [cell for cell in cells if not (cell.lstrip().startswith("[") and is_placeholder(cell))]
    if not any("<" in cell or "{" in cell or "&" in cell for cell in cells):
        return Record.of(name and name.strip(), place, BETWEEN_FIELDS.join(cells))
    prose = Prose()
    for cell in cells:
        try:
            inner = None if exact and not is_all_markup(cell) else embedded_prose(file, cell, place)
        except InputError as error:  # a spreadsheet cuts a long cell short
            file.report(error)
            continue
        if inner:
            file.remark(place, _WITHOUT_MARKUP)
            prose.extend(inner)
        else:
            prose.add_block(cell)
    return prose.record(name and name.strip(), place)


def _usual_texts(headings: list[str]) -> tuple[list[str], str]:
    """The fields that are read when none is named, and a notice if that may not be all the text."""

    def first(*names: str) -> list[str]:
        return [name for name in names if name in headings][:1]

    if "text" in headings:
        return ["text"], ""
    title, abstract = first(*_TITLE_NAMES), first(*_ABSTRACT_NAMES) or (first("ab") if "ti" in headings else [])
    if abstract or first(*_BODY_NAMES):
        return title + abstract + first(*_BODY_NAMES), ""
    if plain := first("note", "sentence"):
        return plain, ""
    if title and (_CITATION_NAMES.intersection(headings) or {*headings} == {"id", *title}):
        return title, "a record has no field for an abstract, so only its title is read; see --text-field"
    return ["text"], ""


def _find_columns(names: tuple[str, ...], options: InputOptions) -> Columns:
    headings = [heading(name[:200]) for name in names]
    text_fields, notice = (options.text_fields, "") if options.text_fields else _usual_texts(headings)
    id_field = options.id_field or next((name for name in ID_NAMES if name in headings), None)
    found: list[int] = []
    for option, wanted in [*(("--text-field", each) for each in text_fields), ("--id-field", id_field)]:
        if wanted is None:
            return Columns(found, None, notice=notice)
        if heading(wanted) not in headings:
            known = [name.strip()[:40] for name in names[:30] if name.strip()]
            listed = ", ".join(map(repr, known)) or "none"
            return Columns(
                [], None, f"no field {wanted!r} among {listed}; name one with {option}.{did_you_mean(wanted, known)}"
            )
        if headings.count(heading(wanted)) > 1 and names.count(wanted) != 1 and option == "--text-field":
            return Columns([], None, f"more than one field is named {wanted!r}")
        found.append(names.index(wanted) if wanted in names else headings.index(heading(wanted)))
    return Columns(found[:-1], found[-1], notice=notice)


_remembered = lru_cache(maxsize=64)(_find_columns)
