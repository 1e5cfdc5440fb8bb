"""Repositories: entries written inline or in text, TSV and CSV files, gathered into the lexicon."""

import re
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from exttok import limits
from exttok.engine.lexicon import Entry, Meaning, key_of
from exttok.errors import ExttokError, Problem, did_you_mean
from exttok.packs.characters import members_of
from exttok.packs.heading_lists import WORD_LISTS, Entries, declared_kinds
from exttok.packs.lex_files import lex_file_rows
from exttok.packs.names import Names, unknown
from exttok.packs.positioned import Source, Table, Text
from exttok.packs.reading import PackReader, problem_in
from exttok.packs.repository_files import Row, file_rows

_MOST_APOSTROPHES = 8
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
        phrases: list[tuple[Row, Meaning, bool, str]] = []
        for name, parts in self.parts.items():
            mode = parts[-1].settings.get("multi-word", "needed") if parts else ""
            rows: list[tuple[Row, Meaning, bool]] = []
            for part in parts:
                if "remove" in part.table:
                    rows = self._without(rows, part.table.listed("remove"), name)
                ignore_case = part.settings.flag("ignore-case")
                rows += [(row, meaning, ignore_case) for row, meaning in self._entries(name, part)]
            if parts and (name in WORD_LISTS or "heading" in parts[-1].settings):
                self.heading_entries[name] = [(row.text, Entry(meaning, row.line)) for row, meaning, _ in rows]
            for row, meaning, ignore_case in rows + self._respelled(rows):
                if meaning.lexical and " " in row.text:
                    phrases.append((row, meaning, ignore_case, mode))
                else:
                    self._names.lexicon.add(row.text, meaning, row.line, ignore_case)
        self._add_phrases(phrases)

    def _respelled(self, rows: list[tuple[Row, Meaning, bool]]) -> list[tuple[Row, Meaning, bool]]:
        """Each entry that has an apostrophe, with each other one, since a word processor curls them."""
        source = self._names.classes.get("apostrophe")
        apostrophes = members_of(source)[:_MOST_APOSTROPHES] if source else ""
        if not apostrophes:
            return []
        pattern = re.compile(f"[{re.escape(apostrophes)}]")
        found = [each for each in rows if pattern.search(each[0].text)]
        written = {(row.text, meaning.layer) for row, meaning, _ in found}
        return [
            (row._replace(text=text), meaning, ignore_case)
            for row, meaning, ignore_case in found
            for text in (apostrophe.join(pattern.split(row.text)) for apostrophe in apostrophes)
            if (text, meaning.layer) not in written
        ]

    def _add_phrases(self, phrases: list[tuple[Row, Meaning, bool, str]]) -> None:
        """Those of the tagger's lexicons. They come last, when all single words are known."""
        lexicon, written = self._names.lexicon, {row.text for row, *_ in phrases}
        for row, meaning, ignore_case, mode in phrases:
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

    def _without(
        self, rows: list[tuple[Row, Meaning, bool]], unwanted: list[Text], name: str
    ) -> list[tuple[Row, Meaning, bool]]:
        keys = [key_of(row.text).lower() if ignore_case else key_of(row.text) for row, _, ignore_case in rows]
        doomed = set()
        for text in unwanted:
            key = key_of(" ".join(text.split()))
            found = {index for index, each in enumerate(keys) if each == (key.lower() if rows[index][2] else key)}
            if not found:
                hint = did_you_mean(key, keys[:20_000])
                self._names.problems.append(text.problem(f"'{name}' inherits no entry '{text}' to remove.{hint}"))
            doomed |= found
        return [row for index, row in enumerate(rows) if index not in doomed]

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
        for source, rows in self._sources(part.table):
            plain = default._replace(file=source.name)
            for row in rows:
                try:
                    yield row, self._meaning(row, plain) if row.fields else plain
                except ValueError as error:
                    self._names.problems.append(_problem(source, row, *error.args))

    def _sources(self, table: Table) -> Iterator[tuple[Source, list[Row]]]:
        yield table.source, list(self._inline_rows(table))
        for name in table.listed("file"):
            path = self._reader.find(name)
            text = path and self._reader.read_text(path, limits.REPOSITORY_BYTES)
            if path and text:
                try:
                    is_lex = path.suffix.lower() == ".lex"
                    rows = lex_file_rows(text, str(path)) if is_lex else file_rows(text, path, table.listed("columns"))
                    yield Source(str(path), text), rows
                except ExttokError as error:
                    self._names.problems.append(problem_in(Path(path), error))

    def _inline_rows(self, table: Table) -> Iterator[Row]:
        entries = table.get("entries", [])
        for item in [entries] if isinstance(entries, Table) else entries:
            for text, value in item.items() if isinstance(item, Table) else [(item, "")]:
                fields = {"expansion": value} if isinstance(value, str) else dict(value)
                if isinstance(value, Table) and "tag" in value:
                    fields["tag"] = " ".join(value.listed("tag"))
                if text.split():
                    yield Row(" ".join(text.split()), text.line, {key: each for key, each in fields.items() if each})
                else:
                    self._names.problems.append(text.problem("this entry is empty; if it is a symbol, quote it"))

    def _meaning(self, row: Row, plain: Meaning) -> Meaning:
        """Raises ValueError with a field's value and what is wrong with it."""
        fields, meaning = row.fields, plain
        if "type" in fields:
            if fields["type"] not in self._names.types:
                raise ValueError(fields["type"], unknown("type", fields["type"], self._names.types))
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


def _problem(source: Source, row: Row, value: str, message: str) -> Problem:
    if isinstance(value, Text):
        return value.problem(message)
    return source.problem(row.line, source.problem(row.line, 0, "").source_line.rfind(value) + 1, message)
