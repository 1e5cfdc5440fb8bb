"""Compiles the repositories that have a `heading`, and the marks by which headings are known."""

from exttok.engine.heading_words import (
    HOLDS,
    NEVER,
    NO_KIND,
    WORD_LISTS,
    HeadingList,
    HeadingMarks,
    HeadingWords,
    Title,
    key_words,
    words_of,
)
from exttok.engine.lexicon import Entry
from exttok.packs.characters import members_of
from exttok.packs.entry_variants import Listed
from exttok.packs.names import Names
from exttok.packs.positioned import Table, Text

_CONDITIONS = ("under", "part-of", "after", "first-in")
# In the order of `HeadingMarks`. The pack `base` defines and explains them.
_CLASSES = [f"heading-{name}" for name in ("colon", "separator", "ornament", "underline", "level", "bullet")]
_CLASSES += ["sentence-end", "heading-closer", "heading-gap"]
_SHORT_FORM = 6  # characters
_NUMBER = "heading-number"

Entries = dict[str, list[Listed]]  # by repository


def declared_kinds(settings: dict[str, Table]) -> set[str]:
    """The kinds that heading lists give."""
    return {kind for table in settings.values() if (kind := kind_given(table.get("heading")))}


def compile_headings(settings: dict[str, Table], entries: Entries, names: Names) -> HeadingWords | None:
    """None for a stack that does not say what a heading looks like."""
    if _NUMBER not in names.patterns or not names.classes.keys() >= set(_CLASSES):
        return None
    number = ""
    with names.reporting(names.patterns[_NUMBER].text):
        number = names.resolve(_NUMBER, 0).source
    names.used.update([("class or pattern", name) for name in [*_CLASSES, _NUMBER]])
    names.used.update([("repository", name) for name in entries])
    qualifiers, links, joiners, clause_words, verbs = (entries.get(name, []) for name in WORD_LISTS)
    linking = _words(links + joiners)
    listed: dict[str, list[Title]] = {}
    for name, table in settings.items():
        if (setting := table.get("heading")) is not None:
            source = _heading_list(name, setting, names)
            for entry in entries.get(name, []):
                listed.setdefault(" ".join(key_words(entry.row.text, linking)), []).append(_title(entry, source))
    listed.pop("", None)
    return HeadingWords(
        HeadingMarks._make([*(members_of(names.classes[name]) for name in _CLASSES), number]),
        {key: tuple(sorted(found, key=_precedence)[::-1]) for key, found in listed.items()},
        _words(qualifiers),
        linking,
        {each.row.text.rstrip("."): each.meaning.layer for each in reversed(joiners)},
        _words(clause_words),
        _words(verbs),
        frozenset(_words([each for each in qualifiers + joiners if each.row.text.endswith(".")])),
        tuple(sorted(names.section_kinds)),
    )


def _words(entries: list[Listed]) -> dict[str, int]:
    return {word: each.meaning.layer for each in reversed(entries) for word in words_of(each.row.text)}


def _title(entry: Listed, source: HeadingList) -> Title:
    text = entry.row.text.rstrip(": ")
    short_form = " " not in text and sum(map(str.isupper, text)) > 1 and len(text) <= _SHORT_FORM
    origin = Entry(entry.meaning, entry.row.line).origin
    return Title(source, origin, text != entry.row.text, short_form, "" if entry.ignore_case else text)


def _precedence(listed: Title) -> tuple[int, bool]:
    """The later pack wins, and within one pack a list that counts only in some places."""
    return listed.origin.layer, bool(listed.source.after)


def kind_given(setting: Table | Text | None) -> str | None:
    kind = setting.get("kind") if isinstance(setting, Table) else setting
    return None if kind in (None, NO_KIND, NEVER) else str(kind)


def _heading_list(name: str, setting: Table | Text, names: Names) -> HeadingList:
    table = setting if isinstance(setting, Table) else Table()
    for key in _CONDITIONS:
        for kind in table.listed(key):
            with names.reporting(kind):
                names.require("kind of section", kind, names.section_kinds)
    under, part_of, after, first_in = (tuple(map(str, table.listed(key))) for key in _CONDITIONS)
    holds = table.get("holds", "labels")
    level = HOLDS.index(holds) if holds in HOLDS else 0
    never = table.get("kind", setting) == NEVER
    return HeadingList(name, kind_given(setting), under, part_of, after, level, never, first_in)
