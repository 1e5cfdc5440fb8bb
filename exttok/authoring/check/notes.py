"""Notes: what may well be meant, but happens without a word, so that an author could miss it."""

from collections.abc import Iterator
from pathlib import Path

from exttok import limits
from exttok.authoring.check.findings import Finding, finding_at
from exttok.errors import Place, collected_notices
from exttok.files import tables
from exttok.files.decoding import decode, read_bytes
from exttok.formats.display import short_place, shortened
from exttok.packs.compiling import Compilation
from exttok.packs.repositories import declared_columns
from exttok.packs.repository_files import COLUMNS, TABLE_SUFFIXES, Columns, find_header, header_test
from exttok.testing.replacements import replacements

_HEADINGS = f"The headings are {', '.join(COLUMNS[:-1])} and {COLUMNS[-1]}; 'abbreviation' and 'meaning' do too."


def note_findings(compilation: Compilation) -> Iterator[Finding]:
    for each in replacements(compilation.reader.packs):
        yield finding_at(compilation, each.place, "replaces", str(each))
    for _, table in compilation.reader.packs[-1].named("repositories", []):
        for name in table.listed("file"):
            path = compilation.reader.find(name)
            if path and path.suffix.lower() in TABLE_SUFFIXES and (note := _on_table(path, declared_columns(table))):
                yield Finding("columns", name.problem(note))
            if path and "senses" not in table and (columns := compilation.repositories.idle_columns.get(str(path))):
                note = f"the column '{columns[0]}' is only an attribute: it gives no term two senses, "
                note += "or names no section that these packs know; "
                yield Finding("columns", name.problem(note + "'senses: yes' makes it choose, and 'no' hides this note"))


def _on_table(path: Path, columns: Columns) -> str | None:
    with collected_notices([]):  # compiling the pack has announced them
        text = decode(read_bytes(path, limits.REPOSITORY_BYTES), str(path)).rstrip("\x1a\0")
        header, body = find_header(tables.read_rows([text], str(path), header_test(columns)), path, columns)
    if not body:
        return None
    if not header.line:
        first, cells = body[0]
        entry = shortened(cells[header.names.index("entry")].strip())
        place = short_place(Place(str(path), first))
        return f"{place}: no header was found, so the first row is taken as the entry '{entry}'. {_HEADINGS}"
    # With an expansion the other columns are surely attributes; without, one of them may be meant as that.
    others = [f"'{shortened(name)}'" for name in header.attributes.values()]
    if columns or not others or "expansion" in header.names:
        return None
    which = f"columns {', '.join(others)} are attributes" if others[1:] else f"column {others[0]} is an attribute"
    return f"{short_place(Place(str(path), header.line))}: the {which}, and there is no expansion. {_HEADINGS}"
