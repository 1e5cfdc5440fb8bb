"""Repositories: entries written inline or in text, TSV, CSV and Excel files, gathered into the lexicon."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from exttok import limits
from exttok.engine.heading_words import WORD_LISTS
from exttok.engine.lexicon import Meaning, key_of
from exttok.engine.pieces import Attributes
from exttok.errors import ExttokError, InputError, PackError, Problem, did_you_mean
from exttok.files.tables import heading
from exttok.files.workbooks import WORKBOOK_SUFFIXES
from exttok.packs.characters import members_of
from exttok.packs.entry_variants import Listed, with_capitals, with_each_apostrophe
from exttok.packs.heading_lists import Entries, declared_kinds, kind_given
from exttok.packs.lex_files import lex_file_rows
from exttok.packs.names import Names, unknown
from exttok.packs.positioned import Items, Source, Table, Text
from exttok.packs.reading import PackReader, problem_in
from exttok.packs.repository_files import Columns, Row, file_rows
from exttok.packs.senses import Senses, is_a_sense, sense_columns
from exttok.packs.workbook_rows import workbook_rows

_NOT_A_TYPE = " Or, to make the column an attribute, name only the others:  columns: {entry: Term}"
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".numbers")
_YES, _NO = ("yes", "true", "y", "1", "x"), ("no", "false", "n", "0")
_WORDS = re.compile(r"[^\W\d_]+")


class _Part(NamedTuple):
    """What one pack adds to a repository, with the settings that it inherits."""

    layer: int
    table: Table
    settings: Table


class Repositories:
    def __init__(self, reader: PackReader, names: Names) -> None:
        self._reader = reader
        self._names = names
        self.idle_columns: dict[str, list[str]] = {}  # by file: those that could choose senses, and do not
        self.parts: dict[str, list[_Part]] = {}
        for layer, pack in enumerate(reader.packs):
            for name, table in pack.named("repositories", names.problems):
                parts = [] if table.flag("replace") else self.parts.get(name, [])
                settings = Table((parts[-1].settings if parts else {}) | table)
                if "heading" in settings:
                    settings = Table({"lookup-only": Text("yes"), "ignore-case": Text("yes")} | settings)
                self.parts[str(name)] = [*parts, _Part(layer, table, settings)]
        names.repositories = set(self.parts)
        names.section_kinds = declared_kinds(self.settings())
        self.heading_entries: Entries = {}

    def settings(self) -> dict[str, Table]:
        """Each repository's, as the last pack leaves them."""
        return {name: parts[-1].settings for name, parts in self.parts.items() if parts}

    def fill_lexicon(self) -> None:
        phrases: list[tuple[Listed, str]] = []
        apostrophes = self._characters("apostrophe")
        for name, parts in self.parts.items():
            mode = parts[-1].settings.get("multi-word", "needed") if parts else ""
            entries: list[Listed] = []
            for part in parts:
                if "remove" in part.table:
                    entries = self._without(entries, part.table.listed("remove"), name)
                ignore_case = part.settings.flag("ignore-case")
                own = [Listed(row, meaning, ignore_case) for row, meaning in self._entries(name, part)]
                entries += own
                if part.table.flag("also-capitalized"):
                    entries += with_capitals(own, {each.row.text for each in entries})
            if parts and (name in WORD_LISTS or "heading" in parts[-1].settings):
                self.heading_entries[name] = entries
            for each in entries + with_each_apostrophe(entries, apostrophes):
                if each.meaning.lexical and " " in each.row.text:
                    phrases.append((each, mode))
                else:
                    self._names.lexicon.add(each.row.text, each.meaning, each.row.line, each.ignore_case)
        self._add_phrases(phrases)

    def _characters(self, name: str) -> str:
        source = self._names.classes.get(name)
        return members_of(source) if source else ""

    @cached_property
    def _senses(self) -> Senses:
        kinds: dict[str, str] = {}
        for parts in self.parts.values():
            for part in parts:
                if kind := kind_given(part.settings.get("heading")):
                    rows = [row for _, rows in self._sources(part.table) for row in rows]
                    kinds |= {heading(row.text.rstrip(": ")): kind for row in rows}
        return Senses(kinds | {kind: kind for kind in self._names.section_kinds}, self._characters("sentence-end"))

    def _add_phrases(self, phrases: list[tuple[Listed, str]]) -> None:
        """Those of the tagger's lexicons. They come last, when all single words are known."""
        lexicon, written = self._names.lexicon, {each.row.text for each, _ in phrases}
        for (row, meaning, ignore_case, _), mode in phrases:
            merges = mode == "longest" or (mode == "needed" and not self._stand_alone(row.text))
            meaning = meaning._replace(makes_tokens=merges)
            lexicon.add(row.text, meaning, row.line, ignore_case)
            opening = row.text[0].upper() + row.text[1:]  # as it is spelled at the start of a sentence
            if merges and not ignore_case and opening not in written:
                lexicon.add(opening, meaning, row.line, False)

    def _stand_alone(self, phrase: str) -> bool:
        """True if the tagger's lexicons have each of its words."""
        find = self._names.lexicon.find

        def is_listed(word: str) -> bool:
            return any(entry.meaning.lexical for entry in find(word) + find(word.lower()))

        return all(is_listed(word) or all(map(is_listed, _WORDS.findall(word))) for word in phrase.split())

    def _without(self, entries: list[Listed], unwanted: list[Text], name: str) -> list[Listed]:
        keys = [key_of(each.row.text).lower() if each.ignore_case else key_of(each.row.text) for each in entries]
        doomed = set()
        for text in unwanted:
            key = key_of(" ".join(text.split()))
            found = {
                index
                for index, each in enumerate(entries)
                if keys[index] == (key.lower() if each.ignore_case else key) or each.variant_of == key
            }
            if not found:
                hint = did_you_mean(key, keys[:20_000])
                self._names.problems.append(text.problem(f"'{name}' inherits no entry '{text}' to remove.{hint}"))
            doomed |= found
        return [each for index, each in enumerate(entries) if index not in doomed]

    def _entries(self, name: str, part: _Part) -> Iterator[tuple[Row, Meaning]]:
        settings = part.settings
        if "multi-word" in part.table and not settings.flag("lexicon"):
            self._names.problems.append(part.table.key("multi-word").problem("'multi-word' needs 'lexicon: yes'"))
        default = Meaning(
            repository=name,
            layer=part.layer,
            file=part.table.source.name,
            makes_tokens=not settings.flag("lookup-only") and not settings.flag("lexicon"),
            maybe=settings.flag("maybe"),
            priority=int(settings.get("priority", 0)),
            type=self._names.type_of(settings.get("type")),
            expansion="",
            tags=tuple(map(str, settings.listed("tag"))),
            can_end=settings.flag("can-end"),
            cuts=(),
            lexical=settings.flag("lexicon"),
        )
        ignore_case = settings.flag("ignore-case")
        for source, rows in self._sources(part.table):
            plain, entries = default._replace(file=source.name), []
            if source is not part.table.source and sense_columns(rows):
                wanted = part.table.flag("senses") if "senses" in part.table else None
                rows = self._senses.read_columns(rows, ignore_case, wanted)
                self.idle_columns[source.name] = list(sense_columns(rows))
            for row in rows:
                try:
                    entries.append((row, self._meaning(row, plain) if row.fields or row.attributes else plain))
                except ValueError as error:
                    self._names.problems.append(_problem(source, row, *error.args))
            has_senses = any(is_a_sense(row) for row in rows if row.fields)
            yield from self._senses.gathered(entries, plain, ignore_case) if has_senses else entries

    def _sources(self, table: Table) -> Iterator[tuple[Source, list[Row]]]:
        yield table.source, list(self._inline_rows(table))
        for name in table.listed("file"):
            if path := self._reader.find(name):
                try:
                    yield self._file(path, table)
                except PackError:
                    raise
                except ExttokError as error:
                    self._names.problems.append(problem_in(path, error))

    def _file(self, path: Path, table: Table) -> tuple[Source, list[Row]]:
        suffix = path.suffix.lower()
        if suffix in _OTHER_SPREADSHEETS:
            raise InputError(f"{path}: save it as an Excel workbook (.xlsx) or as CSV")
        if suffix in WORKBOOK_SUFFIXES:
            data = self._reader.read_bytes(path, limits.REPOSITORY_BYTES)
            return Source(str(path), ""), workbook_rows(data, path, declared_columns(table), table.listed("sheet"))
        text = self._reader.read_text(path, limits.REPOSITORY_BYTES)
        if not text:
            return Source(str(path), ""), []
        rows = lex_file_rows(text, str(path)) if suffix == ".lex" else file_rows(text, path, declared_columns(table))
        return Source(str(path), text), rows

    def _inline_rows(self, table: Table) -> Iterator[Row]:
        entries = table.get("entries", [])
        for item in [entries] if isinstance(entries, Table) else entries:
            for text, value in item.items() if isinstance(item, Table) else [(item, "")]:
                if not text.split():
                    self._names.problems.append(text.problem("this entry is empty; if it is a symbol, quote it"))
                elif isinstance(value, Items):  # its senses
                    yield from (_inline_row(text, each, each.line) for each in value)
                else:
                    yield _inline_row(text, value, text.line)

    def _meaning(self, row: Row, plain: Meaning) -> Meaning:
        """Raises ValueError with a field's value and what is wrong with it."""
        fields, meaning = row.fields, plain._replace(attributes=row.attributes) if row.attributes else plain
        if "type" in fields:
            if fields["type"] not in self._names.types:
                other = _NOT_A_TYPE if row.attributes and not isinstance(fields["type"], Text) else ""
                raise ValueError(fields["type"], unknown("type", fields["type"], self._names.types) + other)
            meaning = meaning._replace(type=self._names.types[fields["type"]])
            self._names.used.add(("type", str(fields["type"])))
        if "can-end" in fields:
            if fields["can-end"].lower() not in _YES + _NO:
                raise ValueError(fields["can-end"], f"can-end is yes or no, not '{fields['can-end']}'")
            meaning = meaning._replace(can_end=fields["can-end"].lower() in _YES)
        if "split" in fields:
            pieces = [piece.strip() for piece in fields["split"].split("|")]
            if "".join(pieces).lower() != row.text.lower() or not all(pieces) or " " in row.text:
                raise ValueError(fields["split"], f"a split is the one word '{row.text}' with | at each cut")
            meaning = meaning._replace(cuts=tuple(accumulate(map(len, pieces[:-1]))))
        tags = tuple(fields["tag"].split()) if "tag" in fields else meaning.tags
        if meaning.lexical and "expansion" in fields and not tags:  # "cell: NN", or a table of two columns
            return meaning._replace(tags=tuple(map(str, fields["expansion"].split())))
        return meaning._replace(expansion=str(fields.get("expansion", "")), tags=tags)


def declared_columns(table: Table) -> Columns:
    columns = table.get("columns")
    if isinstance(columns, Table):
        return {str(name): str(written) for name, written in columns.items()}
    return list(map(str, table.listed("columns")))


def _inline_row(text: Text, value: Text | Table | str, line: int) -> Row:
    fields: dict[str, str] = {"expansion": value} if isinstance(value, str) else dict(value)
    attributes: Attributes = ()
    if isinstance(value, Table):
        for key, separator in (("tag", " "), ("section", ", "), ("cues", ", ")):
            fields[key] = separator.join(value.listed(key))
        pairs = value.get("attributes", {}).items()
        attributes = tuple((" ".join(name.split()), " ".join(each.split())) for name, each in pairs if each.strip())
        fields.pop("attributes", None)
    return Row(" ".join(text.split()), line, {key: each for key, each in fields.items() if each}, attributes)


def _problem(source: Source, row: Row, value: str, message: str) -> Problem:
    if isinstance(value, Text):
        return value.problem(message)
    return source.problem(
        row.line, source.problem(row.line, 0, "").source_line.rfind(value) + 1, row.on_sheet + message
    )
