"""Notes: what may well be meant, but happens without a word, so that an author could miss it."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from exttok import limits
from exttok.authoring.check.findings import Finding, finding_at
from exttok.errors import Place, collected_notices
from exttok.files import tables
from exttok.files.decoding import decode, read_bytes
from exttok.formats.display import short_place, shortened
from exttok.packs.compiling import Compilation
from exttok.packs.repository_files import COLUMNS, TABLE_SUFFIXES, is_header, named_rows
from exttok.testing.replacements import replacements

_HEADINGS = f"The headings are {', '.join(COLUMNS[:-1])} and {COLUMNS[-1]}; 'abbreviation' and 'meaning' do too."


def note_findings(compilation: Compilation) -> Iterator[Finding]:
    for each in replacements(compilation.reader.packs):
        yield finding_at(compilation, each.place, "replaces", str(each))
    for _, table in compilation.reader.packs[-1].named("repositories", []):
        for name in table.listed("file"):
            path = compilation.reader.find(name)
            if path and path.suffix.lower() in TABLE_SUFFIXES and (note := _on_table(path, table.listed("columns"))):
                yield Finding("columns", name.problem(note))


def _on_table(path: Path, columns: Sequence[str]) -> str | None:
    with collected_notices([]):  # compiling the pack has announced them
        text = decode(read_bytes(path, limits.REPOSITORY_BYTES), str(path)).rstrip("\x1a\0")
        rows = list(tables.read_rows([text], str(path), is_header))
        names, body = named_rows(rows, path, columns)
    if not body:
        return None
    first, cells = body[0]
    headers = [row for row in rows if row[0] < first and not row[1][0].startswith("# ") and is_header(row[1])]
    if not headers:
        entry = shortened(cells[names.index("entry")].strip())
        place = short_place(Place(str(path), first))
        return f"{place}: no header was found, so the first row is taken as the entry '{entry}'. {_HEADINGS}"
    if columns:
        return None
    line, cells = next((row for row in headers if len(row[1]) == len(names)), headers[0])
    pairs = zip(names, map(str.strip, cells), strict=False)
    ignored = [f"'{shortened(cell)}'" for name, cell in pairs if cell and name not in COLUMNS]
    if not ignored:
        return None
    which = f"columns {', '.join(ignored)} are" if ignored[1:] else f"column {ignored[0]} is"
    return f"{short_place(Place(str(path), line))}: the {which} ignored. {_HEADINGS}"
