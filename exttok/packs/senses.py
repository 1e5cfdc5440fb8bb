"""Gathers the rows that give one term several senses into one entry."""

import re
from collections.abc import Mapping

from exttok.engine.lexicon import Entry, Meaning, key_of
from exttok.engine.pieces import Sense
from exttok.errors import announce, did_you_mean
from exttok.files.tables import heading
from exttok.packs.headings import DEFAULT_SENSE, SENSE_HEADINGS
from exttok.packs.repository_files import Row

_SEPARATOR = re.compile(r"[,;|]")
_FIELDS = {synonym: field for field, synonyms in SENSE_HEADINGS.items() for synonym in synonyms}


def sense_columns(rows: list[Row]) -> dict[str, str]:
    """The headings of a table that could choose among senses, each with what it gives: "section" or "cues"."""
    names = {name for row in rows for name, _ in row.attributes}
    return {name: _FIELDS[heading(name)] for name in sorted(names) if heading(name) in _FIELDS}


class Senses:
    """`kinds` has the kind of section for each kind's name and each listed heading, as `heading` spells them."""

    def __init__(self, kinds: Mapping[str, str], stops: str) -> None:
        self._kinds = kinds
        self._stops = stops

    def read_columns(self, rows: list[Row], ignore_case: bool, wanted: bool | None) -> list[Row]:
        """Turn a table's columns for sections and cues from attributes into fields, if they choose senses.

        Unless the pack says so, they must show it: a glossary's "Section" may be no more than its own chapter.
        """
        columns = sense_columns(rows)
        if not columns or wanted is False:
            return rows
        read = [_with_fields(row, columns) for row in rows]
        return read if wanted or self._has_senses(read, ignore_case) else rows

    def _has_senses(self, rows: list[Row], ignore_case: bool) -> bool:
        for group in _by_term(rows, ignore_case):
            cells = {(rows[index].fields.get("section", ""), rows[index].fields.get("cues", "")) for index in group}
            for section, cues in cells if len(cells) > 1 else ():
                if cues or _is_default(section) or any(heading(each) in self._kinds for each in _items(section)):
                    return True
        return False

    def gathered(
        self, entries: list[tuple[Row, Meaning]], plain: Meaning, ignore_case: bool
    ) -> list[tuple[Row, Meaning]]:
        """One entry for all the rows of each term that has a sense; the others as they are."""
        rows = [row for row, _ in entries]
        result = []
        for group in _by_term(rows, ignore_case):
            own = [entries[index] for index in group]
            result += [self._entry(own, plain)] if any(is_a_sense(row) for row, _ in own) else own
        return result

    def _entry(self, own: list[tuple[Row, Meaning]], plain: Meaning) -> tuple[Row, Meaning]:
        """Where no sense is chosen, the term has only its list's type, or the one on which several senses agree."""
        row, first = own[0]
        agreed = len(own) > 1 and all(each.type == first.type for _, each in own)
        return row, first._replace(
            type=first.type if agreed else plain.type,
            can_end=any(each.can_end for _, each in own),
            expansion="",
            tags=(),
            attributes=(),
            senses=tuple(self._sense(*each) for each in own),
        )

    def _sense(self, row: Row, meaning: Meaning) -> Sense:
        names, cues = (_items(row.fields.get(field, "")) for field in ("section", "cues"))
        if any(map(_is_default, names)):
            names = []
        return Sense(
            sections=tuple(self._kind(name, row, meaning) for name in names),
            cues=tuple(key_of(cue).lower() for cue in cues if cues[1:] or not _is_default(cue)),
            stops=self._stops,
            origin=Entry(meaning, row.line).origin,
            type=meaning.type,
            expansion=meaning.expansion,
            tags=meaning.tags,
            can_end=meaning.can_end,
            attributes=meaning.attributes,
        )

    def _kind(self, name: str, row: Row, meaning: Meaning) -> str:
        """An unknown name is no error, since one list may serve packs with different headings."""
        if heading(name) not in self._kinds:
            hint = did_you_mean(heading(name), set(self._kinds.values()))
            announce(
                f"{meaning.file}:{row.line}: {row.on_sheet}'{name}' is no kind of section and no heading of "
                f"these packs, so it never chooses this sense of '{row.text}'.{hint}"
            )
        return self._kinds.get(heading(name), name)


def _with_fields(row: Row, columns: dict[str, str]) -> Row:
    fields = row.fields | {columns[name]: value for name, value in row.attributes if name in columns}
    return row._replace(fields=fields, attributes=tuple(each for each in row.attributes if each[0] not in columns))


def _by_term(rows: list[Row], ignore_case: bool) -> list[list[int]]:
    groups: dict[str, list[int]] = {}
    for index, row in enumerate(rows):
        groups.setdefault(key_of(row.text).lower() if ignore_case else key_of(row.text), []).append(index)
    return list(groups.values())


def is_a_sense(row: Row) -> bool:
    return "section" in row.fields or "cues" in row.fields


def _is_default(cell: str) -> bool:
    return heading(cell) in DEFAULT_SENSE


def _items(cell: str) -> list[str]:
    return [" ".join(item.split()) for item in _SEPARATOR.split(cell) if item.strip()]
